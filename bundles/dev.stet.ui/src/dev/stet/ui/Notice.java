package dev.stet.ui;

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

/** A notification in the corner of the screen. It takes no focus, and one with buttons stays until it is answered. */
final class Notice {
	/** A button, which also closes the notice. */
	record Answer(String label, Runnable action) {
	}

	/** A notification is at most 400 pixels wide, with its margins. */
	private static final int TEXT_WIDTH = 360;

	private Notice() {
	}

	static NotificationPopup show(String title, String message, Answer... answers) {
		NotificationPopup.Builder builder = NotificationPopup.forDisplay(Display.getCurrent()).title(title, true)
				.content(parent -> content(parent, message, answers));
		NotificationPopup popup = (answers.length > 0 ? builder.delay(0) : builder).build();
		popup.open();
		return popup;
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
