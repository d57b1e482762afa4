package dev.stet.core.rules.series;

import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;

/**
 * A line break in a clause, and what is on both sides of it.
 *
 * @param next the token that begins the lower line
 */
record LineBreak(Source source, int next) {
	/** The clause must have one. */
	static LineBreak firstOf(Source source, Clause clause) {
		return new LineBreak(source, clause.breaks().get(0));
	}

	int previous() {
		return next - 1;
	}

	boolean follows(String token) {
		return source.is(previous(), token);
	}

	/** As it follows the angle bracket of a type, and not that of a comparison. */
	boolean followsUnspaced(String token) {
		return follows(token) && !source.isSpaced(previous());
	}

	boolean isAtEquals() {
		return follows("=") || source.is(next, "=");
	}

	boolean isAtComment() {
		return source.isComment(next) || source.isComment(previous());
	}
}
