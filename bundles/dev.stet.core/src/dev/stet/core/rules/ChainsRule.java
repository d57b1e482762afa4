package dev.stet.core.rules;

import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Series;

/** Keeps call chains that are broken by step. */
final class ChainsRule extends SeriesRule {
	@Override
	public RuleId id() {
		return RuleId.CHAINS;
	}

	@Override
	boolean reads(Series.Sort sort) {
		return sort == Series.Sort.CHAIN;
	}

	@Override
	int signs(Page page, Wrapping chain) {
		int breaks = chain.rows() - 1;
		if (breaks == 0) {
			return 0;
		}
		boolean regular = chain.isOnePerLineFrom(1);
		int chosen = chain.chosenBreaks(regular) + chain.remarks();
		if (!regular) {
			return breaks > 1 ? chosen : 0;
		}
		if (breaks == 1) {
			// A lone call is no chain.
			boolean chained = chain.series().items().size() > 2 || page.source().is(chain.item(0).last(), ")");
			return chained ? chosen + (holdsLambdaLines(page, chain.firstOfRow(1)) ? 1 : 0) : 0;
		}
		return chosen + 1;
	}

	/** A step with a lambda that runs over lines has a reason to stand apart. */
	private static boolean holdsLambdaLines(Page page, Series.Item step) {
		for (int token = step.first(); token < step.last(); token = page.syntax().next(token)) {
			if (page.source().is(token, "->")
					&& (page.source().endsLine(token) || page.syntax().opensBody(token + 1))) {
				return true;
			}
		}
		return false;
	}

	@Override
	String reason(Wrapping chain) {
		return chain.isOnePerLineFrom(1) ? "one call a line" : "calls grouped by step";
	}
}
