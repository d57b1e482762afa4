package dev.stet.core.restore;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Habits;
import dev.stet.core.rules.shared.Hanging;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** Gives layouts their shape back after a tool has indented their lines one by one. */
final class Reindenting {
	private final Comparison comparison;
	private final Counterparts counterparts;
	private final Source earlier;
	private final Source present;
	private final Map<Integer, Integer> mends;
	/** By their starts. The first piece to ask for a line gets it. */
	private final Map<Integer, Edit> edits = new TreeMap<>();

	private Reindenting(Comparison comparison) {
		this.comparison = comparison;
		counterparts = comparison.counterparts();
		earlier = comparison.earlier();
		present = comparison.present();
		mends = comparison.findings().mends();
	}

	/** A fixed piece goes back to its place, and any other follows its first line. */
	static List<Edit> edits(Comparison comparison) {
		Reindenting work = new Reindenting(comparison);
		comparison.pieces().stream().sorted(Comparator.comparing(piece -> !piece.fixed())).forEach(work::restore);
		return List.copyOf(work.edits.values());
	}

	/** Only for the detected code that is now in more or fewer blocks than it was. */
	static List<Edit> inOtherBlocks(Comparison comparison) {
		Reindenting work = new Reindenting(comparison);
		comparison.pieces().stream().filter(piece -> !piece.fixed() && piece.region().isDetectedCode())
				.filter(work::isInOtherBlock).forEach(work::restore);
		return List.copyOf(work.edits.values());
	}

	private boolean isInOtherBlock(Piece piece) {
		int first = earlier.firstOnLine(piece.first());
		int head = headOf(piece);
		return head >= 0 && depthOf(present, head) != depthOf(earlier, first);
	}

	private static long depthOf(Source source, int token) {
		return IntStream.iterate(source.enclosing(token), opener -> opener >= 0, source::enclosing)
				.filter(opener -> source.is(opener, "{")).count();
	}

	/** The first token of the line that its first line has become, or -1. A declaration may have been split off. */
	private int headOf(Piece piece) {
		int first = earlier.firstOnLine(piece.first());
		int last = earlier.lastCodeOnLine(piece.first());
		int head = counterparts.presentRow(first);
		int end = counterparts.presentOf(last);
		boolean isSplit = head >= 0 && end >= 0 && counterparts.wereSeparated(first, last, head, end);
		return isSplit ? present.firstOnLine(end) : head;
	}

	/** Whether its first line was out of place, and its rows are right for the place where that is now. */
	private boolean onlyHeadWasOutOfPlace(Piece piece, int head) {
		int shift = comparison.indenter().width(indentationOf(head)) - earlier.indent(piece.first());
		int second = earlier.lastOnLine(piece.first()) + 1;
		return shift != 0 && second <= piece.last() && !rowsFit(piece, second, 0) && rowsFit(piece, second, shift);
	}

	/** @param shift the columns by which the first line is taken to have moved */
	private boolean rowsFit(Piece piece, int second, int shift) {
		int first = earlier.firstOnLine(piece.first());
		int base = earlier.column(first) + shift;
		int lastRow = earlier.firstOnLine(piece.last());
		Habits habits = comparison.findings().pages().get(0).habits();
		int step = earlier.column(second) - base;
		boolean closesBelowHead = earlier.isCloser(lastRow) && earlier.column(lastRow) == base;
		return closesBelowHead || step == habits.unit() || step == habits.continuation()
				|| Hanging.pivotOf(earlier, second, first, second - 1, shift) >= 0;
	}

	private void restore(Piece piece) {
		int head = headOf(piece);
		if (head < 0 && !piece.fixed()) {
			return;
		}
		UnaryOperator<String> mover = head < 0 || onlyHeadWasOutOfPlace(piece, head) ? UnaryOperator.identity()
				: comparison.mover(piece, indentationOf(head));
		Atoms old = counterparts.earlier();
		for (int atom = old.of(piece.first()); atom <= old.of(piece.last()); atom++) {
			int token = old.first(atom);
			boolean isOwnRow = earlier.startsLine(token) && (token > piece.first() || piece.fixed());
			int row = isOwnRow ? counterparts.presentRow(token) : -1;
			if (row >= 0 && (piece.fixed() || isStillBelow(piece, head, token, row))) {
				indent(token, row, mover);
			}
			if (hasSameLines(atom)) {
				Edit text = comparison.copyText(atom, mover);
				edits.putIfAbsent(text.start() + 1, text);
			}
		}
	}

	private boolean isStillBelow(Piece piece, int head, int oldRow, int row) {
		return row > head && !counterparts.wereSeparated(earlier.lastCodeOnLine(piece.first()), oldRow,
				present.lastCodeOnLine(head), row);
	}

	private boolean hasSameLines(int atom) {
		int other = counterparts.presentAtom(atom);
		long lines = other < 0 ? 0 : counterparts.earlier().text(atom).lines().count();
		return lines > 1 && lines == counterparts.present().text(other).lines().count();
	}

	private String indentationOf(int row) {
		Edit edit = edits.get(Lines.startOfLine(present.text(), present.start(row)));
		return edit != null ? edit.text() : Lines.indentation(present.text(), present.start(row));
	}

	private void indent(int oldRow, int row, UnaryOperator<String> mover) {
		// A row that was out of line goes to the column of its siblings, if the tool has touched it.
		boolean touched = present.column(row) != earlier.column(oldRow);
		int model = touched && mends.getOrDefault(oldRow, -1) >= 0 ? mends.getOrDefault(oldRow, -1) : oldRow;
		int start = Lines.startOfLine(present.text(), present.start(row));
		edits.putIfAbsent(start, new Edit(start, present.start(row),
				mover.apply(Lines.indentation(earlier.text(), earlier.start(model)))));
	}
}
