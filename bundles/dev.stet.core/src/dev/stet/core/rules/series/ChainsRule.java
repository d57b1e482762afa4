package dev.stet.core.rules.series;

import java.util.function.Predicate;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Kind;
import dev.stet.core.source.Series;
import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Source;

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
		boolean regular = chain.isOnePerLineFrom(1) || beginsRowsAlike(page.source(), chain);
		// A lone call is no chain.
		boolean chained = chain.series().items().size() > 2 || page.source().is(chain.item(0).last(), ")");
		if (chain.rows() == 1 || chain.rows() == 2 && !(regular && chained)) {
			return verdict;
		}
		Breaks breaks = new Breaks(page, chain);
		verdict.note(Evidence.CHOSEN_BREAK, breaks.chosen()).noteIf(chain.hasRemarks(), Evidence.REMARKS);
		if (!regular) {
			return verdict.noteIf(!verdict.isConvincing() && breaks.areFilled(), Evidence.FILLED);
		}
		if (chain.rows() == 2) {
			verdict.noteIf(holdsLambdaLines(page, chain.firstOfRow(1)), Evidence.LAMBDA_STEP);
			return verdict.keeps() ? verdict : noteStack(page, chain, breaks, verdict);
		}
		return noteStack(page, chain, breaks, verdict.note(Evidence.EVEN_ROWS));
	}

	/**
	 * Whether three or more rows begin with the same sort of step, and go on with others. Filling gives no such order.
	 */
	private static boolean beginsRowsAlike(Source source, Wrapping chain) {
		if (chain.rows() < 4) {
			return false;
		}
		int model = chain.firstOfRow(1).first();
		Predicate<Item> isLike = step -> source.is(step.first(), source.text(model))
				&& step.last() >= step.first() + 2
				&& (source.kind(step.first() + 2) == Kind.STRING) == (source.kind(model + 2) == Kind.STRING);
		return IntStream.range(1, chain.rows())
				.allMatch(row -> chain.rowSize(row) > 1 && isLike.test(chain.firstOfRow(row)))
				&& !chain.series().items().stream().skip(chain.rowSize(0)).allMatch(isLike);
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
