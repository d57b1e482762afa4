package dev.stet.core.rules.shared;

import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;

/**
 * How a file was written, as far as it shows. Whatever it does not show is the profile's. Each value takes several
 * lines' votes, so that one edit does not change it.
 *
 * @param margin       the width that its lines were filled to
 * @param leastMargin  the same, or a narrower usual one if hardly a line passes that
 * @param unit         the columns of one level of indentation
 * @param continuation the columns by which a statement's second line is deeper than its first
 */
public record Habits(int margin, int leastMargin, int unit, int continuation) {
	/** Deeper lines are aligned with something, not indented. */
	private static final int DEEPEST_STEP = 16;
	/** One wrapped statement may be the very layout that is to be judged. */
	private static final int FEWEST_CONTINUATIONS = 2;

	public static Habits of(Source source, Profile profile, Settings settings) {
		Margins margins = new Margins(source, profile, settings.narrowestMargin());
		int[] units = new int[DEEPEST_STEP + 1];
		int[] continuations = new int[DEEPEST_STEP + 1];
		int statement = -1;
		boolean continued = false;
		for (int first = source.nextCode(-1); first < source.count(); first = source
				.nextCode(source.lastOnLine(first))) {
			int last = source.lastCodeOnLine(first);
			int next = source.nextCode(last);
			statement = continued ? statement : first;
			continued = next < source.count() && !source.endsClause(first, last);
			margins.note(first, continued);
			if (continued && statement == first) {
				vote(continuations, source.indent(next) - source.indent(first));
			} else if (opensBlock(source, last)) {
				vote(units, source.indent(next) - source.indent(source.partner(last)));
			}
		}
		int unit = winner(units, profile.indentWidth(), 1);
		int continuation = profile.continuationWidth() / profile.indentWidth() * unit;
		return new Habits(margins.narrowestFilled(), margins.narrowestPossible(), unit,
				winner(continuations, continuation, FEWEST_CONTINUATIONS));
	}

	private static boolean opensBlock(Source source, int token) {
		return source.is(token, "{") && source.partner(token) > token && !source.isAny(token - 1, "=", "]")
				&& !source.isAny(token - 1, ",", "(");
	}

	private static void vote(int[] votes, int step) {
		if (step > 0 && step < votes.length) {
			votes[step]++;
		}
	}

	/** The fallback wins a tie. */
	private static int winner(int[] votes, int fallback, int fewest) {
		int winner = fallback;
		int most = Math.max(fewest - 1, fallback < votes.length ? votes[fallback] : 0);
		for (int step = 1; step < votes.length; step++) {
			if (votes[step] > most) {
				winner = step;
				most = votes[step];
			}
		}
		return winner;
	}

	/** Whether a formatter that wrote this file had the profile's measures, and so left nothing for it to rewrap. */
	public boolean agreeWith(Profile profile) {
		return margin >= profile.margin() && unit == profile.indentWidth();
	}
}
