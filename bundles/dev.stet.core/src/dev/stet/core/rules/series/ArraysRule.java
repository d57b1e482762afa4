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
		Breaks breaks = array.breaks();
		boolean grid = array.isGrid();
		boolean uneven = array.rows() > 1 && !grid;
		return new Verdict()
				.noteIf(array.isFramed() && !uneven, Evidence.OWN_CLOSER)
				.noteIf(array.hasRemarks(), Evidence.REMARKS)
				.noteIf(array.isOwnColumn(), Evidence.ONE_COLUMN)
				// Among rows of any length, the first chosen break may be stray.
				.note(Evidence.CHOSEN_BREAK, breaks.chosen() - (uneven ? 1 : 0))
				.noteIf(grid ? breaks.choseOpening() : uneven && array.breaksAfterOpener(), Evidence.CHOSEN_BREAK)
				.noteIf(grid && (array.isFramed() || array.rows() > 2), Evidence.EVEN_ROWS)
				.noteIf(uneven && !array.hasRemarks() && breaks.areFilled(), Evidence.FILLED)
				.noteIf(uneven, Evidence.UNEVEN_ROWS)
				.noteIf(breaks.areForced(), Evidence.FORCED_BREAK)
				.noteIf(array.rows() == 1 && !array.isFramed(), Evidence.SINGLE_ROW);
	}

	@Override
	String name(Wrapping array) {
		if (array.isGrid()) {
			return array.rowSize(0) == 1 ? "one element per line" : "a grid, " + array.rowSize(0) + " elements per row";
		}
		return "elements grouped in rows";
	}
}
