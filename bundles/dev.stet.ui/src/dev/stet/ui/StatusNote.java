package dev.stet.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.StatusLineLayoutData;
import org.eclipse.jface.action.StatusLineManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;

import dev.stet.ui.common.Editors;
import dev.stet.ui.common.Messages;

/**
 * A field of the status line. An editor wipes the line's own message whenever it looks at its caret, as it does after
 * formatting.
 */
final class StatusNote extends ContributionItem {
	/** @param file the one with a bad setting, which the text names */
	record Message(String text, Optional<Path> file) {
	}

	private static final int SHOWN_MILLIS = 20_000;

	private final Runnable expiry = this::hide;
	private @Nullable IStatusLineManager line;
	private Message message = new Message("", Optional.empty());

	StatusNote() {
		super("dev.stet.ui.status");
	}

	void show(@Nullable IWorkbenchPart part, Message shown) {
		hide();
		IStatusLineManager target = part instanceof IEditorPart editor
				? editor.getEditorSite().getActionBars().getStatusLineManager()
				: part instanceof IViewPart view ? view.getViewSite().getActionBars().getStatusLineManager() : null;
		if (target != null) {
			message = shown;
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
		Composite field = new Composite(parent, SWT.NONE);
		field.setLayoutData(new StatusLineLayoutData());
		GridLayoutFactory.fillDefaults().numColumns(2).applyTo(field);
		CLabel label = new CLabel(field, SWT.NONE);
		GridDataFactory.swtDefaults().grab(false, true).applyTo(label);
		label.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
		label.setToolTipText(LegacyActionTools.escapeMnemonics(message.text()));
		// The cause may be long, and would push the field off the line.
		List<String> parts = List.of(message.text().split(": "));
		label.setText(parts.get(0));
		message.file().ifPresent(file -> {
			// The name of the file ends the first part, and the key is the second.
			label.setText(LegacyActionTools.escapeMnemonics(Messages.format("status.setting", parts.get(1))));
			Link link = new Link(field, SWT.NONE);
			link.setText(Messages.format("alert.open", file.toFile().getName()));
			link.addListener(SWT.Selection, event -> Editors.open(file));
		});
	}
}
