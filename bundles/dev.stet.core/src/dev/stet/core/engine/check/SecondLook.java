package dev.stet.core.engine.check;

import java.util.BitSet;
import java.util.function.Predicate;

import dev.stet.core.engine.plan.Plan;
import dev.stet.core.engine.weave.Padding;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;
import dev.stet.core.text.Selection;

/** Compares what a pass has kept with what the rules find in its result. */
public record SecondLook(Plan plan, Source result) {

	/** Marked regions and comments are found again wherever they stand. */
	public boolean isDue() {
		return plan.findings().regions().stream().anyMatch(Region::isDetectedCode);
	}

	/** Whether a pass over the result would keep all the code that this one kept, and move none of it. */
	public boolean isConfirmedBy(Plan next) {
		// What a profile aligns depends on the rows that are kept, and the other way round.
		return !plan.findings().amidColumns() && holds(next, region -> !region.keeps(Keeps.COMMENTS));
	}

	/** The same for some of the regions. */
	public boolean holds(Plan next, Predicate<Region> judged) {
		Source before = plan.source();
		Plan kept = new Plan(plan.findings().only(judged), Selection.all(before.text()));
		int now = result.nextCode(-1);
		for (int old = before.nextCode(-1); old < before.count(); old = before.nextCode(old)) {
			for (int i = 0; i == 0 || before.isComment(old + i) && result.isComment(now + i); i++) {
				if (!next.holdsAsMuch(now + i, kept, old + i)) {
					return false;
				}
			}
			now = result.nextCode(now);
		}
		return !next.mendsRows() && next.columns().size() >= kept.columns().size() && Padding
				.align(result.text(), next.columns(), result::start, plan.findings().profile().tabWidth()).isEmpty();
	}

	/** For each code token of the source, the token of the result that stands for it. */
	public int[] counterparts() {
		Source before = plan.source();
		int[] counterparts = new int[before.count()];
		int now = result.nextCode(-1);
		for (int old = 0; old < before.count(); old++) {
			counterparts[old] = Math.min(now, result.count() - 1);
			now = before.isComment(old) ? now : result.nextCode(now);
		}
		return counterparts;
	}

	/** The tokens of the result that stand for those of some regions. */
	public BitSet tokensOf(Predicate<Region> wanted) {
		int[] counterparts = counterparts();
		BitSet tokens = new BitSet();
		plan.findings().tokensOf(wanted).stream().filter(token -> !plan.source().isComment(token))
				.forEach(token -> tokens.set(counterparts[token]));
		return tokens;
	}
}
