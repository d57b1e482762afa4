package dev.stet.core.rules.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Hanging;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.ColumnKind;
import dev.stet.core.settings.ColumnMode;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;

/** Turns the columns that span the same rows into a region, with or without the rows that an edit left out of line. */
final class Table {
	private final Page page;
	private final Source source;
	private final List<Row> block;
	private final List<SharedColumn> columns;
	private final boolean repairs;
	private final SortedSet<Integer> rigidRows = new TreeSet<>();
	private final SortedSet<Integer> allRows = new TreeSet<>();
	private final List<Part> parts = new ArrayList<>();
	private final Set<Clause> keptClauses = new HashSet<>();
	private final Verdict verdict = new Verdict();
	private int first = Integer.MAX_VALUE;
	private int last;

	private Table(Page page, List<Row> block, List<SharedColumn> columns) {
		this.page = page;
		this.source = page.source();
		this.block = block;
		this.repairs = page.settings().columns().mode() == ColumnMode.REPAIR;
		this.columns = Stream
				.concat(columns.stream(), repairs ? columns.get(0).unpaddedCompanions(page).stream() : Stream.empty())
				.sorted(Comparator.comparingInt(SharedColumn::position)).toList();
	}

	static Optional<Table> of(Page page, List<Row> block, List<SharedColumn> columns) {
		Table table = new Table(page, block, columns);
		for (SharedColumn column : table.columns) {
			NavigableMap<Integer, Integer> strays = column.strays();
			column.verdict().evidence().forEach(table.verdict::note);
			table.verdict.noteIf(
					!strays.isEmpty() && page.profile().alignsColumns() && isAlignedByProfile(column.role()),
					Evidence.ALIGNED_BY_PROFILE);
			table.take(column, strays);
		}
		table.allRows.addAll(table.rigidRows);
		return page.keeps(RuleId.COLUMNS, block.get(table.allRows.first()).first(),
				block.get(table.allRows.last()).last(), table.verdict.noteIf(table.isTooLong(), Evidence.TOO_LONG))
						? Optional.of(table)
						: Optional.empty();
	}

	List<Row> rows() {
		return allRows.stream().map(block::get).toList();
	}

	/** From left to right, with those that have too little padding to count by themselves. */
	List<Lineup> lineups(List<Row> further) {
		Set<Integer> seen = new HashSet<>();
		Stream<Row> rows = Stream.concat(rows().stream(), further.stream().filter(block::contains));
		Stream<SharedColumn> padded = rows
				.flatMap(row -> row.paddedTokens().filter(token -> !seen.contains(token) && !hasColumnAt(token))
						.mapToObj(token -> SharedColumn.through(block, block.indexOf(row), token)));
		Stream<SharedColumn> unpadded = columns.stream().flatMap(column -> column.fullCompanions(page).stream());
		return Stream.concat(columns.stream(), Stream.concat(unpadded, padded))
				.filter(column -> seen.addAll(column.tokenByRow().values()))
				.sorted(Comparator.comparingInt(SharedColumn::position)).map(column -> lineup(column, further))
				.toList();
	}

	private Lineup lineup(SharedColumn column, List<Row> further) {
		Stream<Integer> more = further.stream().flatMap(row -> row.paddedTokens().filter(column::wouldHold).boxed());
		return new Lineup(source, Stream.concat(column.tokenByRow().values().stream(), more).sorted().toList(),
				column.isRightAligned());
	}

	boolean hasColumnAt(int token) {
		return columns.stream().anyMatch(column -> column.wouldHold(token));
	}

	Region region(List<Row> further) {
		if (parts.stream().anyMatch(Part.Column.class::isInstance)) {
			allRows.forEach(this::tieContinuedComment);
		}
		allRows.forEach(index -> keep(block.get(index), allRows.contains(index - 1), rigidRows.contains(index)));
		further.forEach(row -> keep(row, false, true));
		Supplier<String> wording = () -> allRows.size() + further.size() + " rows with aligned "
				+ columns.stream().map(column -> column.role().plural).distinct().collect(Collectors.joining(", "));
		return Region.judged(RuleId.COLUMNS, verdict, wording, source.start(first), source.end(last), parts)
				.amongNeighbours();
	}

	private static boolean isAlignedByProfile(Role role) {
		return role.kind != ColumnKind.ARGUMENTS && role.kind != ColumnKind.COMMENTS;
	}

	/** A single padded token does not excuse a row that runs past the margin. */
	private boolean isTooLong() {
		return columns.stream().flatMap(column -> column.tokenByRow().values().stream())
				.filter(token -> Row.isPadded(source, token)).limit(2).count() < 2
				&& !rigidRows.stream().allMatch(row -> page.fits(block.get(row).first()));
	}

	private void take(SharedColumn column, NavigableMap<Integer, Integer> strays) {
		NavigableMap<Integer, Integer> members = new TreeMap<>(column.tokenByRow());
		rigidRows.addAll(members.keySet());
		// More rows out of line than in it were never one aligned block.
		boolean repaired = repairs && !column.isRightAligned() && strays.size() <= members.size();
		strays.forEach((row, token) -> {
			if (repaired && isWholeOnItsLine(block.get(row))) {
				members.put(row, token);
				allRows.add(row);
			} else if (source.isPadded(token) && !block.get(row).isCrammed()) {
				rigidRows.add(row);
			}
		});
		boolean movesAsOne = members.keySet().stream().mapToInt(row -> block.get(row).indent()).distinct().count() == 1;
		if (!column.isRightAligned() && (repaired || !movesAsOne)) {
			byStatement(members.values()).stream().filter(tokens -> tokens.size() > 1)
					.forEach(tokens -> parts.add(new Part.Column(withContinuedComments(tokens), repaired)));
		}
	}

	/**
	 * A column that runs through the rows of a wrapped statement belongs to that statement. It meets the next one's by
	 * chance, so neither may be padded to follow the other. Only comments are lined up across all kinds of rows.
	 */
	private Collection<List<Integer>> byStatement(Collection<Integer> tokens) {
		Set<Clause> wrapped = new HashSet<>();
		for (int token : tokens) {
			Clause clause = page.syntax().clauseOf(token);
			if (clause != null && !source.isComment(token) && source.line(token) > source.line(clause.first())) {
				wrapped.add(clause);
			}
		}
		return tokens.stream().collect(Collectors.groupingBy(token -> {
			Clause clause = page.syntax().clauseOf(token);
			return clause != null && wrapped.contains(clause) ? clause.first() : -1;
		}, TreeMap::new, Collectors.toList())).values();
	}

	private boolean isWholeOnItsLine(Row row) {
		Clause clause = page.syntax().clauseOf(source.nextCode(row.first() - 1));
		return page.fits(row.first()) && (clause == null || !spansLines(clause) || clause.first() < row.first());
	}

	private boolean spansLines(Clause clause) {
		return source.line(clause.first()) < source.line(clause.last());
	}

	private List<Integer> withContinuedComments(Collection<Integer> members) {
		List<Integer> tokens = new ArrayList<>();
		for (int member : members) {
			int end = source.isComment(member) ? source.withTrailingComments(member) : member;
			for (int token = member; token <= end; token++) {
				if (token == member || source.startsLine(token)) {
					tokens.add(token);
				}
			}
		}
		return tokens;
	}

	/** Padding pushes a trailing comment to the right, and the lines that continue it must follow. */
	private void tieContinuedComment(int index) {
		int comment = block.get(index).last();
		List<Integer> lines = withContinuedComments(List.of(comment));
		if (lines.size() > 1 && lines.stream().allMatch(line -> source.column(line) == source.column(comment))) {
			parts.add(new Part.Column(lines, false));
		}
	}

	private void keep(Row row, boolean belowAnother, boolean rigid) {
		int end = source.withTrailingComments(source.lastCodeOnLine(row.first()));
		parts.add(new Part.RowStart(row.first(),
				belowAnother && source.line(row.first()) == source.endLine(row.first() - 1) + 1));
		add(rigid ? Part.Shape.rigid(row.first(), end) : Part.Shape.tidy(row.first(), end));
		Hanging.statementsBelowCase(source, row.first()).ifPresent(this::add);
		for (int token = row.first(); token <= row.last(); token++) {
			Clause clause = page.syntax().clauseOf(token);
			if (clause != null && spansLines(clause) && keptClauses.add(clause)) {
				add(page.shapeOf(clause));
			}
		}
	}

	private void add(Part.Shape shape) {
		parts.add(shape);
		first = Math.min(first, shape.first());
		last = Math.max(last, shape.last());
	}
}
