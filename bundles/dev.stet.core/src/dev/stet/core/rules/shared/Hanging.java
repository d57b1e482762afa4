package dev.stet.core.rules.shared;

import dev.stet.core.source.Kind;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;

/**
 * Lines that stand below a token of their clause's first line, and have to follow that token when it moves.
 *
 * @param pivot  the leftmost such token, or -1
 * @param column where the leftmost hanging line begins
 */
public record Hanging(int pivot, int column) {
	private static final Hanging NONE = new Hanging(-1, Integer.MAX_VALUE);
	private static final String[] BEFORE_ITEMS = { "=", "<", ",", "->", "return", "throws", "extends", "implements",
			"permits" };

	/** @param shift the columns by which the first line is taken to have moved */
	public static Hanging in(Source source, Syntax syntax, int first, int last, int shift) {
		Hanging found = NONE;
		int lineEnd = source.lastOnLine(first);
		int column = -1;
		for (int token = first; token <= last && lineEnd < last; token = syntax.next(token)) {
			if (token > lineEnd && source.startsLine(token) && !source.isComment(token)
					&& source.column(token) != column) {
				column = source.column(token);
				int pivot = pivotOf(source, token, first, lineEnd, shift);
				if (pivot >= 0 && column < found.column) {
					found = new Hanging(pivot, column);
				}
			}
		}
		return found;
	}

	/** The token that the line's first one stands below, or its second after a leading operator. */
	private static int pivotOf(Source source, int line, int first, int lineEnd, int shift) {
		boolean led = source.kind(line) == Kind.SYMBOL && !source.endsLine(line) && source.isSpaced(line + 1);
		for (int token = first + 1; token <= lineEnd && source.column(line) > source.indent(first); token++) {
			boolean beginsItem = source.kind(token - 1) == Kind.OPENER || source.isAny(token - 1, BEFORE_ITEMS);
			if (source.column(token) + shift == source.column(line)
					? beginsItem || source.kind(token) != Kind.WORD && source.is(line, source.text(token))
							|| source.partner(line) == token || led && source.is(token, "=")
					: led && beginsItem && source.column(token) + shift == source.column(line + 1)) {
				return token;
			}
		}
		return -1;
	}

	public boolean exists() {
		return pivot >= 0;
	}
}
