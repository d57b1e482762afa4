package dev.stet.core.engine.weave;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import dev.stet.core.engine.stock.Indenter;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** A text whose tokens can be moved sideways. A row that hangs from a token moves whenever that token does. */
public final class Sheet {
	/** A row that is to begin so many columns right of its pivot. */
	public record Tie(int row, int pivot, int offset, Region region) {
	}

	private final Source source;
	private final Indenter indenter;
	private final int[] columns;
	private final int[] endColumns;
	private final Map<Integer, List<Tie>> tiesByPivot = new HashMap<>();
	private final Map<Integer, String> blanks = new TreeMap<>();
	private final Map<Integer, Region> reasons = new HashMap<>();

	public Sheet(Source source, Indenter indenter) {
		this.source = source;
		this.indenter = indenter;
		columns = IntStream.range(0, source.count()).map(source::column).toArray();
		endColumns = IntStream.range(0, source.count()).map(source::endColumn).toArray();
	}

	public int column(int token) {
		return columns[token];
	}

	public int endColumn(int token) {
		return endColumns[token];
	}

	public void tie(Collection<Tie> ties) {
		ties.forEach(tie -> tiesByPivot.computeIfAbsent(tie.pivot(), unused -> new ArrayList<>()).add(tie));
		ties.forEach(this::follow);
	}

	private void follow(Tie tie) {
		int column = Math.max(0, columns[tie.pivot()] + tie.offset());
		if (column != columns[tie.row()]) {
			int shift = column - source.column(tie.row());
			setBlanks(tie.row(), shift == 0 ? writtenBlanks(tie.row()) : indenter.pad(writtenBlanks(tie.row()), shift),
					tie.region());
		}
	}

	/** Replaces the white space before a token on its line. */
	public void setBlanks(int first, String text, Region reason) {
		blanks.put(first, text);
		reasons.put(first, reason);
		for (int token = first; token <= source.lastOnLine(first); token++) {
			String gap = blanks.getOrDefault(token, writtenBlanks(token));
			int column = Lines.advance(source.startsLine(token) ? 0 : endColumns[token - 1], gap, 0, gap.length(),
					indenter.tabWidth());
			if (column == columns[token]) {
				return;
			}
			columns[token] = column;
			endColumns[token] = Lines.advance(column, source.text(), source.start(token), source.end(token),
					indenter.tabWidth());
			tiesByPivot.getOrDefault(token, List.of()).forEach(this::follow);
		}
	}

	private String writtenBlanks(int token) {
		int start = source.startsLine(token)
				? Lines.startOfLine(source.text(), source.start(token), source.gapStart(token))
				: source.gapStart(token);
		return source.text().substring(start, source.start(token));
	}

	/** @param changed gets the regions for which there is an edit */
	public List<Edit> edits(Consumer<Region> changed) {
		List<Edit> edits = new ArrayList<>();
		blanks.forEach((token, text) -> {
			if (!text.equals(writtenBlanks(token))) {
				edits.add(new Edit(source.start(token) - writtenBlanks(token).length(), source.start(token), text));
				changed.accept(Objects.requireNonNull(reasons.get(token)));
				if (source.startsLine(token)) {
					moveLaterLines(token, edits);
				}
			}
		});
		edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
		return edits;
	}

	/** Those of the comments and text blocks on a row that has moved. */
	private void moveLaterLines(int row, List<Edit> edits) {
		int shift = columns[row] - source.column(row);
		for (int token = row; token <= source.lastOnLine(row); token++) {
			if (source.line(token) < source.endLine(token)) {
				edits.add(new Edit(source.start(token), source.end(token), TokenMover.move(source.text(token),
						source.kind(token), indentation -> indenter.pad(indentation, shift))));
			}
		}
	}
}
