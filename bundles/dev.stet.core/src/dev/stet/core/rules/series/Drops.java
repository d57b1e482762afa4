package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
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
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;

/** Finds runs of sibling clauses that each drop their value, their guard or their rule's body to the line below. */
final class Drops {
	private Drops() {
	}

	static List<Region> find(Page page) {
		List<Region> regions = new ArrayList<>();
		Siblings.runs(page, clause -> joint(page.source(), clause)).forEach(run -> keep(page, run, regions));
		return regions;
	}

	/** Where the clause first breaks, if that parts its head from the rest. */
	private static @Nullable String joint(Source source, Clause clause) {
		int value = clause.breaks().isEmpty() ? -1 : clause.breaks().get(0);
		if (value < 0 || !source.startsLine(clause.first()) || source.is(value, "{") || source.isComment(value)
				|| source.column(value) <= source.column(clause.first())) {
			return null;
		}
		boolean rule = source.isAny(clause.first(), "case", "default");
		if (rule ? source.isAny(value, "->", "when") : source.is(value, "=") && source.is(clause.last(), ";")) {
			return "before " + source.text(value);
		}
		return (rule ? source.is(value - 1, "->")
				: source.is(value - 1, "=") && source.is(clause.last(), ";") && clause.head() == clause.first())
						? "after " + source.text(value - 1)
						: null;
	}

	/**
	 * A value that fitted beside its name needs a sibling. One that did not may be a formatter's, unless it cannot be.
	 */
	private static Verdict judge(Page page, List<Clause> run) {
		Source source = page.source();
		boolean hadRoom = run.stream().anyMatch(clause -> hadRoom(page, clause));
		int value = run.get(0).breaks().get(0);
		boolean ownPlace = !hadRoom && !page.profile().wrapsAssignments() && (source.is(value - 1, "=") || source.is(value, "="))
				&& (run.size() > 1 ? page.habits().unit() == page.profile().indentWidth()
						: page.habits().agreeWith(page.profile()) && run.get(0).breaks().size() == 1);
		IntSummaryStatistics columns = run.stream().mapToInt(clause -> source.column(clause.breaks().get(0)))
				.summaryStatistics();
		boolean alike = run.size() > 2 || run.size() > 1 && columns.getMax() - columns.getMin() < page.habits().unit();
		return new Verdict().noteIf(alike && (hadRoom || ownPlace), Evidence.SIBLINGS)
				.noteIf(alike && hadRoom, Evidence.CHOSEN_BREAK).noteIf(ownPlace, Evidence.OWN_PLACE);
	}

	private static void keep(Page page, List<Clause> run, List<Region> regions) {
		Verdict verdict = page.withDoubts(judge(page, run), run.get(0));
		if (!verdict.keeps()) {
			return;
		}
		String reason = verdict.reason("a value below its name");
		for (Clause clause : run) {
			Part.Shape shape = page.shapeOf(clause);
			boolean twoLines = clause.breaks().size() == 1;
			if (!twoLines || page.fits(clause)) {
				regions.add(Region
						.ofTokens(RuleId.LISTS, reason, page.source(), shape.first(), shape.last(),
								List.of(twoLines ? Part.Shape.tidy(shape.first(), shape.last()) : shape))
						.mending(Mends.in(page, clause)).amongNeighbours());
			}
		}
	}

	private static boolean hadRoom(Page page, Clause clause) {
		int value = clause.breaks().get(0);
		Series halves = new Series(Series.Sort.LIST,
				List.of(new Series.Item(clause.first(), value - 1), new Series.Item(value, clause.last())), -1);
		return new Breaks(page, new Wrapping(page, halves)).chosen() > 0;
	}
}
