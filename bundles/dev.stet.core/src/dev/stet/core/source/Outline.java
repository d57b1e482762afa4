package dev.stet.core.source;

import java.util.BitSet;
import java.util.List;

/**
 * Spares the parser what cannot hold a layout: comments, statements and members that have only plain lines, and
 * parentheses on one line.
 */
final class Outline {
	private final Source source;
	private final BitSet unusual;
	private final Excerpt excerpt;
	private int nextUnusual = -1;

	private Outline(Source source, BitSet unusual, Excerpt excerpt) {
		this.source = source;
		this.unusual = unusual;
		this.excerpt = excerpt;
	}

	/** False if no line needs a closer look. All brackets must match. What follows a wanted token is never left out. */
	static boolean write(Source source, List<Integer> wanted, Excerpt excerpt) {
		BitSet unusual = new BitSet();
		wanted.forEach(token -> unusual.set(source.nextCode(token)));
		for (int first = 0; first < source.count();) {
			int last = source.lastOnLine(first);
			if (!isPlain(source, first, last)) {
				unusual.set(first, last + 1);
			}
			first = last + 1;
		}
		if (!unusual.isEmpty()) {
			new Outline(source, unusual, excerpt).readBlock(0, source.count(), false);
		}
		return !unusual.isEmpty();
	}

	/** @param ofEnum whether it begins with constants, without which the members after them would not parse */
	private void readBlock(int from, int to, boolean ofEnum) {
		for (int first = from; first < to;) {
			int last = endOfStatement(first, to);
			if (nextUnusual < first) {
				nextUnusual = unusual.nextSetBit(first) & Integer.MAX_VALUE;
			}
			if (nextUnusual <= last || ofEnum && first == from
					|| source.isAny(source.nextCode(first - 1), "case", "default")) {
				readStatement(first, last);
			}
			first = last + 1;
		}
	}

	private void readStatement(int first, int last) {
		boolean isEnum = false;
		for (int token = source.nextCode(first - 1); token <= last; token = source.nextCode(token)) {
			excerpt.add(token);
			isEnum |= source.is(token, "enum");
			if (source.is(token, "{")) {
				readBlock(token + 1, source.partner(token), isEnum);
				token = source.partner(token) - 1;
			} else if (source.is(token, "(") && isDispensable(token)) {
				if (!source.opensArguments(token)) {
					excerpt.addPlaceholder(token + 1);
				}
				token = source.partner(token) - 1;
			}
		}
	}

	/** Arguments, parameters and conditions on one line hold no layout, unless they hold a block. */
	private boolean isDispensable(int opener) {
		int closer = source.partner(opener);
		if (closer == opener + 1 || source.line(opener) < source.line(closer)
				|| !source.opensArguments(opener) && !source.isAny(opener - 1, "if", "while")) {
			return false;
		}
		for (int token = opener + 1; token < closer; token++) {
			if (source.is(token, "{") || source.isComment(token)) {
				return false;
			}
		}
		return true;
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
			return !source.isAny(source.is(first, "}") ? first + 1 : first, "if", "else", "for", "while", "case",
					"default", "try");
		}
		if (source.is(first, "if") && source.is(last, ")")) {
			return source.partner(last) == first + 1;
		}
		return source.isAny(last, "{", "}", "else") || source.is(last, ":") && last <= first + 2
				|| source.is(first, "@") && source.is(last, ")") && source.partner(last) > first
				|| source.is(first, "@") && last == first + 1;
	}
}
