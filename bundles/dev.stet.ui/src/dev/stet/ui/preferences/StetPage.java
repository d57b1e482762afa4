package dev.stet.ui.preferences;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.dialogs.PropertyPage;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.workspace.Place;
import dev.stet.core.workspace.SettingsStore;
import dev.stet.ui.common.Messages;
import dev.stet.ui.projects.Reminders;
import dev.stet.ui.projects.TeamRepository;
import dev.stet.ui.shield.Shield;

/** Java > Code Style > Stet, for the workspace or, as a property page, for one project. */
public final class StetPage extends PropertyPage implements IWorkbenchPreferencePage {
	private static final String WORKSPACE_PAGE = "dev.stet.ui.preferences";

	private @Nullable Contents contents;

	@Override
	@NonNullByDefault({})
	public void init(IWorkbench workbench) {
		// The scope is known once the element is set, or is not.
	}

	@Override
	@NonNullByDefault({})
	protected Control createContents(Composite parent) {
		Composite page = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().applyTo(page);
		contents = new Contents(page, new SettingsStore(Adapters.adapt(getElement(), IProject.class)));
		return page;
	}

	@Override
	public void setVisible(boolean visible) {
		super.setVisible(visible);
		Contents shown = contents;
		if (visible && shown != null) {
			// The Formatter page may have changed both.
			shown.activation.refresh();
			shown.preview.refresh();
		}
	}

	@Override
	protected void performDefaults() {
		if (contents != null) {
			contents.restoreDefaults();
		}
		super.performDefaults();
	}

	@Override
	public boolean performOk() {
		Contents shown = contents;
		return shown == null || shown.save();
	}

	@Override
	public boolean performCancel() {
		Contents shown = contents;
		if (shown != null) {
			shown.activation.cancel();
		}
		return true;
	}

	/** As with the dialog's own button, the changes are applied. */
	private boolean leave() {
		Shell shell = getShell();
		Button ok = shell.getDefaultButton();
		if (ok != null && ok.isEnabled()) {
			ok.notifyListeners(SWT.Selection, new Event());
		}
		return shell.isDisposed();
	}

	private static Profile profileOf(Place place) {
		try {
			return place.profile();
		} catch (InvalidSetting shownOnThePage) {
			return place.store().profile();
		}
	}

	/** The page once it has controls. */
	private final class Contents {
		private final SettingsStore store;
		private final Switch activation;
		private final @Nullable Button projectSpecific;
		private final Optional<SharedSection> shared;
		private final Optional<Button> shield;
		private final SettingsForm form;
		private final Preview preview;
		private Optional<OffProjects> offProjects = Optional.empty();

		Contents(Composite page, SettingsStore store) {
			this.store = store;
			activation = new Switch(page, store, () -> offProjects.ifPresent(OffProjects::refresh));
			offProjects = store.project() == null ? Optional.of(new OffProjects(page)) : Optional.empty();
			offProjects.ifPresent(list -> ProjectsRow.create(page, list::refresh));
			Place place = store.place();
			IProject project = store.project();
			shared = project == null ? Optional.empty()
					: TeamRepository.of(project)
							.map(repository -> new SharedSection(page, place, repository, StetPage.this::leave));
			projectSpecific = store.project() == null ? null : createScopeRow(page);
			shield = store.project() == null ? Optional.of(createShieldBox(page)) : Optional.empty();
			form = new SettingsForm(page, shared.map(SharedSection::decided).orElse(Map.of()), this::validate);
			preview = new Preview(page, () -> profileOf(place));
			form.load(store.values());
			form.setEnabled(hasOwnSettings());
		}

		private Button createShieldBox(Composite page) {
			Button box = new Button(page, SWT.CHECK);
			box.setText(Messages.get("page.shield"));
			Tip.attach(box, "page.shield");
			box.setSelection(Shield.isOn());
			return box;
		}

		private Button createScopeRow(Composite page) {
			Composite row = new Composite(page, SWT.NONE);
			GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
			GridDataFactory.fillDefaults().applyTo(row);
			Button box = new Button(row, SWT.CHECK);
			box.setText(Messages.get("page.projectSpecific"));
			box.setToolTipText(Messages.tip("page.projectSpecific"));
			box.setSelection(store.hasOwnSettings());
			box.addListener(SWT.Selection, event -> showScope());
			GridDataFactory.swtDefaults().grab(true, false).applyTo(box);
			Link link = new Link(row, SWT.NONE);
			link.setText(Messages.get("page.workspaceLink"));
			link.addListener(SWT.Selection, event -> {
				PreferencesUtil
						.createPreferenceDialogOn(getShell(), WORKSPACE_PAGE, new String[] { WORKSPACE_PAGE }, null)
						.open();
				activation.refresh();
				if (!hasOwnSettings()) {
					showScope();
				}
			});
			return box;
		}

		private boolean hasOwnSettings() {
			Button box = projectSpecific;
			return box == null || box.getSelection();
		}

		private void showScope() {
			form.load(hasOwnSettings() ? store.values() : store.inheritedValues());
			form.setEnabled(hasOwnSettings());
		}

		void restoreDefaults() {
			if (projectSpecific != null) {
				projectSpecific.setSelection(false);
				showScope();
			} else {
				form.load(Map.of());
				shield.ifPresent(box -> box.setSelection(true));
			}
		}

		private void validate(Map<String, String> values) {
			String error = null;
			if (Stream.of(SettingsFormat.OFF_TAG, SettingsFormat.ON_TAG, SettingsFormat.NEXT_MARKERS)
					.anyMatch(key -> values.getOrDefault(key, "").isBlank())) {
				error = Messages.get("page.emptyTag");
			} else if (values.getOrDefault(SettingsFormat.OFF_TAG, "").equals(values.get(SettingsFormat.ON_TAG))) {
				error = Messages.get("page.equalTags");
			} else {
				try {
					preview.show(SettingsFormat.read(values));
				} catch (InvalidSetting e) {
					error = LegacyActionTools.escapeMnemonics(e.getMessage());
				}
			}
			setErrorMessage(error);
			setValid(error == null || !hasOwnSettings());
		}

		boolean save() {
			if (!isValid()) {
				return false;
			}
			try {
				store.store(hasOwnSettings() ? form.values() : Map.of());
				if (shield.isPresent()) {
					Shield.setOn(shield.get().getSelection());
				}
				activation.apply();
				if (shared.isPresent()) {
					shared.get().save();
				}
				return true;
			} catch (BackingStoreException e) {
				Reminders.reportUnsaved(e);
				return false;
			}
		}
	}
}
