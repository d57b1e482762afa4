package dev.stet.core.rules.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;

/** Keeps adjacent rows that are padded to a shared column. Groups the rows first, then finds the columns. */
public final class ColumnsRule implements Rule {
	/** Across blank lines, two rows may meet by chance. */
	private static final int FEWEST_ROWS_APART = 3;

	@Override
	public RuleId id() {
		return RuleId.COLUMNS;
	}

	/** Padded rows, whose clauses are kept whole. */
	@Override
	public void markNeeded(Source source, Settings settings, BitSet tokens) {
		for (int token = 1; token < source.count(); token++) {
			if (Row.isPadded(source, token) && !Row.at(source, token).isComment()) {
				tokens.set(source.firstOnLine(token), source.lastOnLine(token) + 1);
				token = source.lastOnLine(token);
			}
		}
	}

	@Override
	public List<Region> find(Page page) {
		List<Region> regions = new ArrayList<>();
		BitSet taken = new BitSet();
		forEachTable(page, (table, further) -> {
			regions.add(table.region(further));
			Stream.concat(table.rows().stream(), further.stream()).forEach(row -> taken.set(row.first()));
		});
		regions.addAll(PairedRows.find(page, taken));
		regions.addAll(StatementRows.find(page));
		return regions;
	}

	/** Gives each table with the further rows that share one of its columns. */
	static void forEachTable(Page page, BiConsumer<Table, List<Row>> action) {
		List<Table> tables = new ArrayList<>();
		// Marked code says nothing about its neighbours, however it is padded.
		for (List<Row> block : blocks(page.source(), page.settings().columns(), page.marked())) {
			addTables(page, block, SharedColumn.in(page, block), tables);
		}
		BitSet taken = new BitSet();
		tables.forEach(table -> table.rows().forEach(row -> taken.set(row.first())));
		int adjacent = tables.size();
		for (List<Row> block : rowsApart(page, taken)) {
			addTables(page, block,
					SharedColumn.in(page, block).stream()
							.filter(column -> column.tokenByRow().size() >= FEWEST_ROWS_APART
									&& column.verdict().has(Evidence.PADDED_ROWS))
							.toList(),
					tables);
		}
		tables.subList(adjacent, tables.size()).forEach(table -> table.rows().forEach(row -> taken.set(row.first())));
		tables.forEach(table -> action.accept(table, new FurtherRows(page, table, taken).find()));
	}

	/** Columns that span the same rows make one table. */
	private static void addTables(Page page, List<Row> block, List<SharedColumn> found, List<Table> tables) {
		List<SharedColumn> columns = found.stream()
				.sorted(Comparator.comparingInt(column -> column.tokenByRow().firstKey())).toList();
		int from = 0;
		int lastRow = -1;
		for (int i = 0; i < columns.size(); i++) {
			lastRow = Math.max(lastRow, columns.get(i).tokenByRow().lastKey());
			if (i + 1 == columns.size() || columns.get(i + 1).tokenByRow().firstKey() > lastRow) {
				Table.of(page, block, columns.subList(from, i + 1)).ifPresent(tables::add);
				from = i + 1;
			}
		}
	}

	/** The runs of equally deep rows that have a blank line between each two, and are in no table yet. */
	private static List<List<Row>> rowsApart(Page page, BitSet taken) {
		Source source = page.source();
		List<List<Row>> runs = new ArrayList<>();
		List<Row> run = new ArrayList<>();
		for (int first = 0; first < source.count(); first = source.lastOnLine(first) + 1) {
			Row row = Row.at(source, first);
			boolean free = !taken.get(first) && !page.marked().get(first) && !row.isComment();
			if (!run.isEmpty() && !(free && source.followsBlankLine(first) && row.indent() == run.get(0).indent())) {
				if (run.size() >= FEWEST_ROWS_APART) {
					runs.add(List.copyOf(run));
				}
				run.clear();
			}
			if (free) {
				run.add(row);
			}
		}
		if (run.size() >= FEWEST_ROWS_APART) {
			runs.add(run);
		}
		return runs;
	}

	/** The runs of unmarked code rows that hold any padding. */
	private static List<List<Row>> blocks(Source source, Settings.Columns options, BitSet marked) {
		List<List<Row>> blocks = new ArrayList<>();
		List<Row> block = new ArrayList<>();
		boolean padded = false;
		for (int first = 0; first < source.count(); first = source.lastOnLine(first) + 1) {
			Row row = Row.at(source, first);
			// A blank line that sets off a comment belongs to the comment.
			boolean ends = row.isComment() ? options.commentLineEnds() && !continuesComment(source, block, first)
					: options.blankLineEnds() && first > 0 && source.followsBlankLine(first);
			if (ends || marked.get(first)) {
				if (padded) {
					blocks.add(List.copyOf(block));
				}
				block.clear();
				padded = false;
			}
			if (!row.isComment() && !marked.get(first)) {
				block.add(row);
				for (int token = first + 1; token <= row.last() && !padded; token++) {
					padded = Row.isPadded(source, token);
				}
			}
		}
		if (padded) {
			blocks.add(block);
		}
		return blocks;
	}

	private static boolean continuesComment(Source source, List<Row> block, int comment) {
		return !block.isEmpty()
				&& source.withTrailingComments(source.lastCodeOnLine(block.get(block.size() - 1).first())) >= comment;
	}
}
