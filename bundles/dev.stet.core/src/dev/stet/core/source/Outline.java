package dev.stet.core.source;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Spares the parser what cannot hold a layout: comments, and blocks in which every statement has one plain line to
 * itself. They are blanked out, so offsets stay true.
 */
final class Outline {
	private Outline() {
	}

	/** Empty if no line needs a closer look. The blocks round the wanted tokens are never blanked. */
	static Optional<char[]> of(Source source, List<Integer> wanted) {
		BitSet unusual = new BitSet();
		wanted.forEach(unusual::set);
		for (int first = 0; first < source.count(); first = source.lastOnLine(first) + 1) {
			if (!isPlain(source, first)) {
				unusual.set(first, source.lastOnLine(first) + 1);
			}
		}
		if (unusual.isEmpty()) {
			return Optional.empty();
		}
		char[] text = source.text().toCharArray();
		int nextUnusual = -1;
		for (int token = 0; token < source.count(); token++) {
			if (nextUnusual <= token) {
				nextUnusual = unusual.nextSetBit(token + 1) & Integer.MAX_VALUE;
			}
			if (source.isComment(token)) {
				blank(text, source.start(token), source.end(token));
			} else if (source.is(token, "{") && source.partner(token) > token && source.partner(token) <= nextUnusual) {
				blank(text, source.end(token), source.start(source.partner(token)));
				token = source.partner(token);
			}
		}
		return Optional.of(text);
	}

	private static void blank(char[] text, int from, int to) {
		// Line breaks stay, for the line numbers of errors.
		int start = from;
		for (int i = from; i <= to; i++) {
			if (i == to || Lines.isBreak(text[i])) {
				Arrays.fill(text, start, i, ' ');
				start = i + 1;
			}
		}
	}

	private static boolean isPlain(Source source, int first) {
		int last = source.lastCodeOnLine(first);
		if (source.isComment(last)) {
			return true;
		}
		for (int token = first + 1; token <= source.lastOnLine(first); token++) {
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
		return source.isAny(last, "{", "}", "else") || source.is(last, ":") && source.isAny(first, "case", "default")
				|| source.is(first, "@") && source.is(last, ")") && source.partner(last) > first
				|| source.is(first, "@") && last == first + 1;
	}
}
