package dev.stet.core.rules.shared;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

import dev.stet.core.settings.Profile;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;

/** Finds the token that each row of a statement hangs from, on any of the lines above it. */
public final class Pivots {
	private Pivots() {
	}

	/** The only sure sign that looks at columns. It holds for two rows too, and for rows that look filled. */
	public static boolean hasSureRow(Page page, Clause clause) {
		return in(page, clause.first(), clause.last()).entrySet().stream()
				.anyMatch(row -> isSure(page, row.getKey(), row.getValue()));
	}

	/** The pivot of each row that has one, by the row's first token. The lines of bodies are left out. */
	public static SortedMap<Integer, Integer> in(Page page, int first, int last) {
		Source source = page.source();
		SortedMap<Integer, Integer> pivots = new TreeMap<>();
		Deque<Integer> outer = new ArrayDeque<>(List.of(source.firstOnLine(first)));
		for (int token = page.syntax().next(first); token <= last; token = page.syntax().next(token)) {
			if (!source.startsLine(token) || source.isComment(token) && source.column(token) == 0) {
				continue;
			}
			while (outer.size() > 1 && source.column(outer.element()) >= source.column(token)) {
				outer.pop();
			}
			int pivot = pivotOf(source, token, outer);
			if (pivot >= 0 && (!isIndented(page, token, pivot) || isSure(page, token, pivot))) {
				pivots.put(token, pivot);
			}
			outer.push(token);
		}
		return pivots;
	}

	/** @param outer the lines above it that are less deep, the nearest first */
	private static int pivotOf(Source source, int row, Deque<Integer> outer) {
		int above = row - 1;
		boolean continuesComment = source.isComment(row) && source.isComment(above) && !source.startsLine(above)
				&& source.column(above) == source.column(row);
		if (continuesComment) {
			return above;
		}
		for (int line : outer) {
			int pivot = Hanging.pivotOf(source, row, line, source.lastOnLine(line), 0);
			if (pivot >= 0) {
				return pivot;
			}
		}
		int opener = source.enclosing(row);
		// As the 100 below "{ 1,".
		boolean fillsPadding = opener >= 0 && !source.endsLine(opener) && source.column(row) > source.column(opener)
				&& source.column(row) < source.column(opener + 1);
		return fillsPadding ? opener : -1;
	}

	/** Whether the row is a level or two below its pivot's line, where it meets a token by chance. */
	private static boolean isIndented(Page page, int row, int pivot) {
		int step = page.source().column(row) - page.source().indent(pivot);
		return step % page.habits().unit() == 0 && step <= page.profile().continuationWidth();
	}

	/**
	 * Whether a row is exactly below the first item after a bracket, or below a dot, and the profile would not put it
	 * there.
	 */
	public static boolean isSure(Page page, int row, int pivot) {
		Source source = page.source();
		boolean belowDot = source.is(pivot, ".") && source.is(row, ".");
		boolean belowFirstItem = source.isOpener(pivot - 1) && !source.isComment(row)
				&& (source.partner(pivot - 1) > row || source.is(row, source.text(pivot)));
		if (!belowDot && !belowFirstItem || page.profile().indentsOnColumn(belowDot)) {
			return false;
		}
		return !isStepOfProfile(page, source.column(row) - source.indent(pivot)) || isPaddedToMatch(source, row, pivot);
	}

	/**
	 * Whether a later token of one line is padded to be above or below the same token of the other. No profile does
	 * that.
	 */
	private static boolean isPaddedToMatch(Source source, int row, int pivot) {
		int above = pivot;
		for (int token = row + 1; token <= source.lastCodeOnLine(row); token++) {
			while (above < source.lastOnLine(pivot) && source.column(above) < source.column(token)) {
				above++;
			}
			boolean match = source.column(above) == source.column(token) && source.is(above, source.text(token));
			if (match && (source.isPadded(above) || source.isPadded(token))) {
				return true;
			}
		}
		return false;
	}

	/** The profile's step counts in its own levels and in those of the file. */
	private static boolean isStepOfProfile(Page page, int step) {
		Profile profile = page.profile();
		int levels = profile.continuationWidth() / profile.indentWidth();
		return step == profile.continuationWidth() || step == levels * page.habits().unit();
	}
}
