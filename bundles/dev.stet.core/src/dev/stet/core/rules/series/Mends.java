package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Kind;
import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Source;

/** Finds the rows of a kept clause whose indentation has slipped. */
final class Mends {
	/** One row in so many may miss a column that the ends of the others share. */
	private static final int ROWS_PER_ODD_END = 6;

	private final Page page;
	private final Source source;
	private final Clause clause;
	private final int base;
	private final Map<Integer, Part.Mend> found = new TreeMap<>();

	private Mends(Page page, Clause clause) {
		this.page = page;
		this.source = page.source();
		this.clause = clause;
		base = source.indent(clause.first());
	}

	/** None if the clause is marked, or pinned by the settings. */
	static List<Part.Mend> in(Page page, Clause clause) {
		boolean marked = !page.marked().get(clause.first(), clause.last() + 1).isEmpty();
		return marked || !page.settings().moves() ? List.of() : slipsIn(page, clause);
	}

	static List<Part.Mend> slipsIn(Page page, Clause clause) {
		Source source = page.source();
		Mends mends = new Mends(page, clause);
		List<Integer> lines = clause.breaks().stream()
				.filter(token -> !source.isComment(token) && source.kind(token) != Kind.TEXT_BLOCK).toList();
		int home = mends.home();
		if (mends.base == 0 && home > 0 && lines.stream().allMatch(line -> source.column(line) == 0)) {
			return clause.breaks().stream().filter(token -> source.kind(token) != Kind.TEXT_BLOCK)
					.map(line -> new Part.Mend(line, -1)).toList();
		}
		int edge = Math.min(mends.base, home);
		clause.series().forEach(series -> mends.read(new Wrapping(page, series), edge));
		lines.stream().filter(line -> source.column(line) < edge && source.kind(line) != Kind.CLOSER)
				.forEach(line -> mends.found.putIfAbsent(line, new Part.Mend(line, -1)));
		return List.copyOf(mends.found.values());
	}

	/** The depth that its block suggests for the clause, in case its own first line is what has slipped. */
	private int home() {
		int opener = source.enclosing(clause.first());
		return opener < 0 ? 0
				: source.indent(source.partner(opener)) + Math.min(page.habits().unit(), page.profile().indentWidth());
	}

	private void read(Wrapping series, int edge) {
		List<Item> rows = IntStream.range(0, series.rows()).mapToObj(series::firstOfRow)
				.filter(item -> source.firstOnLine(item.first()) > clause.first()
						&& item.first() - source.firstOnLine(item.first()) <= 1
						&& !source.isComment(source.firstOnLine(item.first()))
						&& (item != series.item(0) || source.startsLine(item.first())))
				.toList();
		Map<Integer, List<Item>> byColumn = new TreeMap<>();
		rows.forEach(row -> byColumn.computeIfAbsent(source.indent(row.first()), unused -> new ArrayList<>()).add(row));
		if (byColumn.size() < 2 || endsLineUp(rows)) {
			return;
		}
		for (int i = 0; i < rows.size(); i++) {
			Item row = rows.get(i);
			int column = source.indent(row.first());
			boolean left = column < edge;
			// Of two rows, neither is the odd one.
			if (!left && (series.rows() < SureSigns.FEWEST_ROWS || byColumn.getOrDefault(column, List.of()).size() > 1
					|| cellsLineUp(rows, i))) {
				continue;
			}
			ToIntFunction<List<Item>> weight = some -> 2 * some.size() + (isWellPlaced(series, some.get(0)) ? 1 : 0);
			int own = left ? 0 : weight.applyAsInt(List.of(row));
			byColumn.values().stream()
					.filter(others -> weight.applyAsInt(others) > own && canBeModel(others.get(0), row, edge))
					.max(Comparator.comparingInt(weight)).ifPresent(others -> {
						int line = source.firstOnLine(row.first());
						found.put(line, new Part.Mend(line, source.firstOnLine(others.get(0).first())));
					});
		}
	}

	/** Rows that begin differently, such as those of a question mark and a colon, may have columns of their own. */
	private boolean canBeModel(Item model, Item row, int edge) {
		int column = source.indent(model.first());
		int own = source.indent(row.first());
		// A statement may nest by smaller steps than its file.
		int level = column - base > 1 ? Math.min(page.habits().unit(), column - base) : page.habits().unit();
		return column >= edge && (own < edge || Math.abs(own - column) < level
				&& source.column(model.first()) != source.column(row.first()) && lead(model).equals(lead(row)));
	}

	private String lead(Item row) {
		return source.startsLine(row.first()) ? "" : source.text(row.first() - 1);
	}

	/** Whole levels deep, or below something on the line where the series begins. */
	private boolean isWellPlaced(Wrapping series, Item row) {
		int start = series.series().opener() >= 0 ? series.series().opener() : series.series().first();
		if (!source.startsLine(series.series().first())
				&& source.column(row.first()) == source.column(series.series().first())) {
			return true;
		}
		int line = source.firstOnLine(row.first());
		return (source.column(line) - source.indent(start)) % page.habits().unit() == 0 || source.line(start) < source.line(line)
				&& IntStream.rangeClosed(start, source.lastOnLine(start)).anyMatch(token -> source.column(token) == source.column(line)
						&& source.is(token, source.text(line)));
	}

	private boolean endsLineUp(List<Item> rows) {
		return Stream.<ToIntFunction<Item>>of(row -> source.endColumn(row.last()), row -> source.endColumn(row.first()))
				.anyMatch(end -> rows.stream().collect(Collectors.groupingBy(end::applyAsInt, Collectors.counting())).values().stream()
						.anyMatch(count -> count >= rows.size() - rows.size() / ROWS_PER_ODD_END));
	}

	/** Whether a number's end, or a cell after padding, has its match in the row above or below. */
	private boolean cellsLineUp(List<Item> rows, int index) {
		Item row = rows.get(index);
		for (Item other : rows.subList(Math.max(0, index - 1), Math.min(rows.size(), index + 2))) {
			if (other == row) {
				continue;
			} else if (source.kind(row.last()) == Kind.NUMBER
					&& source.endColumn(row.last()) == source.endColumn(other.last())) {
				return true;
			}
			int theirs = other.first() + 1;
			for (int token = row.first() + 1; token <= source.lastOnLine(row.first()); token++) {
				while (theirs < source.lastOnLine(other.first()) && source.column(theirs) < source.column(token)) {
					theirs++;
				}
				if (theirs <= source.lastOnLine(other.first()) && source.column(theirs) == source.column(token)
						&& (source.isPadded(token) || source.isPadded(theirs))) {
					return true;
				}
			}
		}
		return false;
	}
}
