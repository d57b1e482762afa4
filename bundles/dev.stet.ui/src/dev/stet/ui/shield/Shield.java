package dev.stet.ui.shield;

import java.util.Optional;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.BadLocationException;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.source.Refusal;
import dev.stet.ui.Reminders;
import dev.stet.ui.editor.JavaFile;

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

	/** A step of shielding. */
	interface Step<T> {
		T take() throws BadLocationException, CoreException, ExecutionException;
	}

	/** Empty if the step fails. */
	static <T> Optional<T> attempt(Step<T> step) {
		try {
			return Optional.ofNullable(step.take());
		} catch (BadLocationException | CoreException | ExecutionException | RuntimeException e) {
			// Code that is too broken to show its layouts is normal in an editor.
			if (!(e instanceof Refusal refusal && refusal.isSyntaxError())) {
				ILog.of(Shield.class).error("Stet could not shield the layouts from an action, whose own result stands",
						e);
			}
			return Optional.empty();
		}
	}

	/** Empty where Stet is not the formatter, or shielding is off. */
	static Optional<Layouts> layoutsOf(JavaFile file) {
		return isOn() && file.place().isActive() ? attempt(() -> Layouts.of(file, file.document().get()))
				: Optional.empty();
	}
}
