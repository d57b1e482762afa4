package dev.stet.core.rules.shared;

import java.util.List;

import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;

/** Tries the margins that a file may have been filled to against its lines. */
final class Margins {
	/** Formatters are set to round widths. */
	private static final int STEP = 10;
	private static final int WIDEST = 200;
	private static final List<Integer> USUAL = List.of(80, 100, 120);
	/**
	 * The statements that a margin must have forced to wrap, if it is a usual one and otherwise. One more is asked for,
	 * since any of them may be the statement that the margin is to judge.
	 */
	private static final int FEWEST_FOR_USUAL = 1;
	private static final int FEWEST_FOR_OTHERS = 6;
	/** A line past the margin is put down to a later edit if there are so many filled statements for it. */
	private static final int FILLED_PER_OVERLONG = 3;

	private final Source source;
	private final Profile profile;
	/** The index of the narrowest margin that counts. */
	private final int narrowest;
	/** Each by the margin's index. */
	private final int[] overlong = new int[WIDEST / STEP + 1];
	private final int[] filled = new int[overlong.length];
	/** A margin accounts for all breaks of the current statement if it is at least the one and below the other. */
	private int widestLine;
	private int narrowestJoin = Integer.MAX_VALUE;

	Margins(Source source, Profile profile, int narrowest) {
		this.source = source;
		this.profile = profile;
		this.narrowest = (narrowest + STEP - 1) / STEP;
	}

	/** Takes in the next line, by its first token. */
	void note(int first, boolean continued) {
		int last = source.lastCodeOnLine(first);
		int width = source.endColumn(last);
		if (width > narrowest * STEP && source.canBeShortened(first)) {
			count(overlong, 0, width);
			widestLine = Math.max(widestLine, width);
		}
		if (continued) {
			narrowestJoin = Math.min(narrowestJoin, width + 1 + widthOfNextItem(last));
			return;
		}
		if (narrowestJoin < Integer.MAX_VALUE) {
			count(filled, widestLine, narrowestJoin);
		}
		widestLine = 0;
		narrowestJoin = Integer.MAX_VALUE;
	}

	/** The next line, up to where the separator at the break comes again. */
	private int widthOfNextItem(int lineEnd) {
		int first = source.nextCode(lineEnd);
		int end = source.lastCodeOnLine(first);
		int separator = source.is(lineEnd, ",") || !source.isSymbol(first) ? lineEnd : first;
		String text = source.isSymbol(separator) && !source.isAny(separator, "=", ".")
				? source.text(separator)
				: ";";
		int last = first;
		while (last < end && !source.is(last + 1, text)) {
			last = Math.min(end, Math.max(last + 1, source.partner(last + 1)));
		}
		// A trailing separator would have come along.
		return source.endColumn(separator == lineEnd ? Math.min(end, last + 1) : last) - source.column(first);
	}

	private void count(int[] counts, int least, int below) {
		for (int i = Math.max(narrowest, (least + STEP - 1) / STEP); i < counts.length && i * STEP < below; i++) {
			counts[i]++;
		}
	}

	/** The narrowest margin that forced breaks and that hardly any line passes; else the profile's. */
	int narrowestFilled() {
		for (int i = 0; i < filled.length; i++) {
			int margin = i * STEP;
			int fewest = USUAL.contains(margin) || margin == profile.margin() ? FEWEST_FOR_USUAL : FEWEST_FOR_OTHERS;
			if (filled[i] > fewest && overlong[i] * FILLED_PER_OVERLONG <= filled[i]) {
				return margin;
			}
		}
		return profile.margin();
	}

	int narrowestPossible() {
		return USUAL.stream()
				.filter(margin -> margin >= narrowest * STEP
						&& overlong[margin / STEP] * FILLED_PER_OVERLONG <= filled[margin / STEP])
				.reduce(narrowestFilled(), Math::min);
	}
}
