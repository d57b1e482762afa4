package dev.stet.ui.common;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The texts that users see. A control's label has the key of its setting. */
public final class Messages {
	private static final ResourceBundle TEXTS = ResourceBundle.getBundle("dev.stet.ui.messages");

	private Messages() {
	}

	public static String get(String key) {
		return TEXTS.getString(key);
	}

	/** The tooltip of the control that has this label. */
	public static String tip(String key) {
		return get(key + ".tip");
	}

	public static String format(String key, Object... arguments) {
		return MessageFormat.format(get(key), arguments);
	}
}
