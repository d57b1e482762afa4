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
		int chosen = chain.chosenBreaks(regular) + chain.commentedRows();
		if (!regular) {
			return breaks > 1 ? chosen : 0;
		}
		if (breaks == 1) {
			// A lone call is no chain.
			return chain.series().items().size() > 2 ? chosen : 0;
		}
		return chosen > 0 ? chosen + 1 : chain.reachesMargin() ? 1 : 0;
	}

	@Override
	String reason(Wrapping chain) {
		return chain.isOnePerLineFrom(1) ? "one call a line" : "calls grouped by step";
	}
}
