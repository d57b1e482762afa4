package dev.stet.core.settings;

/** A key or value that Stet cannot use. The message names the key. */
public final class InvalidSetting extends RuntimeException {
	private static final long serialVersionUID = 1L;

	public InvalidSetting(String message) {
		super(message);
	}
}
