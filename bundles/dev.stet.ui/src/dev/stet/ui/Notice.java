package dev.stet.ui;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.notifications.NotificationPopup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** A notification in the corner of the window. It takes no focus, and one with buttons stays until it is answered. */
public final class Notice {
	/** A button, which also closes the notice. */
	public record Answer(String label, Runnable action) {
	}

	/** A notification is at most 400 pixels wide, with its margins. */
	private static final int TEXT_WIDTH = 360;
	private static final int MODAL = SWT.PRIMARY_MODAL | SWT.APPLICATION_MODAL | SWT.SYSTEM_MODAL;

	private static final int GAP = 5;
	private static final String BOTTOM = "dev.stet.ui.bottom";
	private static final String OPENED = "dev.stet.ui.opened";

	private Notice() {
	}

	public static NotificationPopup show(String title, String message, Answer... answers) {
		NotificationPopup.Builder builder = builder().title(title, true)
				.content(parent -> content(parent, message, answers));
		NotificationPopup popup = (answers.length > 0 ? builder.delay(0) : builder).build();
		popup.open();
		Shell shell = popup.getShell();
		Display display = shell.getDisplay();
		// The corner, where it was put, is the bottom of the stack.
		shell.setData(BOTTOM, shell.getBounds().y + shell.getBounds().height);
		shell.setData(OPENED, System.nanoTime());
		shell.addDisposeListener(event -> display.asyncExec(() -> stack(display)));
		stack(display);
		yieldToDialogs(shell);
		return popup;
	}

	/** A window manager gives the keyboard to a new window that has no parent. */
	private static NotificationPopup.Builder builder() {
		IWorkbench workbench = PlatformUI.getWorkbench();
		return Stream.concat(Stream.ofNullable(workbench.getActiveWorkbenchWindow()), Stream.of(workbench.getWorkbenchWindows()))
				.findFirst().map(window -> NotificationPopup.forShell(window.getShell()))
				.orElseGet(() -> NotificationPopup.forDisplay(Display.getCurrent()));
	}

	/** Puts each notice above the earlier ones. */
	private static void stack(Display display) {
		int below = 0;
		for (Shell shell : Stream.of(display.getShells()).filter(one -> one.getData(OPENED) != null)
				.sorted(Comparator.comparingLong(one -> (Long) one.getData(OPENED))).toList()) {
			below += shell.getSize().y;
			shell.setLocation(shell.getLocation().x, (Integer) shell.getData(BOTTOM) - below);
			below += GAP;
		}
	}

	/** Above a modal dialog it would cover the buttons, and could be neither answered nor closed. */
	private static void yieldToDialogs(Shell notice) {
		Display display = notice.getDisplay();
		Runnable update = () -> {
			if (!notice.isDisposed()) {
				notice.setVisible(Stream.of(display.getShells())
						.noneMatch(shell -> shell.isVisible() && (shell.getStyle() & MODAL) != 0));
			}
		};
		Listener listener = event -> {
			if (event.widget instanceof Shell shell && (shell.getStyle() & MODAL) != 0) {
				display.asyncExec(update);
			}
		};
		for (int type : List.of(SWT.Show, SWT.Hide, SWT.Dispose)) {
			display.addFilter(type, listener);
			notice.addDisposeListener(event -> display.removeFilter(type, listener));
		}
		update.run();
	}

	/** The popup's own label has one line, and cuts off the rest. */
	private static Control content(Composite parent, String message, Answer... answers) {
		Composite content = new Composite(parent, SWT.NONE);
		int columns = Math.max(1, answers.length);
		GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(content);
		Label label = new Label(content, SWT.WRAP);
		label.setText(LegacyActionTools.escapeMnemonics(message));
		GridDataFactory.fillDefaults().span(columns, 1).hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(label);
		for (Answer answer : answers) {
			Button button = new Button(content, SWT.PUSH);
			button.setText(answer.label());
			button.addListener(SWT.Selection, event -> {
				content.getShell().close();
				answer.action().run();
			});
		}
		return content;
	}
}
