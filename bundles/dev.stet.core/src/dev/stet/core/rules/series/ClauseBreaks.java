package dev.stet.core.rules.series;

import java.util.BitSet;
import java.util.List;

import dev.stet.core.rules.shared.Blemishes;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;

/** Judges a clause of three or more lines that shows no sure sign, by all its breaks in whichever series they are. */
record ClauseBreaks(Page page, Clause clause, List<Wrapping> all) {

	/** In filled lines, fewer than one break in so many comes early. */
	private static final int BREAKS_PER_CHOSEN = 3;

	Verdict judge() {
		BitSet explained = breaksBetweenItems();
		int breaks = explained.cardinality();
		int ownPlaces = (int) clause.breaks().stream()
				.filter(token -> !explained.get(token - clause.first()) && isOwnPlace(token)).count();
		if (breaks + ownPlaces + 1 < SureSigns.FEWEST_ROWS) {
			return new Verdict();
		}
		List<Evidence> ofRows = all.stream().flatMap(series -> ofRows(series).evidence()).toList();
		int widest = Breaks.widestLine(page, clause.first(), clause.last());
		int margin = Math.max(page.habits().margin(), widest);
		int surely = chosenWithin(Math.max(page.habits().leastMargin(), widest)) + ownPlaces;
		// Lists are filled by eye, to no fixed margin. Chains are not.
		boolean chain = all.stream()
				.allMatch(series -> series.rows() == 1 || series.sort() == Series.Sort.CHAIN);
		int byEye = chain ? surely
				: chosenWithin(Math.max(widest, Math.min(page.settings().narrowestMargin(), margin))) + ownPlaces;
		// A formatter, too, now and then breaks once where it need not, to keep a nested phrase together.
		boolean nested = all.stream().filter(series -> series.rows() > 1).count() > 1;
		boolean once = nested && byEye == 1 && surely < 2 && !ofRows.contains(Evidence.EVEN_ROWS);
		int chosen = chosenWithin(margin);
		Verdict verdict = new Verdict();
		ofRows.forEach(verdict::note);
		return (once ? verdict.note(Evidence.SINGLE_BREAK) : verdict.note(Evidence.CHOSEN_BREAK, chosen))
				.noteIf(chosen == 0, Evidence.FORCED_BREAK).note(Evidence.OWN_PLACE, ownPlaces)
				.noteIf(byEye * BREAKS_PER_CHOSEN < breaks && ofRows.isEmpty(), Evidence.FILLED)
				.noteIf(Blemishes.hasWildLine(page, clause) || all.stream().anyMatch(Wrapping::isScattered),
						Evidence.RAGGED);
	}

	/** By their distance from the clause's first token. */
	private BitSet breaksBetweenItems() {
		BitSet breaks = new BitSet();
		for (Wrapping series : all) {
			for (int row = series.breaksAfterOpener() ? 0 : 1; row < series.rows(); row++) {
				breaks.set(page.source().firstOnLine(series.firstOfRow(row).first()) - clause.first());
			}
		}
		return breaks;
	}

	private Verdict ofRows(Wrapping series) {
		Verdict verdict = new Verdict().noteIf(series.hasRemarks(), Evidence.REMARKS).noteIf(series.isOwnColumn(),
				Evidence.ONE_COLUMN);
		if (series.isEvenAfterLead() && !series.isLoneConditional()) {
			boolean small = series.rowSize(1) == 1 || series.isGrid() && series.rowSize(0) == 2 || series.isParallel();
			Breaks breaks = series.breaks();
			verdict.noteIf(breaks.surelyChosen() > 0 || breaks.choseOpening(page.habits().leastMargin()),
					Evidence.EVEN_ROWS).noteIf(small && series.hasOwnDepth(), Evidence.OWN_DEPTH)
					.noteIf(small && page.hasMarginOfProfile(), Evidence.STACKED);
		}
		return verdict;
	}

	private int chosenWithin(int width) {
		int chosen = 0;
		for (Wrapping series : all) {
			Breaks breaks = series.breaks();
			if (!series.isLoneConditional() || breaks.areAllNeedless()) {
				chosen += breaks.chosenWithin(width) + (breaks.choseOpening(width) ? 1 : 0);
			}
		}
		return chosen;
	}

	/** A break that is between no items, and yet not in the middle of a phrase. */
	private boolean isOwnPlace(int token) {
		Source source = page.source();
		boolean placedByProfile = source.isComment(token) || source.isTextBlock(token) || source.is(token, "{")
				|| page.syntax().closesBody(token);
		return !placedByProfile && (!Blemishes.isStrayBreak(source, token)
				|| all.stream().anyMatch(series -> series.series().first() == token));
	}
}
