package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

import dev.stet.core.rules.columns.Lineup;
import dev.stet.core.source.Source;

/** The present tokens that belong in a column of the earlier text. */
final class Cells {
	private final Counterparts counterparts;
	private final Source earlier;
	private final Source present;
	private final Lineup lineup;
	private final Lineup model;
	/** By the first token of their rows. */
	private final NavigableMap<Integer, Integer> cells = new TreeMap<>();
	/** Those whose padding the author has changed. */
	private final List<Integer> repadded = new ArrayList<>();
	private final Set<Integer> edited = new HashSet<>();

	Cells(Counterparts counterparts, Lineup lineup) {
		this.counterparts = counterparts;
		this.lineup = lineup;
		earlier = lineup.source();
		present = counterparts.present().source();
		boolean byPlace = hasPaddingInPlace();
		lineup.tokens().forEach(old -> addOld(old, byPlace ? argumentInPlaceOf(old) : presentCell(old)));
		List<Integer> inLine = movedTogether();
		model = inLine.isEmpty() ? lineup : new Lineup(present, inLine, lineup.rightAligned());
		if (inLine.isEmpty() && isGivenUp()) {
			cells.clear();
		}
		for (int cell : List.copyOf(cells.values())) {
			addNewRows(cell, -1);
			addNewRows(cell, 1);
		}
		if (inLine.isEmpty()) {
			cells.values().removeAll(Set.copyOf(repadded));
		}
	}

	/** The column that shows how to pad: the earlier one, unless the author has moved it. */
	Lineup model() {
		return model;
	}

	/** From the top. */
	List<Integer> tokens() {
		return List.copyOf(cells.values());
	}

	/** Whether its row is new, or has other tokens than before up to the cell. */
	boolean isEdited(int cell) {
		return edited.contains(cell);
	}

	private void addOld(int old, int cell) {
		if (!lineup.couldHold(present, cell) || cells.containsKey(present.firstOnLine(cell))) {
			return;
		}
		cells.put(present.firstOnLine(cell), cell);
		if (!head(present, cell).equals(head(earlier, old))) {
			edited.add(cell);
		}
		// One space after a new name is how a row is typed, and says nothing.
		boolean retyped = isEdited(cell) && !present.isPadded(cell);
		if (!retyped && !present.gap(cell).equals(earlier.gap(old))) {
			repadded.add(cell);
		}
	}

	private int presentCell(int old) {
		// After "a = this.b", the value begins with "this".
		int before = counterparts.presentOf(old - 1);
		return before >= 0 && lineup.couldHold(present, before + 1) ? before + 1 : counterparts.presentOf(old);
	}

	/** Arguments that were swapped have left all padding in its place. Then the place counts, and not the token. */
	private boolean hasPaddingInPlace() {
		return !lineup.tokens().stream().allMatch(this::isRowUnchanged) && lineup.tokens().stream().allMatch(
				old -> argumentInPlaceOf(old) >= 0 && present.gap(argumentInPlaceOf(old)).equals(earlier.gap(old)));
	}

	private int argumentInPlaceOf(int old) {
		int row = counterparts.presentRow(earlier.firstOnLine(old));
		return row < 0 ? -1 : lineup.argumentLike(old, present, row);
	}

	private boolean isRowUnchanged(int old) {
		int first = earlier.firstOnLine(old);
		int distance = counterparts.presentOf(first) - first;
		return IntStream.rangeClosed(first, earlier.lastOnLine(old))
				.allMatch(token -> counterparts.presentOf(token) == token + distance);
	}

	private List<String> head(Source source, int cell) {
		int end = lineup.rightAligned() ? Lineup.endOfCell(source, cell) + 1 : cell;
		return IntStream.range(source.firstOnLine(cell), end).mapToObj(source::text).toList();
	}

	/** Whether the author has changed most of the padding. */
	private boolean isGivenUp() {
		return !repadded.isEmpty() && repadded.size() * 2 >= lineup.tokens().stream().filter(earlier::isPadded).count();
	}

	/** The cells of the column that the author has moved most of the rows to; none if there is no such column. */
	private List<Integer> movedTogether() {
		int place = repadded.isEmpty() ? -1 : placeOf(repadded.get(0));
		List<Integer> inLine = cells.values().stream().filter(cell -> placeOf(cell) == place).toList();
		boolean isColumn = inLine.size() > 1 && inLine.size() * 2 >= cells.size()
				&& inLine.stream().anyMatch(present::isPadded);
		return isColumn && Set.copyOf(inLine).containsAll(repadded) ? inLine : List.of();
	}

	private int placeOf(int cell) {
		return lineup.rightAligned() ? present.endColumn(Lineup.endOfCell(present, cell)) : present.column(cell);
	}

	/** Goes on from a row, past comments, until a blank line or a row that was there before. */
	private void addNewRows(int known, int direction) {
		// Eclipse puts a blank line before each method that it generates.
		boolean isMethod = present.is(present.lastCodeOnLine(known), "}") && !present.isComment(known);
		for (int row = nextRow(known, direction, isMethod); row >= 0
				&& !cells.containsKey(row); row = nextRow(row, direction, isMethod)) {
			if (present.nextCode(row - 1) > present.lastOnLine(row)) {
				continue;
			}
			int cell = Lineup.tokenLike(present, known, row);
			if (present.column(row) != present.indent(known) || wasThere(cell >= 0 ? cell : row)) {
				return;
			}
			// A row with no comment does not end a column of comments.
			if (cell >= 0) {
				cells.put(row, cell);
				edited.add(cell);
			} else if (!present.isComment(known)) {
				return;
			}
		}
	}

	/** A row that was moved between the others is new there. So is a comment that was added to one of them. */
	private boolean wasThere(int token) {
		int old = counterparts.earlierOf(token);
		boolean isBetween = token > cells.firstKey() && token < cells.lastKey();
		boolean wasBetween = old > lineup.tokens().get(0) && old < lineup.tokens().get(lineup.tokens().size() - 1);
		return old >= 0 && (wasBetween || !isBetween);
	}

	/** The first token of the next line above or below; -1 if there is none, or a blank line is in the way. */
	private int nextRow(int token, int direction, boolean pastBlankLines) {
		int below = direction < 0 ? present.firstOnLine(token) : present.lastOnLine(token) + 1;
		if (below == 0 || below == present.count() || !pastBlankLines && present.followsBlankLine(below)) {
			return -1;
		}
		return direction < 0 ? present.firstOnLine(below - 1) : below;
	}
}
