package dev.stet.ui;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.progress.UIJob;
import org.osgi.framework.FrameworkUtil;

import dev.stet.core.workspace.SettingsStore;
import dev.stet.core.workspace.Workbench;
import dev.stet.ui.common.Messages;
import dev.stet.ui.editor.MarkedEditors;
import dev.stet.ui.projects.Follower;
import dev.stet.ui.projects.Reminders;
import dev.stet.ui.shield.EditorShields;

/** Starts following the workbench's windows, editors and settings. */
public final class Startup implements IStartup {
	@Override
	public void earlyStartup() {
		PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
			if (!PlatformUI.getWorkbench().isClosing()) {
				start();
			}
		});
	}

	private static void start() {
		EditorShields shields = new EditorShields();
		MarkedEditors editors = new MarkedEditors(shields.tracker, shields::watch);
		WorkbenchService service = new WorkbenchService(editors, shields.tracker);
		FrameworkUtil.getBundle(Startup.class).getBundleContext().registerService(Workbench.class, service, null);
		Reminders reminders = new Reminders();
		Follower follower = new Follower();
		follower.start();
		new WindowWatcher(service::noteFocus, () -> {
			editors.synchronize();
			shields.synchronize(editors);
			reminders.check(editors.projects());
		}, follower::lookSoon).start();

		// An import or a checkout changes many settings in a row, and one look at the end will do.
		UIJob settingsChanged = UIJob.create(Messages.get("settings.job"), monitor -> {
			editors.refresh();
			reminders.noticeDroppedChoices();
			reminders.check(editors.projects());
		});
		settingsChanged.setSystem(true);
		SettingsStore.WORKSPACE.listen(event -> settingsChanged.schedule());
		ResourcesPlugin.getWorkspace().addResourceChangeListener(event -> {
			if (SettingsStore.mayChange(event.getDelta())) {
				settingsChanged.schedule();
			}
		}, IResourceChangeEvent.POST_CHANGE);
		reminders.noticeDroppedChoices();
		Reminders.offerOnce();
	}
}
