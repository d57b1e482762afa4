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

/**
 * Finds runs of sibling clauses that each drop their value, their guard or the code after a case's arrow to the line
 * below.
 */
final class Drops {
	private Drops() {
	}

	static List<Region> find(Page page) {
		List<Region> regions = new ArrayList<>();
		Siblings.runs(page, clause -> joint(page.source(), clause)).forEach(run -> keep(page, run, regions));
		return regions;
	}

	/** Where the clause first breaks, if that separates its head from the rest. */
	private static @Nullable String joint(Source source, Clause clause) {
		if (clause.breaks().isEmpty() || !source.startsLine(clause.first())) {
			return null;
		}
		LineBreak first = LineBreak.firstOf(source, clause);
		int value = first.next();
		if (source.is(value, "{") || source.isComment(value) || source.column(value) <= source.column(clause.first())) {
			return null;
		} else if (source.isCaseLabel(clause.first())) {
			return source.isAny(value, "->", "when") ? "before " + source.text(value)
					: first.follows("->") ? "after ->" : null;
		}
		boolean afterEquals = first.follows("=") && clause.head() == clause.first();
		return !source.is(clause.last(), ";") ? null
				: source.is(value, "=") ? "before =" : afterEquals ? "after =" : null;
	}

	/**
	 * A value that fitted beside its name needs a sibling. One that did not may be a formatter's, unless it cannot be.
	 */
	private static Verdict judge(Page page, List<Clause> run) {
		Source source = page.source();
		boolean hadRoom = run.stream().anyMatch(clause -> hadRoom(page, clause));
		boolean atEquals = LineBreak.firstOf(source, run.get(0)).isAtEquals();
		boolean profileWroteFile = run.size() > 1 ? page.habits().unit() == page.profile().indentWidth()
				: page.habits().agreeWith(page.profile()) && run.get(0).breaks().size() == 1;
		boolean ownPlace = !hadRoom && atEquals && !page.profile().wrapsAssignments() && profileWroteFile;
		IntSummaryStatistics columns = run.stream().mapToInt(clause -> source.column(clause.breaks().get(0)))
				.summaryStatistics();
		boolean alike = run.size() > 2 || run.size() > 1 && columns.getMax() - columns.getMin() < page.habits().unit();
		return new Verdict().noteIf(alike && (hadRoom || ownPlace), Evidence.SIBLINGS)
				.noteIf(alike && hadRoom, Evidence.CHOSEN_BREAK).noteIf(ownPlace, Evidence.OWN_PLACE)
				.noteIf(!alike, Evidence.NO_SIBLING).noteIf(!hadRoom, Evidence.FORCED_BREAK);
	}

	private static void keep(Page page, List<Clause> run, List<Region> regions) {
		Verdict verdict = page.withDoubts(judge(page, run), run.get(0));
		for (Clause clause : run) {
			Part.Shape shape = page.shapeOf(clause);
			boolean twoLines = clause.breaks().size() == 1;
			if (page.keeps(RuleId.LISTS, shape.first(), shape.last(),
					twoLines && !page.fits(clause) ? Verdict.of(Evidence.TOO_LONG) : verdict)) {
				regions.add(Region
						.judged(RuleId.LISTS, verdict, () -> verdict.reason("a value below its name"),
								page.source().start(shape.first()), page.source().end(shape.last()),
								List.of(twoLines ? Part.Shape.tidy(shape.first(), shape.last()) : shape))
						.mending(Mends.in(page, clause)).amongNeighbours());
			}
		}
	}

	private static boolean hadRoom(Page page, Clause clause) {
		int value = clause.breaks().get(0);
		Series halves = new Series(Series.Sort.LIST,
				List.of(new Series.Item(clause.first(), value - 1), new Series.Item(value, clause.last())), -1);
		return new Wrapping(page, halves).breaks().chosen() > 0;
	}
}
