package dev.stet.ui.preferences;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.workspace.SettingsStore;
import dev.stet.ui.common.Messages;
import dev.stet.ui.projects.Reminders;

/** Says whether Stet is the formatter, and switches it at once. Cancel takes the switch back. */
final class Switch {
	private final SettingsStore store;
	private final Runnable changed;
	private final Label state;
	private final Button button;
	private StoredChoice applied;
	private boolean chosen;
	private boolean used;

	Switch(Composite parent, SettingsStore store, Runnable changed) {
		this.store = store;
		this.changed = changed;
		applied = StoredChoice.of(store);
		chosen = applied.active();
		Composite row = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
		GridDataFactory.fillDefaults().applyTo(row);
		state = new Label(row, SWT.NONE);
		state.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
		GridDataFactory.swtDefaults().grab(true, false).applyTo(state);
		button = new Button(row, SWT.PUSH);
		button.setToolTipText(Messages.tip("page.switch"));
		button.addListener(SWT.Selection, event -> {
			used = true;
			chosen = !store.isActive();
			enforce();
			refresh();
		});
		// JDT's Formatter page, if it was open too, writes back the choice that it read earlier once the dialog has
		// closed.
		row.addDisposeListener(event -> event.display.asyncExec(this::enforce));
		refresh();
	}

	void refresh() {
		boolean active = store.isActive();
		state.setText(Messages.get(
				(active ? "page.active" : "page.inactive") + (store.project() == null ? ".workspace" : ".project")));
		button.setText(Messages.get(active ? "page.switchOff" : "page.switchOn"));
		state.requestLayout();
		changed.run();
	}

	void apply() {
		enforce();
		// The page says that the project uses Stet. That must hold for colleagues too, whose workspace may not.
		if (store.project() != null && !store.isIgnored() && store.isActive() && !store.namesStet()) {
			used = true;
			chosen = true;
			Reminders.use(store);
		}
		applied = StoredChoice.of(store);
	}

	void cancel() {
		chosen = applied.active();
		enforce();
	}

	private void enforce() {
		try {
			if (used && chosen == applied.active()) {
				applied.restore();
			} else if (used && store.isActive() != chosen) {
				IProject project = store.project();
				if (project != null) {
					Reminders.decline(project, !chosen);
				}
				store.setActive(chosen);
			}
		} catch (BackingStoreException | CoreException e) {
			Reminders.reportUnsaved(e);
		}
	}
}
