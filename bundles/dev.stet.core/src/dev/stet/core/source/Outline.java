package dev.stet.core.source;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Spares the parser what cannot hold a layout: comments, and the statements and members that have only plain lines.
 * They are blanked out, so offsets stay true.
 */
final class Outline {
	private final Source source;
	private final BitSet unusual;
	private final char[] text;
	private int nextUnusual = -1;

	private Outline(Source source, BitSet unusual) {
		this.source = source;
		this.unusual = unusual;
		text = source.text().toCharArray();
	}

	/** Empty if no line needs a closer look. All brackets must match. What holds a wanted token is never blanked. */
	static Optional<char[]> of(Source source, List<Integer> wanted) {
		BitSet unusual = new BitSet();
		wanted.forEach(token -> unusual.set(source.nextCode(token)));
		for (int first = 0; first < source.count();) {
			int last = source.lastOnLine(first);
			if (!isPlain(source, first, last)) {
				unusual.set(first, last + 1);
			}
			first = last + 1;
		}
		if (unusual.isEmpty()) {
			return Optional.empty();
		}
		Outline outline = new Outline(source, unusual);
		outline.readBlock(0, source.count(), false);
		return Optional.of(outline.text);
	}

	/** @param ofEnum whether it begins with constants, without which the members after them would not parse */
	private void readBlock(int from, int to, boolean ofEnum) {
		for (int first = from; first < to;) {
			int last = endOfStatement(first, to);
			if (nextUnusual < first) {
				nextUnusual = unusual.nextSetBit(first) & Integer.MAX_VALUE;
			}
			if (nextUnusual > last && !(ofEnum && first == from) && !source.isAny(source.nextCode(first - 1), "case", "default")) {
				blank(first, last);
			} else {
				readStatement(first, last);
			}
			first = last + 1;
		}
	}

	private void readStatement(int first, int last) {
		boolean isEnum = false;
		for (int token = first; token <= last; token++) {
			if (source.isComment(token)) {
				blank(token, token);
			} else if (source.is(token, "{")) {
				readBlock(token + 1, source.partner(token), isEnum);
				token = source.partner(token);
			} else {
				isEnum |= source.is(token, "enum");
			}
		}
	}

	private int endOfStatement(int first, int to) {
		for (int token = first; token < to; token++) {
			token = Math.max(token, source.partner(token));
			if (source.is(token, ";") || source.is(token, "}")) {
				int next = source.nextCode(token);
				if (next >= to || (source.kind(next) == Kind.WORD || source.is(next, "@"))
						&& !source.isAny(next, "else", "catch", "finally", "while", "instanceof")) {
					return token;
				}
			}
		}
		return to - 1;
	}

	private void blank(int first, int last) {
		Arrays.fill(text, source.start(first), source.end(last), ' ');
	}

	private static boolean isPlain(Source source, int first, int lastOnLine) {
		int last = Math.max(first, source.previousCode(lastOnLine + 1));
		if (source.isComment(last)) {
			return true;
		}
		for (int token = first + 1; token <= lastOnLine; token++) {
			if (source.isPadded(token) || source.is(token, "}")) {
				return false;
			}
		}
		if (source.is(last, ";")) {
			return !source.isAny(source.is(first, "}") ? first + 1 : first, "if", "else", "for", "while", "case", "default",
					"try");
		}
		if (source.is(first, "if") && source.is(last, ")")) {
			return source.partner(last) == first + 1;
		}
		return source.isAny(last, "{", "}", "else") || source.is(last, ":") && last <= first + 2
				|| source.is(first, "@") && source.is(last, ")") && source.partner(last) > first
				|| source.is(first, "@") && last == first + 1;
	}
}
