package dev.stet.core.rules.series;

import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Siblings;
import dev.stet.core.source.Source;

/** Compares a wrapped call with the calls of the same name round it. */
final class SiblingCalls {
	private SiblingCalls() {
	}

	/** Whether one in another statement breaks its first line after as many arguments, and goes on as deep. */
	static boolean breakAlike(Page page, int opener) {
		Source source = page.source();
		int arguments = opener > 0 && source.opensArguments(opener) ? argumentsOnFirstLine(source, opener) : 0;
		if (arguments == 0) {
			return false;
		}
		for (int direction : new int[] { -1, 1 }) {
			for (int other = opener + direction; other > 0 && other < source.count() && Math
					.abs(source.line(other) - source.line(opener)) <= Siblings.REACH_IN_LINES; other += direction) {
				boolean sameName = source.is(other, "(") && source.is(other - 1, source.text(opener - 1));
				if (sameName && page.syntax().clauseOf(other) != page.syntax().clauseOf(opener)
						&& argumentsOnFirstLine(source, other) == arguments
						&& depth(source, other) == depth(source, opener)) {
					return true;
				}
			}
		}
		return false;
	}

	/** 0 unless that line ends between two of them. */
	private static int argumentsOnFirstLine(Source source, int opener) {
		int end = source.lastCodeOnLine(opener);
		int commas = 0;
		for (int token = opener + 1; token <= end
				&& token < source.partner(opener); token = source.pastBrackets(token) + 1) {
			commas += source.is(token, ",") ? 1 : 0;
			if (token == end && source.is(token, ",")) {
				return commas;
			}
		}
		return 0;
	}

	private static int depth(Source source, int opener) {
		return source.indent(source.nextCode(source.lastOnLine(opener))) - source.indent(opener);
	}
}
