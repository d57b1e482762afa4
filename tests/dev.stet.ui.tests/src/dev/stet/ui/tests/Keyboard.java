package dev.stet.ui.tests;

import java.util.Map;
import java.util.Objects;

import org.eclipse.swt.SWT;

import com.sun.jna.NativeLong;
import com.sun.jna.platform.unix.X11;

/**
 * Presses keys in the X server, which sends them to the window that has the focus. {@code Display.post} will not do:
 * without a window manager, it sends them to the newest window, even if that is a hint or a notification.
 */
final class Keyboard {
	private static final X11.Display SERVER = Objects.requireNonNull(X11.INSTANCE.XOpenDisplay(null), "no X server");
	private static final NativeLong AT_ONCE = new NativeLong(0);
	private static final Map<Integer, String> NAMES = Map.of(SWT.CTRL, "Control_L", SWT.SHIFT, "Shift_L", SWT.ALT,
			"Alt_L", SWT.ARROW_UP, "Up", SWT.ARROW_DOWN, "Down", SWT.ARROW_LEFT, "Left", (int) SWT.CR, "Return",
			(int) SWT.TAB, "Tab", (int) SWT.ESC, "Escape");

	private Keyboard() {
	}

	/** The presses and releases are sent together, so a busy machine cannot make a key repeat. */
	static void press(int... keys) {
		for (int key : keys) {
			X11.XTest.INSTANCE.XTestFakeKeyEvent(SERVER, code(key), true, AT_ONCE);
		}
		for (int i = keys.length - 1; i >= 0; i--) {
			X11.XTest.INSTANCE.XTestFakeKeyEvent(SERVER, code(keys[i]), false, AT_ONCE);
		}
		X11.INSTANCE.XSync(SERVER, false);
	}

	private static int code(int key) {
		X11.KeySym symbol = NAMES.containsKey(key) ? X11.INSTANCE.XStringToKeysym(NAMES.get(key)) : new X11.KeySym(key);
		return Byte.toUnsignedInt(X11.INSTANCE.XKeysymToKeycode(SERVER, symbol));
	}
}
