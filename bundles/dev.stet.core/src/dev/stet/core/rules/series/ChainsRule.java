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
		Breaks breaks = chain.breaks();
		boolean wrapped = chain.rows() > 1;
		boolean loneCall = wrapped && chain.series().items().size() <= 2 && !chain.isCall(chain.item(0));
		boolean stepped = !loneCall && chain.isOnePerLineFrom(chain.rows() - 1);
		boolean lambdaStep = stepped && holdsLambdaLines(page, chain.firstOfRow(1));
		int chosen = breaks.chosen();
		boolean forced = wrapped && chosen == 0;
		boolean onlyForced = stepped && forced && !chain.hasRemarks() && !lambdaStep;
		return new Verdict()
				.noteIf(loneCall && chain.beginsAtParameter() && breaks.surelyChosen() > 0, Evidence.CHOSEN_BREAK)
				.note(Evidence.CHOSEN_BREAK, stepped ? chosen : 0)
				.noteIf(stepped && chain.hasRemarks(), Evidence.REMARKS)
				.noteIf(lambdaStep, Evidence.LAMBDA_STEP)
				.noteIf(onlyForced, breaks.ofStack())
				.noteIf(forced, Evidence.FORCED_BREAK)
				.noteIf(loneCall, Evidence.SINGLE_BREAK)
				.noteIf(wrapped && !loneCall && !stepped, Evidence.UNEVEN_ROWS)
				.noteIf(!wrapped, Evidence.SINGLE_ROW);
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
