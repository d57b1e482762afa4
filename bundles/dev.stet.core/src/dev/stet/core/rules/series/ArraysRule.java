package dev.stet.core.rules.series;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Series;

/** Keeps array initializers that are written as rows or as a grid. */
public final class ArraysRule extends SeriesRule {
	public ArraysRule() {
		super(RuleId.ARRAYS, Series.Sort.ARRAY);
	}

	/** Any initializer with a break is likelier a table than not. */
	@Override
	boolean judges(Wrapping array) {
		return true;
	}

	@Override
	Verdict judge(Page page, Wrapping array) {
		boolean framed = array.isFramed();
		if (array.rows() == 1) {
			return Verdict.of(framed ? Evidence.OWN_CLOSER : Evidence.SINGLE_ROW);
		}
		Breaks breaks = new Breaks(page, array);
		Verdict verdict = new Verdict().noteIf(array.hasRemarks(), Evidence.REMARKS);
		if (array.isGrid()) {
			return breaks.noteChosen(verdict).noteIf(framed, Evidence.OWN_CLOSER)
					.noteIf(framed || array.rows() > 2, Evidence.EVEN_ROWS)
					.noteIf(breaks.choseOpening(), Evidence.CHOSEN_OPENING)
					.noteIf(array.isOwnColumn(), Evidence.ONE_COLUMN);
		}
		// Rows of any length are a layout only if most of them end by choice, and the first such break may be stray.
		return verdict.note(Evidence.UNEVEN_ROWS).noteIf(!array.hasRemarks() && breaks.areFilled(), Evidence.FILLED)
				.note(Evidence.CHOSEN_BREAK, breaks.chosen() - 1)
				.noteIf(array.breaksAfterOpener(), Evidence.CHOSEN_OPENING);
	}

	@Override
	String name(Wrapping array) {
		if (array.isGrid()) {
			return array.rowSize(0) == 1 ? "one element per line" : "a grid, " + array.rowSize(0) + " elements per row";
		}
		return "elements grouped in rows";
	}
}
