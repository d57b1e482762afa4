package dev.stet.core.rules.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import dev.stet.core.source.Source;

/**
 * Tells the padding that lines something up from stray spaces, in rows that are kept anyway. It asks for less than
 * {@link ColumnsRule} does, since the rows are known to be laid out by hand.
 */
public final class PaddedCells {
	/**
	 * A column, and the padded tokens that belong in it but miss it.
	 */
	public record Cells(Lineup lineup, List<Integer> strays) {
	}

	/** So many tokens do not meet by chance. */
	private static final int MANY = 3;

	private final Source source;
	private final List<Row> block;
	private final Set<Integer> seen = new HashSet<>();

	private PaddedCells(Source source, List<Row> block) {
		this.source = source;
		this.block = block;
	}

	/**
	 * @param rows    from the top
	 * @param unusual whether the space before a token is not the profile's
	 */
	public static List<Cells> in(Source source, List<Row> rows, IntPredicate unusual) {
		List<Cells> found = new ArrayList<>();
		int from = 0;
		for (int i = 1; i <= rows.size(); i++) {
			if (i == rows.size() || areApart(rows.get(i - 1), rows.get(i))) {
				found.addAll(new PaddedCells(source, rows.subList(from, i)).find(unusual));
				from = i;
			}
		}
		return found;
	}

	/** Comments and blank lines do not count. */
	private static boolean areApart(Row above, Row below) {
		Source source = above.source();
		int next = source.nextCode(above.last());
		for (int skipped = 0; skipped < Row.MOST_SKIPPED && next < below.first(); skipped++) {
			next = source.nextCode(source.lastOnLine(next));
		}
		return next < below.first();
	}

	private List<Cells> find(IntPredicate unusual) {
		List<SharedColumn> columns = new ArrayList<>();
		for (int row = 0; row < block.size(); row++) {
			for (int token = block.get(row).first() + 1; token <= block.get(row).last(); token++) {
				if (unusual.test(token) && !seen.contains(token)) {
					columnThrough(row, token).ifPresent(column -> {
						seen.addAll(column.tokenByRow().values());
						columns.add(column);
					});
				}
			}
		}
		return columns.stream().map(column -> new Cells(
				new Lineup(source, withoutChance(column.tokenByRow()), column.isRightAligned()),
				column.strays().values().stream().filter(token -> source.isPadded(token) && seen.add(token)).toList()))
				.filter(cells -> !cells.lineup().tokens().isEmpty()).toList();
	}

	/**
	 * A token with no padding and no neighbour in the column is there by chance, and must not be padded to follow it.
	 */
	private List<Integer> withoutChance(Map<Integer, Integer> tokens) {
		IntPredicate hasNeighbour = row -> tokens.containsKey(row - 1) && followsDirectly(row)
				|| tokens.containsKey(row + 1) && followsDirectly(row + 1);
		return tokens.entrySet().stream().filter(
				cell -> tokens.size() < MANY || source.isPadded(cell.getValue()) || hasNeighbour.test(cell.getKey()))
				.map(Map.Entry::getValue).toList();
	}

	private boolean followsDirectly(int row) {
		return source.nextCode(block.get(row - 1).last()) >= block.get(row).first();
	}

	private Optional<SharedColumn> columnThrough(int row, int token) {
		SharedColumn byStart = SharedColumn.through(block, row, token);
		SharedColumn byEnd = SharedColumn.byEndThrough(block, row, token);
		boolean startsAlike = source.isSpaced(token) && isMeant(byStart, row);
		// As the -1 does in "{ 2, 1 }" above "{ 0,-1 }".
		boolean fillsItsGap = source.isNumber(Lineup.endOfCell(source, token))
				&& source.is(source.enclosing(token), "{");
		boolean endsAlike = (source.isSpaced(token) || fillsItsGap) && isMeant(byEnd, row);
		if (endsAlike && (!startsAlike || byEnd.tokenByRow().size() > byStart.tokenByRow().size())) {
			return Optional.of(byEnd);
		}
		return startsAlike ? Optional.of(byStart) : Optional.empty();
	}

	private boolean isMeant(SharedColumn column, int row) {
		Map<Integer, Integer> tokens = column.tokenByRow();
		// With equal gaps that are too wide, as in "( a" above "( b", the rows line up without them too.
		boolean needed = tokens.values().stream().map(token -> source.column(token) - source.endColumn(token - 1))
				.distinct().count() > 1;
		long padded = tokens.values().stream().filter(source::isPadded).count();
		if (padded > 1 || tokens.size() < 2 || !needed) {
			return padded > 1;
		}
		int seed = tokens.getOrDefault(row, -1);
		// A bracket meets a comma by chance.
		IntPredicate isLike = token -> !source.isCloser(seed) || source.is(token, source.text(seed));
		return tokens.size() >= MANY && padded > 0 || tokens.entrySet().stream().anyMatch(
				other -> other.getKey() != row && Math.abs(other.getKey() - row) <= 2 && isLike.test(other.getValue()));
	}

	/**
	 * Whether it lines up with the row next to it although it is in no column: with the same token, or with the row's
	 * start, as {@code a} does in {@code if (   a} above {@code && b}.
	 */
	public static boolean meetsNeighbour(Source source, int token) {
		Row own = Row.at(source, token);
		boolean followsOperator = token == own.first() + 1 && source.isSymbol(own.first());
		return IntStream.of(own.first() - 1, own.last() + 1).filter(other -> other >= 0 && other < source.count())
				.mapToObj(other -> Row.at(source, other)).anyMatch(row -> meets(source, token, row, followsOperator));
	}

	private static boolean meets(Source source, int token, Row row, boolean anywhere) {
		int match = row.startingAt(source.column(token));
		boolean afterOperator = match == row.first() + 1 && source.isSymbol(row.first());
		boolean endsWithFirst = source.isNumber(token)
				&& source.endColumn(Lineup.endOfCell(source, row.first())) == source.endColumn(token);
		boolean isMet = match >= 0 && (anywhere || source.is(match, source.text(token)));
		return isMet || afterOperator || endsWithFirst;
	}
}
