package dev.stet.core.rules.series;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Series;

/** Keeps call chains that are broken by step. */
public final class ChainsRule extends SeriesRule {
	@Override
	public RuleId id() {
		return RuleId.CHAINS;
	}

	@Override
	boolean reads(Series.Sort sort) {
		return sort == Series.Sort.CHAIN;
	}

	@Override
	Verdict judge(Page page, Wrapping chain) {
		Verdict verdict = new Verdict();
		// A lone call is no chain.
		boolean chained = chain.series().items().size() > 2 || page.source().is(chain.item(0).last(), ")");
		if (!chain.isOnePerLineFrom(chain.rows() - 1) || !chained) {
			return verdict;
		}
		Breaks breaks = new Breaks(page, chain);
		verdict.note(Evidence.CHOSEN_BREAK, breaks.chosen()).noteIf(chain.hasRemarks(), Evidence.REMARKS)
				.noteIf(holdsLambdaLines(page, chain.firstOfRow(1)), Evidence.LAMBDA_STEP);
		return verdict.keeps() ? verdict : noteStack(page, chain, breaks, verdict);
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
	String name(Wrapping chain) {
		return chain.isOnePerLineFrom(1) ? "one call a line" : "calls grouped by step";
	}
}
