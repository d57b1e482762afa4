package dev.stet.core.restore;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Source;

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

	private void restore(Piece piece) {
		int head = counterparts.presentRow(earlier.firstOnLine(piece.first()));
		if (head < 0 && !piece.fixed()) {
			return;
		}
		UnaryOperator<String> mover = comparison.mover(piece, head < 0 ? "" : indentationOf(head));
		Atoms old = counterparts.earlier();
		for (int atom = old.of(piece.first()); atom <= old.of(piece.last()); atom++) {
			int token = old.first(atom);
			boolean isOwnRow = earlier.startsLine(token) && (token > piece.first() || piece.fixed());
			if (isOwnRow && counterparts.presentRow(token) >= 0) {
				indent(token, counterparts.presentRow(token), mover);
			}
			if (hasSameLines(atom)) {
				Edit text = comparison.copyText(atom, mover);
				edits.putIfAbsent(text.start() + 1, text);
			}
		}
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
