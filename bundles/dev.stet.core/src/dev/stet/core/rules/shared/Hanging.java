package dev.stet.core.rules.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
	public static int pivotOf(Source source, int line, int first, int lineEnd, int shift) {
		boolean led = source.isSymbol(line) && !source.endsLine(line) && source.isSpaced(line + 1);
		for (int token = first + 1; token <= lineEnd && source.column(line) > source.indent(first); token++) {
			int column = source.column(token) + shift;
			boolean aboveFirst = column == source.column(line)
					&& (holdsUp(source, token, line) || led && source.is(token, "="));
			boolean aboveSecond = led && column == source.column(line + 1) && beginsItem(source, token);
			if (aboveFirst || aboveSecond) {
				return token;
			}
		}
		return -1;
	}

	/** A line hangs from the start of an item, from the same dot or operator, or from its own opening bracket. */
	private static boolean holdsUp(Source source, int token, int line) {
		boolean sameSymbol = !source.isWord(token) && source.is(line, source.text(token));
		return beginsItem(source, token) || sameSymbol || source.partner(line) == token;
	}

	/** Whether the token is the first of an argument, a value or the like. */
	public static boolean beginsItem(Source source, int token) {
		return source.isOpener(token - 1) || source.isAny(token - 1, BEFORE_ITEMS);
	}

	/** A case's row together with the statements that stand below its first one, if any do. */
	public static Optional<Part.Shape> statementsBelowCase(Source source, int label) {
		int body = label;
		while (source.isCaseLabel(label) && !source.endsLine(body)
				&& !(source.is(body - 1, ":") && !source.isCaseLabel(body))) {
			body++;
		}
		int end = source.withTrailingComments(source.lastCodeOnLine(label));
		int last = end;
		boolean besideLabel = body > label && source.is(body - 1, ":") && !source.isComment(body);
		if (besideLabel && end + 1 < source.count() && source.column(end + 1) == source.column(body)) {
			while (last + 1 < source.count() && source.column(last + 1) >= source.column(body)
					&& last + 1 != source.partner(Math.max(0, source.enclosing(label)))) {
				last = source.lastOnLine(last + 1);
			}
		}
		boolean whole = last > end && source.isAny(source.previousCode(last + 1), ";", "}")
				&& source.nextCode(last) < source.count()
				&& source.enclosing(source.nextCode(last)) == source.enclosing(label);
		return whole ? Optional.of(Part.Shape.tidy(label, last)) : Optional.empty();
	}

	/** The deeper lines of an item or a bracket that begins after a closing brace, on its line. */
	public static List<Integer> rowsBegunAfter(Source source, Syntax syntax, int closer) {
		int end = closer;
		for (int token = closer + 1; token <= source.lastCodeOnLine(closer); token++) {
			boolean beginsItem = source.is(token - 1, ",") && source.enclosing(token) >= 0;
			end = Math.max(end,
					Math.max(source.partner(token), beginsItem ? source.partner(source.enclosing(token)) : 0));
		}
		List<Integer> rows = new ArrayList<>();
		for (int token = closer + 1; token <= end; token = syntax.next(token)) {
			if (source.startsLine(token) && source.column(token) > source.column(closer)) {
				rows.add(token);
			}
		}
		return rows;
	}

	public boolean exists() {
		return pivot >= 0;
	}
}
