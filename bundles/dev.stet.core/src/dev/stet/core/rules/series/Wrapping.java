package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import dev.stet.core.rules.shared.Blemishes;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.source.Series;
import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Source;

/** How a series is spread over lines, and whether a margin can account for it. */
final class Wrapping {
	/** The margins that formatters are commonly set to. */
	private static final int[] USUAL_MARGINS = { 80, 100, 120 };
	/** No item this wide could have stayed on the line before. */
	private static final int TOO_WIDE = 1000;
	/** One row in so many may be off, as after an edit. */
	private static final int ROWS_PER_ODD_ROW = 4;

	private final Page page;
	private final Source source;
	private final Series series;
	private final List<Integer> rowStarts = new ArrayList<>();

	Wrapping(Page page, Series series) {
		this.page = page;
		this.source = page.source();
		this.series = series;
		for (int i = 0; i < series.items().size(); i++) {
			if (i == 0 || source.line(item(i).first()) > source.endLine(item(i - 1).last())) {
				rowStarts.add(i);
			}
		}
	}

	Series series() {
		return series;
	}

	Item item(int index) {
		return series.items().get(index);
	}

	int rows() {
		return rowStarts.size();
	}

	Item firstOfRow(int row) {
		return item(rowStarts.get(row));
	}

	Item lastOfRow(int row) {
		return item(rowStarts.get(row) + rowSize(row) - 1);
	}

	int rowSize(int row) {
		return (row + 1 < rows() ? rowStarts.get(row + 1) : series.items().size()) - rowStarts.get(row);
	}

	/** Whether each row from this one on holds a single item. */
	boolean isOnePerLineFrom(int row) {
		return rows() > 1 && series.items().size() - rowStarts.get(row) == rows() - row;
	}

	/** Whether the rows hold equally many items. A last row after two full ones may be short. */
	boolean isGrid() {
		for (int row = 1; row < rows(); row++) {
			if (rowSize(row) != rowSize(0) && !(row == rows() - 1 && row > 1 && rowSize(row) < rowSize(0))) {
				return false;
			}
		}
		return rows() > 1;
	}

	boolean breaksAfterOpener() {
		return series.opener() >= 0 && source.line(series.first()) > source.line(series.opener());
	}

	boolean breaksBeforeCloser() {
		return series.opener() >= 0 && source.startsLine(source.partner(series.opener()));
	}

	/** Whether the second row's item stands right below the first item. */
	boolean hangsFromFirstItem() {
		int second = firstOfRow(1).first();
		int column = source.column(series.first());
		return source.column(second) == column || source.indent(second) == column;
	}

	/** Whether the rows begin in one column, or step in and out of it by even levels. */
	boolean isEvenlyIndented() {
		Set<Integer> levels = new HashSet<>();
		int odd = 0;
		int previous = -1;
		for (int row = source.startsLine(series.first()) ? 0 : 1; row < rows(); row++) {
			int token = firstOfRow(row).first();
			if (previous < 0 || levels.contains(source.indent(token)) || followsOn(previous, token)
					|| source.endColumn(firstOfRow(row).last()) == source.endColumn(firstOfRow(row - 1).last())) {
				levels.add(source.indent(token));
			} else {
				odd++;
			}
			previous = token;
		}
		return odd <= Math.max(rows() / ROWS_PER_ODD_ROW, breaksAfterOpener() && breaksBeforeCloser() ? 1 : 0);
	}

	private boolean followsOn(int previous, int token) {
		int step = source.indent(token) - source.indent(previous);
		int level = page.profile().indentWidth();
		return source.column(token) == source.column(previous) || series.sort() != Series.Sort.LIST
				&& series.sort() != Series.Sort.ARRAY
				&& (step == 2 || step % level == 0 && step <= 2 * level || Blemishes.linesUp(source, token, previous));
	}

	/**
	 * Counts the breaks before an item that would have fitted on the line above. Regular rows are measured against the
	 * usual margins, others against any margin at all.
	 */
	int chosenBreaks(boolean regular) {
		int margin = Math.max(widestLine(), Math.min(page.settings().narrowestMargin(), page.profile().margin()));
		if (regular) {
			margin = usualMargin(margin);
		}
		int chosen = 0;
		for (int row = 1; row < rows(); row++) {
			int above = lastOfRow(row - 1).last();
			Item item = firstOfRow(row);
			// After an item that was wrapped itself, a formatter breaks too.
			boolean afterWrapped = source.indent(above) > source.indent(item.first())
					&& source.line(lastOfRow(row - 1).first()) < source.line(above);
			if (!afterWrapped && !isCommented(row) && joinedWidth(above, item) <= margin) {
				chosen++;
			}
		}
		return chosen;
	}

	/** Whether the first item would have fitted after the opening bracket. */
	boolean choseBreakAfterOpener() {
		if (!breaksAfterOpener() || source.isComment(series.opener() + 1)) {
			return false;
		}
		return joinedWidth(series.opener(), item(0)) <= usualMargin(widestLine());
	}

	/** Whether the lines are as long as the profile's margin asks for, so that no earlier margin shows. */
	boolean reachesMargin() {
		return usualMargin(widestLine()) >= page.profile().margin();
	}

	/** 1 if remarks stand between the rows, else 0. A bare comment that only forces its break says nothing. */
	int remarks() {
		for (int row = 1; row < rows(); row++) {
			for (int token = lastOfRow(row - 1).last(); token < firstOfRow(row).first(); token++) {
				if (source.isComment(token) && !source.is(token, "//")
						&& !source.text().startsWith("//$", source.start(token))) {
					return 1;
				}
			}
		}
		return 0;
	}

	/** Whether the whole series would have fitted on its first line. */
	boolean fitsOnOneLine() {
		return joinedWidth(item(0).last(), item(series.items().size() - 1)) <= usualMargin(widestLine());
	}

	/** Whether the rows stand at another depth than the one the profile gives to wrapped lines. */
	boolean hasOwnIndentation() {
		int first = series.opener() >= 0 ? series.opener() : series.first();
		int depth = source.indent(firstOfRow(rows() - 1).first()) - source.indent(first);
		return depth % page.profile().continuationWidth() != 0;
	}

	private boolean isCommented(int row) {
		for (int token = lastOfRow(row - 1).last(); token < firstOfRow(row).first(); token++) {
			if (source.isComment(token)) {
				return true;
			}
		}
		return false;
	}

	private int usualMargin(int atLeast) {
		int margin = page.profile().margin() >= atLeast ? page.profile().margin() : Integer.MAX_VALUE;
		for (int usual : USUAL_MARGINS) {
			if (usual >= atLeast) {
				return Math.min(usual, margin);
			}
		}
		return margin == Integer.MAX_VALUE ? atLeast : margin;
	}

	/** Leaves out lines that no formatter could have shortened: those that are mostly one long token. */
	private int widestLine() {
		int widest = 0;
		int longestToken = 0;
		int last = source.lastCodeOnLine(series.last());
		for (int token = source.firstOnLine(series.first()); token <= last; token = page.syntax().next(token)) {
			if (source.startsLine(token)) {
				longestToken = 0;
			}
			if (!source.isComment(token)) {
				longestToken = Math.max(longestToken, source.end(token) - source.start(token));
				if (longestToken * 2 < source.endColumn(token) - source.indent(token)) {
					widest = Math.max(widest, source.endColumn(token));
				}
			}
		}
		return widest;
	}

	/** The width of the line that holds the token, had the item and its punctuation stayed on it. */
	private int joinedWidth(int above, Item item) {
		int end = source.lastCodeOnLine(above);
		int last = item.last();
		while (!source.endsLine(last) && source.isAny(last + 1, ")", "}", "]", ",", ";", "{")) {
			last++;
		}
		int width = source.endColumn(end);
		for (int token = end + 1; token <= last && width < TOO_WIDE; token++) {
			boolean spaced = source.isSpaced(token)
					&& !(source.startsLine(token) && (source.isAny(token, ".", ")") || source.is(token - 1, "(")));
			width += source.end(token) - source.start(token) + (spaced ? 1 : 0);
			if (page.syntax().opensBody(token)) {
				break;
			}
		}
		return width;
	}
}
