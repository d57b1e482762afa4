package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import dev.stet.core.rules.columns.Lineup;
import dev.stet.core.rules.columns.Row;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.source.Source;

/** The columns of a text as their author sees them: through neighbouring blocks, and without rows met by chance. */
final class WholeColumns {
	private WholeColumns() {
	}

	/** From left to right. */
	static List<Lineup> in(Page page) {
		List<Lineup> columns = new ArrayList<>();
		// The index of the lowest column so far, by its place. Columns that are lined up by their ends count negative.
		Map<Integer, Integer> lowest = new HashMap<>();
		Lineup.in(page).stream().map(Lineup::withoutChanceRows).sorted(Comparator.comparingInt(WholeColumns::top))
				.forEach(column -> {
					int place = column.rightAligned() ? -endOf(column) : startOf(column);
					int above = lowest.getOrDefault(place, -1);
					if (above >= 0 && continues(columns.get(above), column)) {
						columns.set(above, new Lineup(column.source(),
								Stream.concat(columns.get(above).tokens().stream(), column.tokens().stream()).toList(),
								column.rightAligned()));
					} else {
						lowest.put(place, columns.size());
						columns.add(column);
					}
				});
		return columns.stream().map(WholeColumns::withWidestRows).sorted(Comparator.comparingInt(WholeColumns::startOf))
				.toList();
	}

	/** If all its rows are padded, the rows that it was made for may be beyond a blank line. They need no padding. */
	private static Lineup withWidestRows(Lineup column) {
		Source source = column.source();
		if (column.rightAligned() || !column.tokens().stream().allMatch(source::isPadded)) {
			return column;
		}
		List<Integer> tokens = new ArrayList<>(column.tokens());
		for (int direction : new int[] { -1, 1 }) {
			int edge = direction < 0 ? top(column) : bottom(column);
			IntStream.iterate(unpaddedNeighbour(column, edge, direction), token -> token >= 0,
					token -> unpaddedNeighbour(column, token, direction)).forEach(tokens::add);
		}
		return new Lineup(source, tokens.stream().sorted().toList(), false).withoutChanceRows();
	}

	/** The token that is in the column without padding, in the next row of code above or below a token; or -1. */
	private static int unpaddedNeighbour(Lineup column, int token, int direction) {
		Source source = column.source();
		int row = direction < 0 ? source.previousCode(source.firstOnLine(token))
				: source.nextCode(source.lastOnLine(token));
		if (row < 0 || row == source.count() || source.indent(row) != source.indent(token)) {
			return -1;
		}
		return IntStream.rangeClosed(source.firstOnLine(row), source.lastOnLine(row))
				.filter(one -> source.column(one) == startOf(column) && !source.isPadded(one))
				.filter(one -> column.couldHold(source, one)).findFirst().orElse(-1);
	}

	private static int bottom(Lineup column) {
		return column.tokens().get(column.tokens().size() - 1);
	}

	private static int top(Lineup column) {
		return column.tokens().get(0);
	}

	private static int startOf(Lineup column) {
		return column.source().column(top(column));
	}

	private static int endOf(Lineup column) {
		return column.source().endColumn(Lineup.endOfCell(column.source(), top(column)));
	}

	/** Whether only blank lines, comments and a few rows of the same depth are between the two. */
	private static boolean continues(Lineup upper, Lineup lower) {
		Source source = upper.source();
		int bottom = bottom(upper);
		int row = bottom;
		for (int skipped = 0; skipped <= Row.MOST_SKIPPED; skipped++) {
			row = source.nextCode(source.lastOnLine(row));
			if (row > top(lower) || source.indent(row) != source.indent(bottom)) {
				return false;
			} else if (source.onOneLine(row, top(lower))) {
				return upper.couldHold(source, top(lower));
			}
		}
		return false;
	}
}
