package dev.stet.core.restore;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

import dev.stet.core.engine.weave.Sheet.Tie;
import dev.stet.core.rules.shared.Hanging;
import dev.stet.core.rules.shared.Pivots;
import dev.stet.core.source.Source;

/** Ties the rows of a layout to the tokens that they hung from. The lines below such a row move with it. */
final class HangingRows {
	private final Counterparts counterparts;
	private final Source earlier;
	private final Source present;
	private final Piece piece;
	/** The file's own step for wrapped lines, at which a row meets a token by chance; or -1. */
	private final int usualStep;
	/** By the present row. */
	private final NavigableMap<Integer, Tie> ties = new TreeMap<>();
	/** The present rows that hung, but which the author has moved. */
	private final Set<Integer> moved = new HashSet<>();

	private HangingRows(Comparison comparison, Piece piece) {
		this.piece = piece;
		int habit = comparison.findings().pages().get(0).habits().continuation();
		usualStep = habit < comparison.findings().profile().continuationWidth() ? habit : -1;
		counterparts = comparison.counterparts();
		earlier = comparison.earlier();
		present = comparison.present();
	}

	static Map<Integer, Tie> of(Comparison comparison, Piece piece) {
		HangingRows rows = new HangingRows(comparison, piece);
		Pivots.in(comparison.findings().pages().get(0), piece.first(), piece.last()).forEach(rows::tie);
		if (!rows.ties.isEmpty()) {
			rows.tieOtherLines();
		}
		return rows.ties;
	}

	private void tie(int oldRow, int oldPivot) {
		int row = presentRow(oldRow, oldPivot);
		int step = earlier.column(oldRow) - earlier.indent(oldPivot);
		if (row < 0 || step == usualStep) {
			return;
		}
		int pivot = earlier.enclosing(oldRow) == oldPivot - 1 ? firstItemAround(row, oldPivot - 1)
				: presentPivot(oldPivot);
		boolean hasPivot = pivot >= 0 && pivot < row && !present.startsLine(pivot)
				&& !counterparts.wereSeparated(oldPivot, oldRow, pivot, row);
		if (hasPivot && (present.column(row) == earlier.column(oldRow)
				|| present.column(row) - present.indent(pivot) == step)) {
			ties.put(row, new Tie(row, pivot, earlier.column(oldRow) - earlier.column(oldPivot), piece.region()));
		} else {
			moved.add(row);
		}
	}

	/** If its item was swapped with the first of their bracket, the second line of that bracket has taken its place. */
	private int presentRow(int oldRow, int oldPivot) {
		int row = counterparts.presentRow(oldRow);
		int opener = earlier.enclosing(oldRow) == oldPivot - 1 ? counterparts.presentOf(oldPivot - 1) : -1;
		if (opener < 0 || row != present.firstOnLine(opener)) {
			return row;
		}
		int second = present.lastOnLine(opener) + 1;
		return second < present.partner(opener) && present.enclosing(second) == opener ? second : -1;
	}

	/**
	 * The first item of the bracket that a row is in, unless that is known to be another bracket than before; or -1.
	 */
	private int firstItemAround(int row, int oldOpener) {
		int opener = present.enclosing(row);
		boolean isOther = counterparts.presentOf(oldOpener) >= 0 && counterparts.presentOf(oldOpener) != opener;
		return opener < 0 || isOther ? -1 : opener + 1;
	}

	/** A row below {@code int} in {@code f(int a,} goes below {@code final} once that is added. */
	private int presentPivot(int oldPivot) {
		int before = counterparts.presentOf(oldPivot - 1);
		boolean hasPlace = before >= 0 && Hanging.beginsItem(earlier, oldPivot) && !earlier.isComment(oldPivot);
		return hasPlace ? before + 1 : counterparts.presentOf(oldPivot);
	}

	/** New rows, nested rows and bodies follow the nearest row that is no deeper than they are. */
	private void tieOtherLines() {
		int last = lastOfStatement(ties.lastKey());
		Deque<Integer> outer = new ArrayDeque<>();
		Deque<Integer> waiting = new ArrayDeque<>();
		Map<Integer, Tie> others = new HashMap<>();
		for (int row = present.lastOnLine(ties.firstEntry().getValue().pivot()) + 1; row <= last; row = present
				.lastOnLine(row) + 1) {
			if (present.column(row) == 0 && present.isComment(row)) {
				continue;
			}
			while (!outer.isEmpty() && present.column(outer.element()) > present.column(row)) {
				outer.pop();
			}
			if (ties.containsKey(row) || moved.contains(row)) {
				outer.push(row);
				while (!waiting.isEmpty() && present.column(waiting.element()) >= present.column(row)) {
					tieToRow(waiting.pop(), row, others);
				}
				waiting.clear();
			} else if (outer.isEmpty()) {
				waiting.push(row);
			} else {
				tieToRow(row, outer.element(), others);
			}
		}
		ties.putAll(others);
	}

	/** The rest of the piece may be elsewhere by now, so this goes by the present tokens. */
	private int lastOfStatement(int row) {
		int end = counterparts.presentOf(piece.last());
		int last = row;
		while (last + 1 < present.count() && last != end && !present.is(last, ";")
				&& present.indent(last + 1) >= present.indent(ties.firstEntry().getValue().pivot())) {
			last = Math.max(last + 1, end > present.partner(last) || end < last ? present.partner(last) : 0);
		}
		return present.withTrailingComments(last);
	}

	private void tieToRow(int line, int row, Map<Integer, Tie> others) {
		Tie model = ties.get(row);
		// Its dot may have been taken for that of the row below.
		boolean isNew = counterparts.earlierOf(line) < 0 || counterparts.earlierOf(line + 1) < 0;
		boolean typedInPlace = model != null && isNew
				&& present.column(line) == present.column(model.pivot()) + model.offset();
		if (model != null) {
			others.put(line, typedInPlace ? new Tie(line, model.pivot(), model.offset(), piece.region())
					: new Tie(line, row, present.column(line) - present.column(row), piece.region()));
		}
	}
}
