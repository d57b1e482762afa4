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
import dev.stet.core.source.Kind;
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
			int last = source.lastCodeOnLine(first);
			boolean endsHeader = source.is(last + 1, "{") && (source.kind(last) == Kind.WORD || source.is(last, ")"));
			if (!endsHeader && !source.endsClause(first, last)) {
				tokens.set(first, source.lastOnLine(first) + 1);
			}
		}
	}

	/**
	 * Items that fill a line each are a formatter's too, if it had another margin or put them at the file's usual
	 * depth.
	 */
	static Verdict noteStack(Page page, Wrapping stack, Breaks breaks, Verdict verdict) {
		if (stack.hasOwnDepth()) {
			return verdict.note(Evidence.OWN_DEPTH);
		}
		return page.habits().agreeWith(page.profile()) ? verdict.note(Evidence.STACKED)
				: verdict.noteIf(breaks.passMargin(), Evidence.PAST_MARGIN);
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
				Verdict other = judge(page, wrapping);
				if (other.keeps()) {
					other.noteIf(wrapping.isFlushWith(clause), Evidence.FLUSH).noteIf(!wrapping.isEvenlyIndented(),
							Evidence.RAGGED);
				}
				if (other.isConvincing() || other.keeps() && best == null) {
					best = wrapping;
					verdict = other;
				}
			}
		}
		if (best == null || !page.withDoubts(verdict, clause).keeps()) {
			return null;
		}
		Region region = Region.ofTokens(id(), verdict.reason(name(best)), page.source(), clause.first(),
				page.source().withTrailingComments(clause.last()), page.shapesOf(clause, best.series()));
		return verdict.restsOn(Evidence.SIBLINGS) ? region.amongNeighbours() : region;
	}
}
