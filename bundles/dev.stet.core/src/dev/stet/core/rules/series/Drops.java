package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;

/** Finds runs of sibling clauses whose values each drop to the line below their name or their arrow. */
final class Drops {
	private Drops() {
	}

	static List<Region> find(Page page) {
		List<Region> regions = new ArrayList<>();
		List<Clause> clauses = page.syntax().clauses().stream().filter(clause -> drops(page, clause))
				.sorted(Comparator.comparingInt(Clause::first)).toList();
		int from = 0;
		for (int i = 1; i <= clauses.size(); i++) {
			if (i == clauses.size() || !areSiblings(page.source(), clauses.get(i - 1), clauses.get(i))) {
				keep(page, clauses.subList(from, i), regions);
				from = i;
			}
		}
		return regions;
	}

	private static boolean drops(Page page, Clause clause) {
		Source source = page.source();
		if (clause.breaks().isEmpty() || !source.startsLine(clause.first())) {
			return false;
		}
		int value = clause.breaks().get(0);
		boolean rule = source.isAny(clause.first(), "case", "default") && source.is(value - 1, "->");
		return (rule || source.is(value - 1, "=") && source.is(clause.last(), ";") && clause.head() == clause.first())
				&& !source.is(value, "{") && !source.isComment(value)
				&& source.column(value) > source.column(clause.first());
	}

	/** Annotations and comments may stand between them. */
	private static boolean areSiblings(Source source, Clause above, Clause below) {
		int next = source.nextCode(above.last());
		while (source.is(next, "@") && next < below.first()) {
			next = source.nextCode(source.lastOnLine(next));
		}
		int valueAbove = above.breaks().get(0);
		int valueBelow = below.breaks().get(0);
		return next == below.first() && source.is(valueAbove - 1, source.text(valueBelow - 1))
				&& source.column(above.first()) == source.column(below.first())
				&& source.column(valueAbove) == source.column(valueBelow);
	}

	/**
	 * A value that fitted beside its name needs a sibling. One that did not may be a formatter's, unless it cannot be.
	 */
	private static Verdict judge(Page page, List<Clause> run) {
		boolean hadRoom = run.stream().anyMatch(clause -> hadRoom(page, clause));
		boolean ownPlace = !hadRoom && page.habits().agreeWith(page.profile()) && !page.profile().wrapsAssignments()
				&& run.stream().allMatch(
						clause -> clause.breaks().size() == 1 && page.source().is(clause.breaks().get(0) - 1, "="));
		return new Verdict().noteIf(run.size() > 1 && (hadRoom || ownPlace), Evidence.SIBLINGS)
				.noteIf(run.size() > 1 && hadRoom, Evidence.CHOSEN_BREAK).noteIf(ownPlace, Evidence.OWN_PLACE);
	}

	private static void keep(Page page, List<Clause> run, List<Region> regions) {
		Verdict verdict = page.withDoubts(judge(page, run), run.get(0));
		if (!verdict.keeps()) {
			return;
		}
		String reason = verdict.reason("a value below its name");
		for (Clause clause : run) {
			Part.Shape shape = page.shapeOf(clause);
			if (page.fits(clause)) {
				boolean twoLines = clause.breaks().size() == 1;
				regions.add(Region
						.ofTokens(RuleId.LISTS, reason, page.source(), shape.first(), shape.last(),
								List.of(twoLines ? Part.Shape.tidy(shape.first(), shape.last()) : shape))
						.amongNeighbours());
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
