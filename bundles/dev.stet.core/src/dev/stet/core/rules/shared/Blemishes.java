package dev.stet.core.rules.shared;

import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;

/** Signs that text was typed without care, which count against a layout that is in doubt. */
public final class Blemishes {
	private static final String[] JOINTS = { ".", ",", "?", ":", "+", "-", "*", "/", "&&", "||", "&", "|", "^", "->",
			"=", "{" };

	private static final String[] LINE_OPENINGS = { "throws", "extends", "implements", "permits", "@", ">", ";" };
	private static final String[] LINE_ENDINGS = { "(", ";", "<", "return" };

	private Blemishes() {
	}

	/** Whether the clause has a stray break, ragged padding or indentation, or crammed tokens. */
	public static boolean in(Page page, Clause clause) {
		Source source = page.source();
		int previousLine = clause.first();
		for (int token : clause.breaks()) {
			if (!source.isComment(token)
					&& (isStrayBreak(source, token) || isRagged(page, clause, token, previousLine))) {
				return true;
			}
			previousLine = token;
		}
		return isBadlySpaced(page, clause);
	}

	static boolean isBadlySpaced(Page page, Clause clause) {
		Source source = page.source();
		for (int token = clause.first(); token <= clause.last(); token = page.syntax().next(token)) {
			boolean padded = source.isPadded(token) && !source.isComment(token);
			if (token > clause.first() && (padded || isCrammed(source, token))) {
				return true;
			}
		}
		return false;
	}

	/** Whether the token lacks a space that every common style has. */
	public static boolean isCrammed(Source source, int token) {
		if (source.isSpaced(token)) {
			return false;
		}
		return source.is(token - 1, ",") && !source.isCloser(token)
				|| source.is(token, "=") && source.is(source.lastCodeOnLine(token), ";");
	}

	static boolean hasStrayBreak(Source source, Clause clause) {
		return clause.breaks().stream().anyMatch(
				token -> !source.isComment(token) && !source.isTextBlock(token) && isStrayBreak(source, token));
	}

	/** Whether a line begins in the middle of a phrase, such as between a type and its name. */
	public static boolean isStrayBreak(Source source, int token) {
		boolean mayOpenLine = source.isCloser(token) || source.isAny(token, JOINTS)
				|| source.isAny(token, LINE_OPENINGS);
		boolean mayEndLine = source.isComment(token - 1) || source.isAny(token - 1, JOINTS)
				|| source.isAny(token - 1, LINE_ENDINGS);
		int above = source.firstOnLine(token - 1);
		return !mayOpenLine && !mayEndLine && !(source.is(above, "@") && source.afterAnnotations(above) == token);
	}

	/**
	 * Whether a line begins left of its clause, or at a depth that nothing explains and that is more than a space off.
	 */
	public static boolean hasWildLine(Page page, Clause clause) {
		Source source = page.source();
		int previousLine = clause.first();
		for (int token : clause.breaks()) {
			int depth = source.column(token) - source.indent(clause.first());
			boolean nearly = depth > 0
					&& (depth % page.habits().unit() == 1 || source.column(token) == source.column(previousLine) + 1);
			boolean offItsPlace = depth != 0 && !nearly && !source.isComment(token)
					&& isRagged(page, clause, token, previousLine);
			boolean beginsValue = source.isAny(token - 1, "=", "->", "return");
			if (offItsPlace && (depth < 0 || beginsValue)) {
				return true;
			}
			previousLine = token;
		}
		return false;
	}

	private static boolean isRagged(Page page, Clause clause, int token, int previousLine) {
		Source source = page.source();
		int depth = source.column(token) - source.indent(clause.first());
		if (depth <= 0) {
			return depth < 0 || !source.isCloser(token) && !source.isAny(token, "{", "@");
		}
		return depth % page.habits().unit() != 0 && !linesUp(source, token, previousLine)
				&& !linesUp(source, token, clause.first()) && !isRepeated(source, token, clause.last());
	}

	private static boolean isRepeated(Source source, int lineFirst, int last) {
		int below = source.lastOnLine(lineFirst) + 1;
		return below <= last && source.column(below) == source.column(lineFirst);
	}

	/** Whether the token's line, or what follows its leading operator, begins below some token of an earlier line. */
	private static boolean linesUp(Source source, int token, int earlier) {
		int first = source.firstOnLine(token);
		int second = source.isSymbol(first) && source.isSpaced(first + 1) ? first + 1 : first;
		for (int above = source.firstOnLine(earlier); above <= source.lastOnLine(earlier); above++) {
			if (source.column(above) == source.column(first) || source.column(above) == source.column(second)) {
				return true;
			}
		}
		return false;
	}
}
