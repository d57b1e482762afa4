package dev.stet.core.source;

import org.eclipse.jdt.annotation.Nullable;

/** Why a text was left as it is, in words for the user. */
public final class Refusal extends RuntimeException {
	private static final long serialVersionUID = 1L;

	private final boolean syntaxError;
	private final int line;

	private Refusal(String message, boolean syntaxError, int line, @Nullable Throwable cause) {
		super(message, cause);
		this.syntaxError = syntaxError;
		this.line = line;
	}

	public static Refusal syntaxError(int line, String message) {
		return new Refusal(message, true, line, null);
	}

	public static Refusal at(int line, String message) {
		return new Refusal(message, false, line, null);
	}

	public static Refusal failure(String message, Throwable cause) {
		return new Refusal(message + " (" + cause + ")", false, 0, cause);
	}

	/** Half-typed code is normal in an editor, and no fault of Stet's. */
	public boolean isSyntaxError() {
		return syntaxError;
	}

	/** Counted from 1; 0 where no one line is the cause. */
	public int line() {
		return line;
	}
}
