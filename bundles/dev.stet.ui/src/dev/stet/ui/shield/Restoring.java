package dev.stet.ui.shield;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.engine.stock.Indenter;

/** Gives the layouts of a text their shape back, after something has indented its lines one by one. */
final class Restoring {

	private final Layouts layouts;
	private final TextLines before;
	private final TextLines after;
	private final int[] counterparts;
	private final Indenter indenter;
	/** By the line of the later text. */
	private final Map<Integer, String> indentations = new TreeMap<>();

	Restoring(Layouts layouts, String later) {
		this.layouts = layouts;
		before = new TextLines(layouts.text());
		after = new TextLines(later);
		counterparts = before.counterpartsIn(after);
		indenter = new Indenter(layouts.profile());
	}

	/** Edits of the later text. A marked layout goes back to its place, and a detected one follows its first line. */
	List<Edit> edits() {
		layouts.pieces().stream().filter(Layouts.Piece::fixed).forEach(piece -> restore(piece, true));
		layouts.pieces().forEach(piece -> restore(piece, false));
		return indentations.entrySet().stream()
				.filter(line -> !after.indentation(line.getKey()).equals(line.getValue()))
				.map(line -> after.indent(line.getKey(), line.getValue())).toList();
	}

	private void restore(Layouts.Piece piece, boolean inPlace) {
		if (piece.first() > piece.last()) {
			return;
		}
		int[] lines = linesOf(piece);
		String oldBase = before.indentation(piece.first());
		String newBase = inPlace || lines[0] < 0 ? oldBase
				: indentations.getOrDefault(lines[0], after.indentation(lines[0]));
		boolean onTabStops = piece.rows().stream().allMatch(
				row -> (indenter.width(before.indentation(row)) - indenter.width(oldBase)) % indenter.tabWidth() == 0);
		for (int line = piece.first(); line <= piece.last(); line++) {
			int now = lines[line - piece.first()];
			if (now >= 0 && !before.words(line).isEmpty()) {
				String old = before.indentation(piece.models().getOrDefault(line, line));
				// A comment in the first column belongs there.
				boolean stays = newBase.equals(oldBase)
						|| old.isEmpty() && before.words(line).startsWith("//") && line > piece.first();
				indentations.putIfAbsent(now, stays ? old : indenter.move(old, oldBase, newBase, onTabStops));
			}
		}
	}

	private int[] linesOf(Layouts.Piece piece) {
		int[] lines = Arrays.copyOfRange(counterparts, piece.first(), piece.last() + 1);
		boolean intact = IntStream.range(0, lines.length)
				.allMatch(i -> lines[i] >= 0 && after.words(lines[i]).equals(before.words(piece.first() + i)));
		int moved = intact ? -1 : before.indexIn(after, piece.first(), piece.last());
		return moved < 0 ? lines : IntStream.range(moved, moved + lines.length).toArray();
	}
}
