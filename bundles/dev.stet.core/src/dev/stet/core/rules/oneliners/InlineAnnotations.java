package dev.stet.core.rules.oneliners;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Siblings;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;

/** Finds runs of sibling declarations whose annotations share a line, with the code or with each other. */
final class InlineAnnotations {
	private InlineAnnotations() {
	}

	/** Whether a line begins with an annotation and goes on past it. */
	static boolean mayStandOn(Source source, int first) {
		return source.is(first, "@") && !source.is(first + 1, "interface") && source.lastCodeOnLine(first) > first + 1
				&& source.partner(source.lastCodeOnLine(first)) != first + 2;
	}

	static List<Region> find(Page page) {
		Source source = page.source();
		List<Region> regions = new ArrayList<>();
		for (List<Clause> run : Siblings.runs(page, clause -> manner(page, clause))) {
			Verdict verdict = Verdict.of(Siblings.areSeveral(source, run) ? Evidence.SIBLINGS : Evidence.NO_SIBLING);
			for (Clause clause : run) {
				int first = clause.first();
				int last = source.withTrailingComments(clause.last());
				if (page.keeps(RuleId.ONE_LINERS, first, last, verdict)) {
					regions.add(Region.judged(RuleId.ONE_LINERS, verdict, () -> verdict.reason("annotations inline"),
							source.start(first), source.end(last),
							List.of(new Part.RowStart(first, false), Part.Shape.tidy(first, last))));
				}
			}
		}
		return regions;
	}

	/** Each line of annotations above a declaration is a clause of its own. */
	private static @Nullable String manner(Page page, Clause clause) {
		Source source = page.source();
		int first = clause.first();
		boolean annotated = source.is(first, "@") && !source.is(first + 1, "interface") && source.startsLine(first);
		if (!annotated || !source.onOneLine(first, clause.last()) || !page.fits(first)) {
			return null;
		} else if (source.afterAnnotations(first) <= clause.last()) {
			return "beside the declaration";
		}
		for (int token = first + 1; token <= clause.last(); token = source.pastBrackets(token) + 1) {
			if (source.is(token, "@")) {
				return "beside each other";
			}
		}
		return null;
	}
}
