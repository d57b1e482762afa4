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
		boolean regular = chain.isOnePerLineFrom(1);
		// A lone call is no chain.
		boolean chained = chain.series().items().size() > 2 || page.source().is(chain.item(0).last(), ")");
		if (chain.rows() == 1 || chain.rows() == 2 && !(regular && chained)) {
			return verdict;
		}
		return verdict.note(Evidence.CHOSEN_BREAK, chain.chosenBreaks(regular)).note(Evidence.REMARKS, chain.remarks())
				.noteIf(chain.rows() == 2 && holdsLambdaLines(page, chain.firstOfRow(1)), Evidence.LAMBDA_STEP)
				.noteIf(chain.rows() > 2 && regular, Evidence.EVEN_ROWS);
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
