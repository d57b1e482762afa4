package dev.stet.core.rules.oneliners;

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
		String reason = new Verdict().note(Evidence.SIBLINGS).reason("annotations inline");
		return Siblings.runs(page, clause -> manner(page, clause)).stream()
				.filter(run -> Siblings.areSeveral(source, run)).flatMap(List::stream).map(clause -> {
					int last = source.withTrailingComments(clause.last());
					return Region.ofTokens(RuleId.ONE_LINERS, reason, source, clause.first(), last,
							List.of(new Part.RowStart(clause.first(), false), Part.Shape.tidy(clause.first(), last)))
							.amongNeighbours();
				}).toList();
	}

	/** Each line of annotations above a declaration is a clause of its own. */
	private static @Nullable String manner(Page page, Clause clause) {
		Source source = page.source();
		int first = clause.first();
		if (!source.is(first, "@") || source.is(first + 1, "interface") || !source.startsLine(first)
				|| source.line(first) != source.line(clause.last()) || !page.fits(first)) {
			return null;
		} else if (source.afterAnnotations(first) <= clause.last()) {
			return "beside the declaration";
		}
		for (int token = first + 1; token <= clause.last(); token = Math.max(token, source.partner(token)) + 1) {
			if (source.is(token, "@")) {
				return "beside each other";
			}
		}
		return null;
	}
}
