package dev.stet.ui.preferences;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.window.ToolTip;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

import dev.stet.ui.common.Example;
import dev.stet.ui.common.Messages;

/** A tooltip with code after its first line. The system's own tooltips have only a proportional font. */
@NonNullByDefault({})
final class Tip extends ToolTip {
	/** Clear of the pointer. */
	private static final Point SHIFT = new Point(12, 16);
	private static final int TAB_WIDTH = 4;

	private final String text;

	private Tip(Control control, String text) {
		super(control);
		this.text = text;
		setShift(SHIFT);
		control.getAccessible().addAccessibleListener(AccessibleListener.getHelpAdapter(event -> event.result = text));
	}

	/** @param key that of the control's label */
	static Tip attach(Control control, String key) {
		return new Tip(control, Messages.tip(key));
	}

	@Override
	protected Composite createToolTipContentArea(Event event, Composite parent) {
		int end = text.indexOf('\n');
		return new Example(text.substring(0, end), text.substring(end + 1), TAB_WIDTH).create(parent, SWT.BORDER);
	}
}
