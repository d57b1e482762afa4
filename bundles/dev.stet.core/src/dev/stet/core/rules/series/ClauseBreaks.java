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
import dev.stet.core.source.TokenKind;

/** Judges a clause of three or more lines that shows no sure sign, by all its breaks in whichever series they are. */
record ClauseBreaks(Page page, Clause clause, List<Wrapping> all) {

	/** In filled lines, fewer than one break in so many comes early. */
	private static final int BREAKS_PER_CHOSEN = 3;

	Verdict judge() {
		BitSet explained = breaksBetweenItems();
		int breaks = explained.cardinality();
		int ownPlaces = (int) clause.breaks().stream()
				.filter(token -> !explained.get(token - clause.first()) && isOwnPlace(token)).count();
		Verdict verdict = new Verdict();
		if (breaks + ownPlaces + 1 < SureSigns.FEWEST_ROWS) {
			return verdict;
		}
		all.forEach(series -> noteRows(series, verdict));
		boolean even = verdict.restsOn(Evidence.EVEN_ROWS);
		int widest = Breaks.widestLine(page, clause.first(), clause.last());
		int margin = Math.max(page.habits().margin(), widest);
		int surely = chosenWithin(Math.max(page.habits().leastMargin(), widest)) + ownPlaces;
		// Lists are filled by eye, to no fixed margin. Chains are not.
		boolean chain = all.stream()
				.allMatch(series -> series.rows() == 1 || series.series().sort() == Series.Sort.CHAIN);
		int byEye = chain ? surely
				: chosenWithin(Math.max(widest, Math.min(page.settings().narrowestMargin(), margin))) + ownPlaces;
		// A formatter, too, now and then breaks once where it need not, to keep a nested phrase together.
		boolean once = !even && all.stream().filter(series -> series.rows() > 1).count() > 1 && byEye == 1
				&& surely < 2;
		boolean filled = byEye * BREAKS_PER_CHOSEN < breaks && !even && !verdict.keeps();
		return verdict.note(Evidence.CHOSEN_BREAK, once ? 0 : chosenWithin(margin)).note(Evidence.OWN_PLACE, ownPlaces)
				.noteIf(filled, Evidence.FILLED)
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

	private void noteRows(Wrapping series, Verdict verdict) {
		verdict.noteIf(series.hasRemarks(), Evidence.REMARKS).noteIf(
				series.isOnePerLineFrom(0) && series.hangsFromFirstItem() && series.hasOwnDepth(), Evidence.ONE_COLUMN);
		if (series.isEvenAfterLead() && !series.isLoneConditional()) {
			boolean small = series.rowSize(1) == 1 || series.isGrid() && series.rowSize(0) == 2 || series.isParallel();
			Breaks breaks = new Breaks(page, series);
			verdict.noteIf(breaks.surelyChosen() > 0 || breaks.choseOpening(page.habits().leastMargin()),
					Evidence.EVEN_ROWS).noteIf(small && series.hasOwnDepth(), Evidence.OWN_DEPTH)
					.noteIf(small && page.hasMarginOfProfile(), Evidence.STACKED);
		}
	}

	private int chosenWithin(int width) {
		int chosen = 0;
		for (Wrapping series : all) {
			Breaks breaks = new Breaks(page, series);
			if (!series.isLoneConditional() || breaks.areAllNeedless()) {
				chosen += breaks.chosenWithin(width) + (breaks.choseOpening(width) ? 1 : 0);
			}
		}
		return chosen;
	}

	/** A break that is between no items, and yet not in the middle of a phrase. */
	private boolean isOwnPlace(int token) {
		Source source = page.source();
		return !source.isComment(token) && source.kind(token) != TokenKind.TEXT_BLOCK && !source.is(token, "{")
				&& !page.syntax().closesBody(token) && (!Blemishes.isStrayBreak(source, token)
						|| all.stream().anyMatch(series -> series.series().first() == token));
	}
}
