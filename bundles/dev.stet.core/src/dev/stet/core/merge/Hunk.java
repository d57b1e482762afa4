package dev.stet.core.merge;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import dev.stet.core.text.Sequences.Span;

/** Whole rows of the base, and the words that one side has in their place. */
record Hunk(Side side, Span old, Span now) {
	private boolean isInsertion() {
		return old.size() == 0;
	}

	private boolean isDeletion() {
		return now.size() == 0;
	}

	/** Whether one row has become one row with at least half of its words. */
	boolean editsOneRow() {
		Words base = side.base();
		Words words = side.words();
		if (isInsertion() || isDeletion() || base.rowOf(old.start()) != base.rowOf(old.end() - 1)
				|| words.rowOf(now.start()) != words.rowOf(now.end() - 1)) {
			return false;
		}
		Set<Integer> keys = Arrays.stream(words.keys(), now.start(), now.end()).boxed().collect(Collectors.toSet());
		return Arrays.stream(base.keys(), old.start(), old.end()).filter(keys::contains).count() * 2 >= old.size();
	}

	private boolean mayAddRows() {
		return !isDeletion() && !editsOneRow();
	}

	/**
	 * Of two hunks that begin at one word, an insertion comes first, above all one that goes on with the rows before.
	 */
	int rank() {
		return !isInsertion() ? 2 : side.words().followsEmptyLine(now.start()) ? 1 : 0;
	}

	/** Where in the base it could be as well. In {@code a b}, a new {@code b} may be before or after the old one. */
	Span reach() {
		if (!isInsertion() && !isDeletion()) {
			return old;
		}
		int[] keys = isInsertion() ? side.words().keys() : side.base().keys();
		Span run = isInsertion() ? now : old;
		int up = 0;
		while (up < Math.min(run.start(), old.start()) && keys[run.start() - up - 1] == keys[run.end() - up - 1]) {
			up++;
		}
		int down = 0;
		while (run.end() + down < keys.length && keys[run.start() + down] == keys[run.end() + down]) {
			down++;
		}
		// It can move only by whole rows.
		Words base = side.base();
		int first = base.rowOf(old.start() - up);
		return new Span(base.firstOf(base.beginsRow(old.start() - up) ? first : first + 1),
				base.firstOf(base.rowOf(Math.min(base.count(), old.end() + down))));
	}

	/** Whether this and a later hunk of the other side cannot both be taken. */
	boolean collidesWith(Hunk later) {
		if (old.end() != later.old.start()) {
			return old.end() > later.old.start() || mayBeAtPlaceOf(later);
		} else if (!side.words().beginsRow(now.end()) || !later.side.words().beginsRow(later.now.start())) {
			return true;
		} else if (mayAddRows() && later.mayAddRows()) {
			return !isApartFrom(later) || hasEmptyLine();
		}
		// For git, neighbours conflict too. That is left as it is, unless white space has a part in it.
		return !isApartFrom(later) && !((editsOneRow() || later.editsOneRow()) && isRespacedAround(later));
	}

	private boolean mayBeAtPlaceOf(Hunk later) {
		if (isDeletion() && later.isDeletion()) {
			return reach().end() > later.reach().start();
		} else if (!isInsertion() || !later.isInsertion() || reach().end() < later.reach().start()) {
			return false;
		}
		int up = later.old.start() - old.end();
		return later.reach().start() != old.end() || hasEmptyLine()
				|| !isApartFrom(new Hunk(later.side, old, new Span(later.now.start() - up, later.now.end() - up)));
	}

	private boolean isApartFrom(Hunk next) {
		boolean endsApart = !isInsertion() || side.words().followsEmptyLine(now.end());
		boolean nextBeginsApart = !next.isInsertion() || next.side.words().followsEmptyLine(next.now.start());
		return side.base().followsEmptyLine(old.end()) && endsApart && nextBeginsApart;
	}

	private boolean hasEmptyLine() {
		return IntStream.range(isInsertion() ? now.start() : now.start() + 1, now.end())
				.anyMatch(side.words()::followsEmptyLine);
	}

	private boolean isRespacedAround(Hunk next) {
		Words base = side.base();
		Span around = new Span(base.firstOf(Math.max(0, base.rowOf(old.start()) - 1)),
				base.firstOf(Math.min(base.rowCount(), base.rowOf(next.old.end()) + 1)));
		return side.respacedIn(around) + next.side.respacedIn(around) > 0;
	}
}
