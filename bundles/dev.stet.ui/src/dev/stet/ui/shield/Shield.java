package dev.stet.ui.shield;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.BadLocationException;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.ui.projects.Reminders;

/** Whether to shield at all, and the promise that doing so never costs the stock action's result. */
public final class Shield {

	/** Not among Stet's settings, which older releases would refuse with it. */
	private static final String KEY = "shield";

	private Shield() {
	}

	public static boolean isOn() {
		return InstanceScope.INSTANCE.getNode(Reminders.NODE).getBoolean(KEY, true);
	}

	public static void setOn(boolean on) throws BackingStoreException {
		IEclipsePreferences node = InstanceScope.INSTANCE.getNode(Reminders.NODE);
		node.putBoolean(KEY, on);
		node.flush();
	}

	/** A step of shielding that may fail. */
	interface Work {
		void run() throws BadLocationException, CoreException, ExecutionException;
	}

	static void attempt(Work work) {
		try {
			work.run();
		} catch (BadLocationException | CoreException | ExecutionException | RuntimeException e) {
			ILog.of(Shield.class)
					.error("Stet could not protect the layouts during an action, so Eclipse's own result is used", e);
		}
	}
}
