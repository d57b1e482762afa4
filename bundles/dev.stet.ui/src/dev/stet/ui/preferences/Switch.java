package dev.stet.ui.preferences;

import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.workspace.SettingsStore;
import dev.stet.ui.Messages;

/** Says whether Stet is the formatter, and switches it at once. Cancel takes the switch back. */
final class Switch {
	private final SettingsStore store;
	private final Label state;
	private final Button button;
	private boolean applied;
	private boolean chosen;
	private boolean used;

	Switch(Composite parent, SettingsStore store) {
		this.store = store;
		applied = store.isActive();
		chosen = applied;
		Composite row = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
		GridDataFactory.fillDefaults().applyTo(row);
		state = new Label(row, SWT.NONE);
		state.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
		GridDataFactory.swtDefaults().grab(true, false).applyTo(state);
		button = new Button(row, SWT.PUSH);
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
	}

	void apply() {
		applied = chosen;
	}

	void cancel() {
		chosen = applied;
		enforce();
	}

	private void enforce() {
		try {
			if (used && store.isActive() != chosen) {
				store.setActive(chosen);
			}
		} catch (BackingStoreException e) {
			reportUnsaved(e);
		}
	}

	static void reportUnsaved(BackingStoreException cause) {
		StatusManager.getManager().handle(Status.error(Messages.get("page.notSaved"), cause),
				StatusManager.SHOW | StatusManager.LOG);
	}
}
