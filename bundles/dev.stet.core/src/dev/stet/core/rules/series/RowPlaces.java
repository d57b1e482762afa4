package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;
import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;

/** Where the rows of a series begin. A row is moved only if it lines up with nothing and its siblings agree. */
final class RowPlaces {
	/** One row in so many may miss a column that the ends of the others share. */
	private static final int ROWS_PER_ODD_END = 6;

	private static final Pattern CLOSING_TEXT = Pattern.compile("[\"'](?:\\s|\\\\[nrt])*+(?:</|[)\\]}>])");

	private final Page page;
	private final Source source;
	private final Series series;
	private final int rowCount;
	private final int base;
	private final int edge;
	/** The first item of each row that begins a later line of the clause. */
	private final List<Item> rows;
	private final Map<Integer, List<Item>> byColumn = new TreeMap<>();

	/** @param edge the column where the clause begins */
	RowPlaces(Page page, Clause clause, Wrapping wrapping, int edge) {
		this.page = page;
		this.edge = edge;
		source = page.source();
		series = wrapping.series();
		rowCount = wrapping.rows();
		base = source.indent(clause.first());
		rows = IntStream.range(0, rowCount).mapToObj(wrapping::firstOfRow)
				.filter(item -> lineOf(item) > clause.first() && beginsLine(item)).toList();
		rows.forEach(row -> byColumn.computeIfAbsent(indent(row), unused -> new ArrayList<>()).add(row));
	}

	/** A later item may have its operator, dot or comma before it. */
	private boolean beginsLine(Item item) {
		int mostBefore = item.first() == series.first() ? 0 : 1;
		return item.first() - lineOf(item) <= mostBefore && !source.isComment(lineOf(item));
	}

	/** Tells of each row that has to move, and of the first token of each that was placed on purpose. */
	void read(Consumer<Part.Mend> misplaced, IntConsumer placed) {
		if (byColumn.size() < 2) {
			return;
		}
		boolean rightAligned = endsLineUp();
		for (int i = 0; i < rows.size(); i++) {
			Item row = rows.get(i);
			Optional<Item> atBracket = modelAtBracket(row);
			if (atBracket.isEmpty() && indent(row) >= edge && rowsAt(indent(row)).size() > 1) {
				continue;
			} else if (rightAligned || linesUp(i)) {
				placed.accept(lineOf(row));
			} else {
				atBracket.or(() -> modelOfSiblings(row))
						.ifPresent(model -> misplaced.accept(new Part.Mend(lineOf(row), lineOf(model))));
			}
		}
	}

	/** Rows that miss their bracket by one column agree only with each other, if another row does hang from it. */
	private Optional<Item> modelAtBracket(Item row) {
		int bracket = source.column(series.first());
		boolean justMisses = source.startsLine(row.first()) && Math.abs(indent(row) - bracket) == 1;
		return !justMisses || series.sort().mayNest() || source.startsLine(series.first()) ? Optional.empty()
				: rowsAt(bracket).stream().findFirst();
	}

	private Optional<Item> modelOfSiblings(Item row) {
		boolean leftOfClause = indent(row) < edge;
		// Of two rows, neither is the odd one.
		if (!leftOfClause && rowCount < SureSigns.FEWEST_ROWS) {
			return Optional.empty();
		}
		List<List<Item>> others = byColumn.values().stream()
				.filter(group -> group.get(0) != row && indent(group.get(0)) >= edge).toList();
		if (leftOfClause || lostItsDepth(row)) {
			int strays = rowsAt(indent(row)).size();
			return soleColumn(others).filter(group -> group.size() > strays || leftOfClause && strays == 1)
					.map(group -> group.get(0));
		}
		Predicate<List<Item>> agreed = group -> group.size() > 1 || isWellPlaced(group.get(0)) && !isWellPlaced(row);
		List<List<Item>> near = others.stream().filter(group -> isNear(group.get(0), row)).toList();
		List<List<Item>> oneOff = near.stream().filter(agreed)
				.filter(group -> Math.abs(indent(group.get(0)) - indent(row)) == 1).toList();
		// Where rows nest, several depths close together are steps. Elsewhere they are further typos.
		List<List<Item>> rivals = series.sort().mayNest() ? near : near.stream().filter(agreed).toList();
		return soleColumn(oneOff.isEmpty() ? rivals : oneOff).filter(agreed).map(group -> group.get(0));
	}

	private static Optional<List<Item>> soleColumn(List<List<Item>> groups) {
		return groups.size() == 1 ? Optional.of(groups.get(0)) : Optional.empty();
	}

	/** One plain argument is flush with its statement. In a chain or a sum, that can close a nested part. */
	private boolean lostItsDepth(Item row) {
		boolean isPlain = !series.sort().mayNest() || series.sort() == Series.Sort.CONCATENATION && !mayEndNesting(row);
		return indent(row) == base && isPlain && row != rows.get(0) && source.onOneLine(row.first(), row.last());
	}

	/** Its text begins with a closing bracket or tag. */
	private boolean mayEndNesting(Item row) {
		return CLOSING_TEXT.matcher(source.text(row.first())).lookingAt();
	}

	/** Rows that begin differently, such as those of a question mark and a colon, may have columns of their own. */
	private boolean isNear(Item model, Item row) {
		int depth = indent(model) - base;
		// A statement may nest by smaller steps than its file.
		int level = depth > 1 ? Math.min(page.habits().unit(), depth) : page.habits().unit();
		return Math.abs(indent(row) - indent(model)) < level && lead(model).equals(lead(row));
	}

	private String lead(Item row) {
		return source.startsLine(row.first()) ? "" : source.text(row.first() - 1);
	}

	/** Whole levels deep, or below the same token on the line where the series begins. */
	private boolean isWellPlaced(Item row) {
		int start = series.opener() >= 0 ? series.opener() : series.first();
		int line = lineOf(row);
		boolean belowItsLike = source.line(start) < source.line(line) && IntStream
				.rangeClosed(start, source.lastOnLine(start))
				.anyMatch(token -> source.column(token) == source.column(line) && source.is(token, source.text(line)));
		return belowItsLike || hangsFromFirstItem(row)
				|| (indent(row) - source.indent(start)) % page.habits().unit() == 0;
	}

	private boolean hangsFromFirstItem(Item row) {
		return row.first() != series.first() && source.column(row.first()) == source.column(series.first());
	}

	private boolean linesUp(int index) {
		Item row = rows.get(index);
		boolean hangs = hangsFromFirstItem(row) && !source.startsLine(series.first());
		return hangs || rows.subList(Math.max(0, index - 1), Math.min(rows.size(), index + 2)).stream()
				.filter(other -> indent(other) != indent(row))
				.anyMatch(other -> startsLineUp(row, other) || literalsEndAlike(row, other) || cellsLineUp(row, other));
	}

	/** As {@code b} does below the {@code a} of {@code !a}, {@code (a} or {@code + a}. */
	private boolean startsLineUp(Item row, Item other) {
		return starts(row).anyMatch(column -> starts(other).anyMatch(theirs -> theirs == column));
	}

	/** The columns of the row's spaced operator, and of its item before and after each sign or bracket. */
	private IntStream starts(Item row) {
		int word = row.first();
		while (word < row.last() && source.isAny(word, "(", "!", "-", "~") && !source.endsLine(word)) {
			word++;
		}
		boolean afterDot = !source.isSpaced(row.first());
		return IntStream.rangeClosed(lineOf(row), afterDot ? lineOf(row) : word).map(source::column);
	}

	/** Names end in one column by chance, as {@code rakes} and a {@code hoes} with a stray space do. */
	private boolean literalsEndAlike(Item row, Item other) {
		TokenKind kind = source.kind(row.last());
		return (kind == TokenKind.NUMBER || kind == TokenKind.STRING && !series.sort().mayNest())
				&& source.endColumn(row.last()) == source.endColumn(other.last());
	}

	/** Whether a cell after padding has its match in the other row. */
	private boolean cellsLineUp(Item row, Item other) {
		int theirs = other.first() + 1;
		int theirLast = source.lastOnLine(other.first());
		for (int token = row.first() + 1; token <= source.lastOnLine(row.first()) && theirs <= theirLast; token++) {
			while (theirs < theirLast && source.column(theirs) < source.column(token)) {
				theirs++;
			}
			if (source.column(theirs) == source.column(token) && (source.isPadded(token) || source.isPadded(theirs))) {
				return true;
			}
		}
		return false;
	}

	private boolean endsLineUp() {
		int fewest = rows.size() - rows.size() / ROWS_PER_ODD_END;
		return Stream.<ToIntFunction<Item>>of(row -> source.endColumn(row.last()), row -> source.endColumn(row.first()))
				.flatMap(end -> rows.stream().collect(Collectors.groupingBy(end::applyAsInt, Collectors.counting()))
						.values().stream())
				.anyMatch(count -> count >= fewest);
	}

	private List<Item> rowsAt(int column) {
		return byColumn.getOrDefault(column, List.of());
	}

	private int lineOf(Item row) {
		return source.firstOnLine(row.first());
	}

	private int indent(Item row) {
		return source.indent(row.first());
	}
}
