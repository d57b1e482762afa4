package dev.stet.ui.common;

import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.LayoutConstants;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.notifications.AbstractNotificationPopup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** A notification in the corner of the window. It takes no focus, and one with answers stays until it is answered. */
@NonNullByDefault({})
public final class Notice extends AbstractNotificationPopup {
	/** A button, or a link if its label has the tags of one. It also closes the notice. */
	public record Answer(String label, Runnable action) {
	}

	/** A notification is at most 400 pixels wide, with its margins. */
	private static final int TEXT_WIDTH = 360;

	private final String title;
	private final String message;
	private final Answer[] answers;

	private Notice(String title, String message, Answer... answers) {
		super(Display.getCurrent());
		this.title = title;
		this.message = message;
		this.answers = answers;
		if (answers.length > 0) {
			setDelayClose(0);
		}
		// A window manager gives the keyboard to a new window that has no parent.
		IWorkbench workbench = PlatformUI.getWorkbench();
		Stream.concat(Stream.ofNullable(workbench.getActiveWorkbenchWindow()),
				Stream.of(workbench.getWorkbenchWindows())).findFirst()
				.ifPresent(window -> setParentShell(window.getShell()));
	}

	public static Notice show(String title, String message, Answer... answers) {
		Notice notice = new Notice(title, message, answers);
		notice.open();
		NoticeTurns.of(Display.getCurrent()).add(notice.getShell());
		return notice;
	}

	@Override
	protected String getPopupShellTitle() {
		return title;
	}

	@Override
	protected Color getTitleForeground() {
		return getShell().getForeground();
	}

	/** Eclipse leaves a pixel free for a border, which not every theme paints. */
	@Override
	protected void configureShell(Shell shell) {
		super.configureShell(shell);
		shell.addPaintListener(event -> {
			Point size = shell.getSize();
			event.gc.setForeground(event.display.getSystemColor(SWT.COLOR_WIDGET_NORMAL_SHADOW));
			event.gc.drawRectangle(0, 0, size.x - 1, size.y - 1);
		});
	}

	@Override
	protected void createContentArea(Composite parent) {
		// Eclipse paints it white, which the text of a dark theme cannot be read on.
		parent.setBackground(null);
		GridLayoutFactory.fillDefaults().margins(LayoutConstants.getMargins()).spacing(LayoutConstants.getSpacing())
				.applyTo(parent);
		Label label = new Label(parent, SWT.WRAP);
		label.setText(LegacyActionTools.escapeMnemonics(message));
		GridDataFactory.fillDefaults().hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(label);
		Composite row = new Composite(parent, SWT.NONE);
		RowLayoutFactory.fillDefaults().spacing(LayoutConstants.getSpacing().x).applyTo(row);
		GridDataFactory.swtDefaults().align(SWT.END, SWT.END).exclude(answers.length == 0).applyTo(row);
		for (Answer answer : answers) {
			controlFor(answer, row).addListener(SWT.Selection, event -> {
				close();
				answer.action().run();
			});
		}
	}

	private static Control controlFor(Answer answer, Composite row) {
		if (answer.label().contains("<a>")) {
			Link link = new Link(row, SWT.NONE);
			link.setText(answer.label());
			return link;
		}
		Button button = new Button(row, SWT.PUSH);
		button.setText(answer.label());
		return button;
	}
}
