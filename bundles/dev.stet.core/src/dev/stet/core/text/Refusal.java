package dev.stet.core.text;

import org.eclipse.jdt.annotation.Nullable;

/** Why a text was left as it is, in words for the user. */
public final class Refusal extends RuntimeException {
	private static final long serialVersionUID = 1L;

	/** What went wrong. */
	private enum Sort {
		SYNTAX, STOCK, OTHER
	}

	private final Sort sort;
	private final int line;

	private Refusal(String message, Sort sort, int line, @Nullable Throwable cause) {
		super(message, cause);
		this.sort = sort;
		this.line = line;
	}

	public static Refusal syntaxError(int line, String message) {
		return new Refusal(message, Sort.SYNTAX, line, null);
	}

	public static Refusal at(int line, String message) {
		return new Refusal(message, Sort.OTHER, line, null);
	}

	public static Refusal failure(String message, Throwable cause) {
		return new Refusal(message + " (" + cause + ")", Sort.OTHER, 0, cause);
	}

	/** The stock formatter threw, or would have changed the code. */
	public static Refusal ofStock(int line, String message, @Nullable Throwable cause) {
		return new Refusal(message + (cause == null ? "" : " (" + cause + ")"), Sort.STOCK, line, cause);
	}

	public Refusal onLine(int other) {
		return new Refusal(String.valueOf(getMessage()), sort, other, getCause());
	}

	/** Half-typed code is normal in an editor, and no fault of Stet's. */
	public boolean isSyntaxError() {
		return sort == Sort.SYNTAX;
	}

	/** Whether one member may be to blame, so that the others can still be formatted. */
	public boolean mayBeLocal() {
		return sort != Sort.OTHER;
	}

	/** Counted from 1; 0 where no one line is the cause. */
	public int line() {
		return line;
	}
}
