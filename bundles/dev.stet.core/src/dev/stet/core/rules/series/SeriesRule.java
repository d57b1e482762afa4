package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.rules.shared.Blemishes;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;

/** Keeps a whole clause for the way that the series in it are wrapped. */
abstract class SeriesRule implements Rule {
	abstract boolean reads(Series.Sort sort);

	/** What shows whether an author wrapped a series of one or two rows, or a formatter or a slip. */
	abstract Verdict judge(Page page, Wrapping wrapping);

	/** What to call the layout. */
	abstract String name(Wrapping wrapping);

	/** Lines that end inside a clause. */
	@Override
	public void markNeeded(Source source, Settings settings, BitSet tokens) {
		for (int first = 0; first < source.count(); first = source.lastOnLine(first) + 1) {
			int last = source.lastCodeOnLine(first);
			boolean endsHeader = source.is(last + 1, "{")
					&& (source.kind(last) == TokenKind.WORD || source.is(last, ")"));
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
		return page.hasMarginOfProfile()
				? verdict.note(Evidence.STACKED)
				: verdict.noteIf(breaks.passMargin(), Evidence.PAST_MARGIN);
	}

	/** Whether {@link #judge} has something to say on so many rows. */
	boolean judges(Wrapping wrapping) {
		return wrapping.rows() < SureSigns.FEWEST_ROWS || wrapping.isLoneConditional();
	}

	@Override
	public List<Region> find(Page page) {
		List<Region> regions = new ArrayList<>();
		for (Clause clause : page.syntax().clauses()) {
			if (!clause.breaks().isEmpty()
					&& (reads(Series.Sort.LIST) || clause.series().stream().anyMatch(series -> reads(series.sort())))) {
				regionOf(page, clause).ifPresent(regions::add);
			}
		}
		return regions;
	}

	/** Asks the sure signs first, then each series, then the clause as a whole. */
	private Optional<Region> regionOf(Page page, Clause clause) {
		List<Wrapping> all = clause.series().stream().map(series -> new Wrapping(page, series)).toList();
		List<Wrapping> own = all.stream().filter(wrapping -> reads(wrapping.series().sort())).toList();
		for (Wrapping wrapping : own) {
			Verdict sure = SureSigns.of(page.source(), wrapping);
			if (sure.isSure()) {
				return Optional.of(region(page, clause, wrapping, sure));
			}
		}
		Series.Sort main = all.stream().filter(wrapping -> wrapping.rows() > 1)
				.max(Comparator.comparingInt(Wrapping::rows)).map(wrapping -> wrapping.series().sort())
				.orElse(Series.Sort.LIST);
		boolean isMine = reads(main) && clause.breaks().size() + 1 >= SureSigns.FEWEST_ROWS
				&& (all.isEmpty() || !own.isEmpty());
		Verdict whole = isMine ? SureSigns.ofNested(page.source(), clause) : new Verdict();
		for (Wrapping wrapping : whole.isSure() ? List.<Wrapping>of() : own) {
			Verdict verdict = judges(wrapping) ? judge(page, wrapping) : new Verdict();
			if (verdict.keeps() && page
					.withDoubts(verdict.noteIf(isRagged(page, clause, wrapping), Evidence.RAGGED), clause).keeps()) {
				return Optional.of(region(page, clause, wrapping, verdict));
			}
		}
		if (isMine && !whole.isSure() && all.stream().noneMatch(other -> SureSigns.of(page.source(), other).isSure())) {
			whole = page.withDoubts(new ClauseBreaks(page, clause, all).judge(), clause);
		}
		if (!whole.keeps() && reads(main) && (all.size() != 1 || !all.get(0).isBareOperation())) {
			whole = SureSigns.ofHanging(page, clause);
		}
		return whole.keeps() ? Optional.of(region(page, clause, null, whole)) : Optional.empty();
	}

	/** With two lines there is no sibling to mend a row by, so one that stands left of its statement is just a slip. */
	private static boolean isRagged(Page page, Clause clause, Wrapping wrapping) {
		Source source = page.source();
		return clause.breaks().size() == 1 ? source.column(clause.breaks().get(0)) < source.indent(clause.first())
				: wrapping.isScattered() || !wrapping.isEvenlyIndented() && Blemishes.hasWildLine(page, clause);
	}

	/** @param wrapping null if the verdict is on the clause as a whole */
	private Region region(Page page, Clause clause, @Nullable Wrapping wrapping, Verdict verdict) {
		return Region
				.ofTokens(id(), verdict.reason(wrapping == null ? "wrapped by hand" : name(wrapping)), page.source(),
						clause.first(), page.source().withTrailingComments(clause.last()),
						wrapping == null ? page.withRemark(page.shapeOf(clause))
								: page.shapesOf(clause, wrapping.series()))
				.restingOn(verdict).mending(Mends.in(page, clause));
	}
}
