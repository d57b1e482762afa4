package dev.stet.core.engine.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

import dev.stet.core.rules.columns.Row;
import dev.stet.core.source.Source;

/** Finds the row that is left of a column once an edit has taken the other rows out of line. */
final class LoneRows {
	private LoneRows() {
	}

	/** The first token of each row that is the only padded one near some edited rows, and is built as they are. */
	static Stream<Integer> beside(Source source, BitSet edited) {
		List<Integer> found = new ArrayList<>();
		for (int first = edited.nextSetBit(0); first >= 0; first = edited.nextSetBit(edited.nextClearBit(first))) {
			Row top = Row.at(source, first);
			Row bottom = Row.at(source, edited.nextClearBit(first) - 1);
			for (int direction : new int[] { -1, 1 }) {
				Row from = direction < 0 ? top : bottom;
				List<Row> padded = paddedRowsFrom(from, direction);
				if (padded.size() == 1 && couldHaveSharedColumn(padded.get(0), from)) {
					found.add(padded.get(0).first());
				}
			}
		}
		return found.stream();
	}

	/** As far as a column reaches. */
	private static List<Row> paddedRowsFrom(Row from, int direction) {
		Source source = from.source();
		List<Row> padded = new ArrayList<>();
		Row row = from;
		for (int skipped = 0; skipped <= Row.MOST_SKIPPED;) {
			int below = direction < 0 ? row.first() : row.last() + 1;
			if (below == 0 || below == source.count() || source.followsBlankLine(below)) {
				break;
			}
			row = Row.at(source, direction < 0 ? below - 1 : below);
			skipped += row.isComment() ? 0 : 1;
			if (!row.isComment() && row.paddedTokens().findAny().isPresent()) {
				padded.add(row);
			}
		}
		return padded;
	}

	private static boolean couldHaveSharedColumn(Row row, Row edited) {
		return !row.isCrammed() && row.paddedTokens().map(token -> edited.tokenIn(row.slotOf(token)))
				.anyMatch(token -> token >= 0);
	}
}
