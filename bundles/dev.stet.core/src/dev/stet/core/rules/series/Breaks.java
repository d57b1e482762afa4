package dev.stet.core.rules.series;

import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Source;

/** Tells the breaks of a series that a margin forced from those that its author chose. */
final class Breaks {
	/** No item this wide could have stayed on the line before. */
	private static final int TOO_WIDE = 1000;

	private final Page page;
	private final Source source;
	private final Wrapping wrapping;
	private final int widestLine;
	/** The file's, unless the series has a line that proves a wider one. */
	private final int margin;

	Breaks(Page page, Wrapping wrapping) {
		this.page = page;
		this.source = page.source();
		this.wrapping = wrapping;
		widestLine = widestLine(page, wrapping.series().first(), wrapping.series().last());
		margin = Math.max(page.habits().margin(), widestLine);
	}

	/** Counts the breaks before an item that would have fitted on the line above. */
	int chosen() {
		return chosenWithin(margin);
	}

	/** The same, by the narrowest margin that the file may have. A break that every formatter makes needs that much. */
	int surelyChosen() {
		return chosenWithin(Math.max(page.habits().leastMargin(), widestLine));
	}

	/** Whether most rows end where the next item would have made them the longest, as when filling by eye. */
	boolean areFilled() {
		int edge = Math.max(widestLine, Math.min(page.settings().narrowestMargin(), margin));
		return (chosenWithin(edge) + (wrapping.hasRemarks() ? 1 : 0)) * 2 < wrapping.rows() - 1;
	}

	/** Whether there are breaks, and the margin has forced each. */
	boolean areForced() {
		return wrapping.rows() > 1 && chosen() == 0;
	}

	int chosenWithin(int width) {
		int chosen = 0;
		for (int row = 1; row < wrapping.rows(); row++) {
			Item above = wrapping.lastOfRow(row - 1);
			Item item = wrapping.firstOfRow(row);
			// After an item that was wrapped itself, a formatter breaks too.
			boolean afterWrapped = source.indent(above.last()) > source.indent(item.first()) + 1
					&& source.line(above.first()) < source.line(above.last());
			if (!afterWrapped && !holdsComment(above.last(), item.first())
					&& joinedWidth(page, above.last(), item.last()) <= width) {
				chosen++;
			}
		}
		return chosen;
	}

	/** Whether the first item would have fitted after the opening bracket. */
	boolean choseOpening() {
		return choseOpening(margin);
	}

	boolean choseOpening(int width) {
		int opener = wrapping.series().opener();
		return wrapping.breaksAfterOpener() && !source.isComment(opener + 1)
				&& joinedWidth(page, opener, wrapping.item(0).last()) <= width;
	}

	/** Whether a formatter with the file's margin would have wrapped one of the rows. */
	boolean passMargin() {
		return widestLine > page.habits().margin();
	}

	/** Whether the whole series would have fitted on its first line. */
	boolean areAllNeedless() {
		return joinedWidth(page, wrapping.item(0).last(), wrapping.series().last()) <= Math
				.max(page.habits().leastMargin(), widestLine);
	}

	/** Whether the clause is too long for one line of the profile, so that someone had to choose a break. */
	static boolean mustWrap(Page page, Clause clause) {
		return joinedWidth(page, clause.first(), clause.last()) > page.profile().margin();
	}

	private boolean holdsComment(int from, int to) {
		return IntStream.range(from, to).anyMatch(source::isComment);
	}

	static int widestLine(Page page, int first, int last) {
		Source source = page.source();
		int widest = 0;
		for (int token = source.firstOnLine(first); token <= last; token = page.syntax()
				.next(token)) {
			if (source.startsLine(token) && !source.isComment(token)) {
				int width = source.endColumn(source.lastCodeOnLine(token));
				widest = width > widest && source.canBeShortened(token) ? width : widest;
			}
		}
		return widest;
	}

	/** The width of the line that holds the first token, had all up to the second and its punctuation stayed on it. */
	private static int joinedWidth(Page page, int above, int itemLast) {
		Source source = page.source();
		int end = source.lastCodeOnLine(above);
		int last = itemLast;
		while (!source.endsLine(last)
				&& (source.isCloser(last + 1) || source.isAny(last + 1, ",", ";") || source.is(last + 1, "{"))) {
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

	/** Items that fill a line each are a formatter's too, if it had another margin or used the file's usual depth. */
	Evidence ofStack() {
		return wrapping.hasOwnDepth() ? Evidence.OWN_DEPTH
				: page.hasMarginOfProfile() ? Evidence.STACKED
						: passMargin() ? Evidence.PAST_MARGIN : Evidence.USUAL_DEPTH;
	}
}
