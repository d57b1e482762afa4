package dev.stet.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.StatusLineLayoutData;
import org.eclipse.jface.action.StatusLineManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;

/**
 * A field of the status line. An editor wipes the line's own message whenever it looks at its caret, as it does after
 * formatting.
 */
final class StatusNote extends ContributionItem {
	private static final int SHOWN_MILLIS = 20_000;

	private final Runnable expiry = this::hide;
	private @Nullable IStatusLineManager line;
	private String message = "";

	StatusNote() {
		super("dev.stet.ui.status");
	}

	void show(@Nullable IWorkbenchPart part, String text) {
		hide();
		IStatusLineManager target = part instanceof IEditorPart editor
				? editor.getEditorSite().getActionBars().getStatusLineManager()
				: part instanceof IViewPart view ? view.getViewSite().getActionBars().getStatusLineManager() : null;
		if (target != null) {
			message = text;
			line = target;
			target.prependToGroup(StatusLineManager.BEGIN_GROUP, this);
			target.update(true);
			Display.getCurrent().timerExec(SHOWN_MILLIS, expiry);
		}
	}

	void hide() {
		IStatusLineManager shown = line;
		line = null;
		if (shown != null && !PlatformUI.getWorkbench().isClosing()) {
			shown.remove(this);
			shown.update(true);
		}
	}

	@Override
	@NonNullByDefault({})
	public void fill(Composite parent) {
		CLabel label = new CLabel(parent, SWT.NONE);
		label.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
		// The cause may be long, and would push the field off the line.
		int cause = message.indexOf(": ");
		label.setText(cause < 0 ? message : message.substring(0, cause));
		label.setToolTipText(LegacyActionTools.escapeMnemonics(message));
		label.setLayoutData(new StatusLineLayoutData());
	}
}
