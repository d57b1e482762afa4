package dev.stet.core.rules.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.ColumnKind;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Source;

/** Tokens of one role that stand below each other in a block of rows, some of them padded to get there. */
final class SharedColumn {
	/** A deeper row, such as a wrapped line or the body of a case, counts for less. */
	private static final double DEEPER_ROW = 0.25;

	private final Source source;
	private final List<Row> block;
	private final Role role;
	private final int seedRow;
	private final int seed;
	private final boolean byEnd;
	private final NavigableMap<Integer, Integer> tokenByRow = new TreeMap<>();
	private final Verdict verdict = new Verdict();

	private SharedColumn(List<Row> block, int seedRow, int seed, boolean byEnd) {
		this.source = block.get(seedRow).source();
		this.block = block;
		this.role = Role.of(source, seed);
		this.seedRow = seedRow;
		this.seed = seed;
		this.byEnd = byEnd;
		tokenByRow.put(seedRow, seed);
		grow(-1);
		grow(1);
	}

	/** The columns of a block that count under the page's settings. */
	static List<SharedColumn> in(Page page, List<Row> block) {
		Source source = page.source();
		List<SharedColumn> columns = new ArrayList<>();
		int offset = block.get(0).first();
		BitSet seen = new BitSet();
		for (int row = 0; row < block.size(); row++) {
			for (int token = block.get(row).first() + 1; token <= block.get(row).last(); token++) {
				if (seen.get(token - offset) || !canBeginColumn(page, block.get(row), token)) {
					continue;
				}
				SharedColumn column = new SharedColumn(block, row, token, false);
				if (source.isNumber(column.number(token)) || source.isWord(token) || source.isString(token)) {
					SharedColumn rightAligned = new SharedColumn(block, row, token, true);
					column = rightAligned.isLikelierThan(column) ? rightAligned : column;
				}
				column.tokenByRow.values().forEach(member -> seen.set(member - offset));
				if (page.keeps(RuleId.COLUMNS, token, token, column.judge(page))) {
					columns.add(column);
				}
			}
		}
		return columns;
	}

	private static boolean canBeginColumn(Page page, Row row, int token) {
		Source source = page.source();
		return Row.isPadded(source, token) && !isTabInBraces(source, token) && !row.isDoubleSpaced()
				&& page.settings().columns().kinds().contains(Role.of(source, token).kind);
	}

	/** The tokens that begin above and below this one, whether they count as a column or not. */
	static SharedColumn through(List<Row> block, int row, int token) {
		return new SharedColumn(block, row, token, false);
	}

	/** The same for the tokens that end above and below its end. */
	static SharedColumn byEndThrough(List<Row> block, int row, int token) {
		return new SharedColumn(block, row, token, true);
	}

	/** A tab that is typed for the space inside a block's braces meets the next row's at a tab stop by itself. */
	private static boolean isTabInBraces(Source source, int token) {
		int closer = source.is(token - 1, "{") ? source.partner(token - 1) : source.is(token, "}") ? token : -1;
		return source.is(closer - 1, ";") && source.start(token) - source.gapStart(token) == 1;
	}

	/** The further columns that this one's rows share without needing any padding for it. */
	List<SharedColumn> unpaddedCompanions(Page page) {
		return companions(page, token -> token > seed).stream()
				.filter(other -> other.tokenByRow.values().stream().noneMatch(source::isPadded)).toList();
	}

	/**
	 * All that they share on both sides, if no row is out of line. Names and types on the left are equally long by
	 * chance.
	 */
	List<SharedColumn> fullCompanions(Page page) {
		return companions(page, token -> token > seed || Role.of(source, token).kind != ColumnKind.DECLARATIONS)
				.stream().filter(other -> other.strays().subMap(tokenByRow.firstKey(), true, tokenByRow.lastKey(), true)
						.isEmpty())
				.toList();
	}

	private List<SharedColumn> companions(Page page, IntPredicate wanted) {
		List<SharedColumn> companions = new ArrayList<>();
		block.get(seedRow).slots().forEach((slot, token) -> {
			boolean usual = slot.role().isCommonlyAligned() && (slot.depth() == 0 || slot.role() == Role.COMMENT);
			if (usual && source.isSpaced(token) && page.settings().columns().kinds().contains(slot.role().kind)
					&& wanted.test(token)) {
				SharedColumn other = new SharedColumn(block, seedRow, token, false);
				if (other.tokenByRow.size() > 1) {
					companions.add(other);
				}
			}
		});
		return companions;
	}

	/** Words end in one column by chance more often than numbers do. */
	private boolean isLikelierThan(SharedColumn byStart) {
		boolean clearly = tokenByRow.size() > 2
				&& tokenByRow.values().stream().filter(source::isPadded).count() > byStart.tokenByRow.size();
		return tokenByRow.size() > byStart.tokenByRow.size() && (source.isNumber(number(seed)) || clearly);
	}

	private boolean hasCrammedRow() {
		return tokenByRow.keySet().stream().anyMatch(row -> block.get(row).isCrammed());
	}

	private int number(int token) {
		return Lineup.endOfCell(source, token);
	}

	private void grow(int direction) {
		double skipped = 0;
		for (int row = seedRow + direction; row >= 0 && row < block.size()
				&& skipped <= Row.MOST_SKIPPED && !endsAt(block.get(row)); row += direction) {
			int token = member(block.get(row));
			skipped = token < 0 ? skipped + (block.get(row).indent() > block.get(seedRow).indent() ? DEEPER_ROW : 1)
					: 0;
			if (token >= 0) {
				tokenByRow.put(row, token);
			}
		}
	}

	/** The statements of two methods meet by chance. Comments are lined up through a whole file. */
	private boolean endsAt(Row row) {
		return role != Role.COMMENT && row.closesMethod();
	}

	private int member(Row row) {
		int token = byEnd ? row.endingAt(source.endColumn(number(seed))) : row.startingAt(source.column(seed));
		if (token < 0 || byEnd && source.kind(token) != source.kind(number(seed)) || row.isDoubleSpaced()) {
			return -1;
		}
		if (byEnd && source.is(token - 1, "-") && !source.isSpaced(token) && token - 1 > row.first()) {
			token--;
		}
		return Role.of(source, token) == role && !isMethodBesideFields(row, token) ? token : -1;
	}

	/** With the same modifiers and type, its name is in the column without anyone's doing. */
	private boolean isMethodBesideFields(Row row, int token) {
		return role.kind == ColumnKind.DECLARATIONS && !source.isPadded(token) && row.declaresMethod()
				&& !block.get(seedRow).declaresMethod();
	}

	private Verdict judge(Page page) {
		if (tokenByRow.size() < page.settings().columns().minRows()) {
			return verdict.note(Evidence.TOO_FEW_ROWS);
		}
		long padded = tokenByRow.values().stream().filter(token -> Row.isPadded(source, token)).count();
		boolean paddingWasNeeded = tokenByRow.values().stream().mapToInt(token -> source.endColumn(token - 1))
				.distinct().count() > 1
				|| byEnd && tokenByRow.values().stream().mapToInt(source::column).distinct().count() > 1;
		if (!source.isPadded(seed) && !(byEnd && paddingWasNeeded)) {
			return verdict.note(Evidence.NEEDLESS_PADDING);
		} else if (padded == 1) {
			return judgeLonePadding();
		}
		boolean mayBeChance = !paddingWasNeeded && !role.isCommonlyAligned() && padded <= 2;
		return verdict.note(mayBeChance ? Evidence.NEEDLESS_PADDING : Evidence.PADDED_ROWS)
				.noteIf(!paddingWasNeeded && hasCrammedRow(), Evidence.CRAMMED);
	}

	/** One padded token may line up by chance. It needs a close, similar neighbour, and few rows that disagree. */
	private Verdict judgeLonePadding() {
		int reach = role.isCommonlyAligned() || byEnd ? 2 : 1;
		if (tokenByRow.subMap(seedRow - reach, true, seedRow + reach, true).keySet().stream()
				.noneMatch(this::isLikeNeighbour)) {
			return verdict.note(Evidence.NO_SIBLING);
		}
		NavigableMap<Integer, Integer> strays = role == Role.COMMENT ? new TreeMap<>() : strays();
		// It would have been lined up with the rows that begin as it does, not with the others.
		boolean chance = countBeginningAlike(strays) > 0 && countBeginningAlike(tokenByRow) == 1;
		return verdict.note(Evidence.LIKE_NEIGHBOUR).noteIf(
				chance || strays.size() > (role.isCommonlyAligned() ? tokenByRow.size() : 0),
				Evidence.ROWS_OUT_OF_LINE).noteIf(block.get(seedRow).isSloppy(), Evidence.CRAMMED);
	}

	private boolean isLikeNeighbour(int index) {
		Row row = block.get(seedRow);
		Row.Slot slot = row.slotOf(seed);
		Row between = block.get((seedRow + index) / 2);
		boolean bridged = role == Role.COMMENT || tokenByRow.size() > 2 || between.indent() > row.indent()
				|| between.tokenIn(slot) >= 0;
		boolean close = Math.abs(index - seedRow) == 1 || index != seedRow && bridged;
		return close && block.get(index).tokenIn(slot) == tokenByRow.getOrDefault(index, -1)
				&& isBuiltAlike(row, block.get(index));
	}

	/** The rows that have as many tokens before theirs as the seed's row has. */
	private long countBeginningAlike(Map<Integer, Integer> tokens) {
		return tokens.entrySet().stream()
				.filter(one -> one.getValue() - block.get(one.getKey()).first() == seed - block.get(seedRow).first())
				.count();
	}

	private boolean isBuiltAlike(Row row, Row other) {
		// An index is padded for the very tokens that it lacks, as in px[at ].
		boolean twins = row.last() - row.first() == other.last() - other.first()
				|| source.is(seed, "]") && source.is(row.first(), source.text(other.first()));
		return role == Role.COMMENT || row.indent() == other.indent() && (role.isCommonlyAligned() || twins);
	}

	Verdict verdict() {
		return verdict;
	}

	Role role() {
		return role;
	}

	boolean wouldHold(int token) {
		return Role.of(source, token) == role
				&& (byEnd ? source.endColumn(number(token)) == source.endColumn(number(seed))
						: source.column(token) == source.column(seed));
	}

	/** Whether it is the ends of its tokens that line up. */
	boolean isRightAligned() {
		return byEnd;
	}

	int position() {
		return source.column(seed);
	}

	NavigableMap<Integer, Integer> tokenByRow() {
		return tokenByRow;
	}

	/** The tokens that belong in this column by their place in their rows, but stand elsewhere. */
	NavigableMap<Integer, Integer> strays() {
		NavigableMap<Integer, Integer> strays = new TreeMap<>();
		Row.Slot slot = block.get(seedRow).slotOf(seed);
		for (int direction : new int[] { -1, 1 }) {
			for (int row = seedRow + direction; row >= 0 && row < block.size(); row += direction) {
				int token = tokenByRow.containsKey(row) || !resemblesSeed(block.get(row)) ? -1
						: block.get(row).tokenIn(slot);
				if (token >= 0) {
					strays.put(row, token);
				} else if (row < tokenByRow.firstKey() || row > tokenByRow.lastKey()) {
					break;
				}
			}
		}
		return strays;
	}

	private boolean resemblesSeed(Row row) {
		return row.resembles(block.get(seedRow), role);
	}
}
