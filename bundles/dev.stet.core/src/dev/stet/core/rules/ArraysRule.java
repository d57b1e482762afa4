package dev.stet.core.rules;

import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Series;

/** Keeps array initializers that are written as rows or as a grid. */
final class ArraysRule extends SeriesRule {
	@Override
	public RuleId id() {
		return RuleId.ARRAYS;
	}

	@Override
	boolean reads(Series.Sort sort) {
		return sort == Series.Sort.ARRAY;
	}

	@Override
	int signs(Page page, Wrapping array) {
		boolean grid = array.isGrid();
		boolean block = array.breaksAfterOpener() && array.breaksBeforeCloser();
		if (array.rows() == 1) {
			return block ? 1 : 0;
		}
		int signs = array.chosenBreaks(grid) + array.remarks();
		if (grid) {
			return signs + (block ? CONVINCING : array.choseBreakAfterOpener() ? 1 : 0);
		}
		// Rows of any length are a layout only if most of them end by choice.
		return signs * 2 < array.rows() - 1 ? 0 : signs - 1 + (array.breaksAfterOpener() ? 1 : 0);
	}

	@Override
	String reason(Wrapping array) {
		if (array.isGrid()) {
			return array.rowSize(0) == 1 ? "one element a line" : "a grid, " + array.rowSize(0) + " elements a row";
		}
		return "elements grouped in rows";
	}
}
