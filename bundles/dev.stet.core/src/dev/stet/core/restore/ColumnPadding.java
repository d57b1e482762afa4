package dev.stet.core.restore;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

import dev.stet.core.engine.weave.Sheet;
import dev.stet.core.rules.columns.Lineup;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;

/** Pads the cells of a column until they line up, in the way that the column was padded before. */
record ColumnPadding(Sheet sheet, Source present, Lineup lineup, int tabWidth) {
	/** A column that was far from its rows does not jump as far again when one of them reaches it. */
	private static final int MOST_ROOM = 4;

	/** A tight column stays tight. One with room to spare stays where it is, as long as its rows fit. */
	void align(List<Integer> cells, IntPredicate edited, Region region) {
		if (cells.stream().map(this::placeOf).distinct().count() < 2) {
			return;
		}
		Source earlier = lineup.source();
		int room = lineup.tokens().stream().mapToInt(token -> earlier.column(token) - earlier.endColumn(token - 1))
				.min().orElse(1);
		int least = cells.stream().mapToInt(cell -> sheet.endColumn(cell - 1) + leastGap(cell, room) + widthOf(cell))
				.max().orElse(0);
		int usual = usualPlace(cells, edited);
		boolean tabbed = !lineup.rightAligned()
				&& lineup.tokens().stream().filter(earlier::isPadded).findAny().isPresent()
				&& lineup.tokens().stream().filter(earlier::isPadded)
						.allMatch(token -> earlier.text().charAt(earlier.start(token) - 1) == '\t');
		int place;
		if (tabbed) {
			place = ((room <= tabWidth ? least : Math.max(least, usual)) + tabWidth - 1) / tabWidth * tabWidth;
		} else {
			place = room > 1 && least <= usual ? usual : least + Math.max(0, Math.min(room, MOST_ROOM) - 1);
		}
		for (int cell : cells) {
			int from = sheet.endColumn(cell - 1);
			if (placeOf(cell) != place) {
				sheet.setBlanks(cell, tabbed ? "\t".repeat(place / tabWidth - from / tabWidth)
						: " ".repeat(Math.max(leastGap(cell, room), place - widthOf(cell) - from)), region);
			}
		}
	}

	/** Only a cell after a bracket or a comma can do without a space, and only where the column did. */
	private int leastGap(int cell, int room) {
		boolean mayTouch = present.kind(cell - 1) == TokenKind.OPENER || present.is(cell - 1, ",")
				|| present.kind(cell) == TokenKind.CLOSER || present.isAny(cell, ",", ";", "(");
		return room == 0 && mayTouch ? 0 : 1;
	}

	/** Where most of the rows that were not edited have their cells. */
	private int usualPlace(List<Integer> cells, IntPredicate edited) {
		Map<Integer, Integer> votes = new TreeMap<>();
		cells.forEach(cell -> votes.merge(placeOf(cell), edited.test(cell) ? 1 : cells.size(), Integer::sum));
		return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
	}

	private int placeOf(int cell) {
		return sheet.column(cell) + widthOf(cell);
	}

	private int widthOf(int cell) {
		return lineup.rightAligned() ? sheet.endColumn(Lineup.endOfCell(present, cell)) - sheet.column(cell) : 0;
	}
}
