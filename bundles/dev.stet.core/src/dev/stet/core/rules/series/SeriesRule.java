package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;

/** Keeps a whole clause for the way that the series in it are wrapped. */
abstract class SeriesRule implements Rule {
	abstract boolean reads(Series.Sort sort);

	/** What shows whether an author wrapped this series, or a formatter or a slip. */
	abstract Verdict judge(Page page, Wrapping wrapping);

	/** What to call the layout. */
	abstract String name(Wrapping wrapping);

	/** Lines that end inside a clause. */
	@Override
	public void markNeeded(Source source, Settings settings, BitSet tokens) {
		for (int first = 0; first < source.count(); first = source.lastOnLine(first) + 1) {
			int last = Math.max(first, source.previousCode(source.lastOnLine(first) + 1));
			if (!source.isComment(last) && !endsClause(source, first, last)) {
				tokens.set(first, source.lastOnLine(first) + 1);
			}
		}
	}

	private static boolean endsClause(Source source, int first, int last) {
		if (source.is(first, "if") && source.is(last, ")")) {
			return source.partner(last) == first + 1;
		}
		return source.isAny(last, ";", "{") || source.isAny(last, "}", "else")
				|| source.is(last, ":") && last <= first + 2
				|| source.is(first, "@") && (source.is(last, ")") && source.partner(last) > first || last == first + 1);
	}

	@Override
	public List<Region> find(Page page) {
		List<Region> regions = new ArrayList<>();
		for (Clause clause : page.syntax().clauses()) {
			Region kept = clause.series().isEmpty() ? null : regionOf(page, clause);
			if (kept != null) {
				regions.add(kept);
			}
		}
		return regions;
	}

	private @Nullable Region regionOf(Page page, Clause clause) {
		Wrapping best = null;
		Verdict verdict = new Verdict();
		for (Series series : clause.series()) {
			if (reads(series.sort()) && !verdict.isConvincing()) {
				Wrapping wrapping = new Wrapping(page, series);
				Verdict other = judge(page, wrapping).noteIf(!wrapping.isEvenlyIndented(), Evidence.RAGGED);
				if (other.isConvincing() || other.keeps() && best == null) {
					best = wrapping;
					verdict = other;
				}
			}
		}
		if (best == null || !page.withDoubts(verdict, clause).keeps()) {
			return null;
		}
		return Region.ofTokens(id(), verdict.reason(name(best)), page.source(), clause.first(),
				page.source().withTrailingComments(clause.last()), page.shapesOf(clause, best.series()));
	}
}
