package dev.stet.core.salvage;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

import dev.stet.core.source.Source;

/** Matches the braces of half-typed code, whatever other brackets are open. */
final class Braces {
	private Braces() {
	}

	/** Each brace's partner, or -1. If their numbers differ, the indentation says which one lacks its partner. */
	static int[] match(Source source) {
		int[] partners = new int[source.count()];
		Arrays.fill(partners, -1);
		boolean byIndentation = IntStream.range(0, source.count())
				.map(token -> source.is(token, "{") ? 1 : source.is(token, "}") ? -1 : 0).sum() != 0;
		Deque<Integer> open = new ArrayDeque<>();
		for (int token = 0; token < source.count(); token++) {
			if (source.is(token, "{")) {
				open.push(token);
			} else if (source.is(token, "}") && !open.isEmpty()
					&& (!byIndentation || findsOpener(source, token, open))) {
				partners[token] = open.pop();
				partners[partners[token]] = token;
			}
		}
		return partners;
	}

	/** Drops the openers that stand deeper than the closer's own. */
	private static boolean findsOpener(Source source, int closer, Deque<Integer> open) {
		int indent = source.indent(closer);
		if (open.stream().noneMatch(opener -> source.indent(opener) == indent)) {
			return source.indent(open.getFirst()) > indent;
		}
		while (source.indent(open.getFirst()) != indent) {
			open.pop();
		}
		return true;
	}
}
