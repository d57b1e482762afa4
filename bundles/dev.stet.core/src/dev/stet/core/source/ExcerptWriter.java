package dev.stet.core.source;

import java.util.BitSet;

/** Spares the parser what no rule needs: comments, whole statements and members, and parentheses on one line. */
final class ExcerptWriter {
	private final Source source;
	private final BitSet needed;
	private final BitSet suspects;
	private final Excerpt excerpt;
	private int nextNeeded = -1;

	private ExcerptWriter(Source source, BitSet needed, BitSet suspects, Excerpt excerpt) {
		this.suspects = suspects;
		this.source = source;
		this.needed = needed;
		this.excerpt = excerpt;
	}

	/** False if no token is needed. All brackets must match. */
	static boolean write(Source source, BitSet needed, BitSet suspects, Excerpt excerpt) {
		needed.or(suspects);
		if (!needed.isEmpty()) {
			new ExcerptWriter(source, needed, suspects, excerpt).readBlock(0, source.count(), false);
		}
		return !needed.isEmpty();
	}

	/** @param ofEnum whether it begins with constants, without which the members after them would not parse */
	private void readBlock(int from, int to, boolean ofEnum) {
		for (int first = from; first < to;) {
			int last = endOfStatement(first, to);
			if (nextNeeded < first) {
				nextNeeded = needed.nextSetBit(first) & Integer.MAX_VALUE;
			}
			if (nextNeeded <= last || ofEnum && first == from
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
			if (source.is(token, "{") || source.isComment(token) || suspects.get(token)) {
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
				if (next >= to || (source.kind(next) == TokenKind.WORD || source.is(next, "@"))
						&& !source.isAny(next, "else", "catch", "finally", "while", "instanceof")) {
					return token;
				}
			}
		}
		return to - 1;
	}
}
