package dev.stet.core.rules.series;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Series;

/** Keeps call chains that are broken by step. */
public final class ChainsRule extends SeriesRule {
	public ChainsRule() {
		super(RuleId.CHAINS, Series.Sort.CHAIN);
	}

	@Override
	Verdict judge(Page page, Wrapping chain) {
		boolean loneCall = chain.series().items().size() <= 2 && !page.source().is(chain.item(0).last(), ")");
		if (loneCall && chain.rows() > 1 && beginsAtParameter(page, chain)) {
			return Verdict.of(Evidence.PARAMETER_AS_HEAD);
		} else if (loneCall || !chain.isOnePerLineFrom(chain.rows() - 1)) {
			return Verdict.of(
					chain.rows() == 1 ? Evidence.SINGLE_ROW : loneCall ? Evidence.SINGLE_BREAK : Evidence.UNEVEN_ROWS);
		}
		Breaks breaks = new Breaks(page, chain);
		boolean lambdaStep = holdsLambdaLines(page, chain.firstOfRow(1));
		Verdict verdict = breaks.noteChosen(new Verdict()).noteIf(chain.hasRemarks(), Evidence.REMARKS)
				.noteIf(lambdaStep, Evidence.LAMBDA_STEP);
		boolean onlyForced = breaks.chosen() == 0 && !chain.hasRemarks() && !lambdaStep;
		return onlyForced ? noteStack(page, chain, breaks, verdict) : verdict;
	}

	/** {@code gate -> gate} above {@code .open()}, although the call had room. */
	private static boolean beginsAtParameter(Page page, Wrapping chain) {
		int head = chain.series().first();
		return page.source().is(head - 1, "->") && page.source().is(head - 2, page.source().text(head))
				&& new Breaks(page, chain).surelyChosen() > 0;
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
		return chain.isOnePerLineFrom(1) ? "one call per line" : "calls grouped by step";
	}
}
