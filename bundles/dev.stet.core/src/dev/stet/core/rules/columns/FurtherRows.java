package dev.stet.core.rules.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Page;
import dev.stet.core.source.Source;

/**
 * Finds the padded rows in and round a table that would make no column by themselves, but share one with it.
 *
 * @param taken the first tokens of the rows that belong to a table already
 */
record FurtherRows(Page page, Table table, BitSet taken) {

	List<Row> find() {
		List<Row> rows = table.rows();
		List<Row> found = new ArrayList<>();
		for (int i = 0; i < rows.size(); i++) {
			walk(rows.get(i), 1, found);
		}
		walk(rows.get(0), -1, found);
		return found;
	}

	/** Goes on from one of the table's rows, until another of them or too many that share nothing. */
	private void walk(Row from, int direction, List<Row> found) {
		Source source = page.source();
		Row model = from;
		Row row = from;
		boolean apart = false;
		for (int skipped = 0; skipped <= Row.MOST_SKIPPED;) {
			int token = direction < 0 ? row.first() - 1 : row.last() + 1;
			if (token < 0 || token >= source.count() || page.marked().get(token)
					|| taken.get(source.firstOnLine(token))) {
				return;
			}
			int below = direction < 0 ? row.first() : token;
			row = Row.at(source, token);
			apart |= source.followsBlankLine(below);
			if (row.isComment()) {
				continue;
			} else if (!row.isCrammed() && shares(row, model, apart)) {
				taken.set(row.first());
				found.add(row);
				model = row;
				skipped = 0;
			} else {
				skipped++;
			}
		}
	}

	/** Past a blank line, only the table's own columns count. */
	private boolean shares(Row row, Row model, boolean apart) {
		Source source = page.source();
		return row.indent() == model.indent() && row.paddedTokens().anyMatch(token -> {
			Role role = Role.of(source, token);
			return table.hasColumnAt(token) || !apart
					&& IntStream.of(model.startingAt(source.column(token)), model.endingAt(source.endColumn(token)))
							.anyMatch(other -> other >= 0 && Role.of(source, other) == role);
		});
	}
}
