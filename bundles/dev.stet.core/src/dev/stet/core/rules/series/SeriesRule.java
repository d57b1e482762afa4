package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Pivots;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;

/** Keeps a whole clause for the way that the series in it are wrapped. */
abstract class SeriesRule implements Rule {
	private final RuleId id;
	private final Set<Series.Sort> sorts;

	SeriesRule(RuleId id, Series.Sort sort, Series.Sort... more) {
		this.id = id;
		sorts = EnumSet.of(sort, more);
	}

	@Override
	public RuleId id() {
		return id;
	}

	/** What shows whether an author wrapped a series of one or two rows, or a formatter or a slip. */
	abstract Verdict judge(Page page, Wrapping wrapping);

	/** What to call the layout. */
	abstract String name(Wrapping wrapping);

	/** Lines that end inside a clause. */
	@Override
	public void markNeeded(Source source, Settings settings, BitSet tokens) {
		for (int first = 0; first < source.count(); first = source.lastOnLine(first) + 1) {
			int last = source.lastCodeOnLine(first);
			boolean endsHeader = source.is(last + 1, "{") && (source.isWord(last) || source.is(last, ")"));
			if (!endsHeader && !source.endsClause(first, last)) {
				tokens.set(first, source.lastOnLine(first) + 1);
			}
		}
	}

	/** Items that fill a line each are a formatter's too, if it had another margin or used the file's usual depth. */
	static Verdict noteStack(Page page, Wrapping stack, Breaks breaks, Verdict verdict) {
		return verdict.note(stack.hasOwnDepth() ? Evidence.OWN_DEPTH
				: page.hasMarginOfProfile() ? Evidence.STACKED
						: breaks.passMargin() ? Evidence.PAST_MARGIN : Evidence.USUAL_DEPTH);
	}

	/** Whether {@link #judge} has something to say on so many rows. */
	boolean judges(Wrapping wrapping) {
		return wrapping.rows() < SureSigns.FEWEST_ROWS || wrapping.isLoneConditional();
	}

	@Override
	public List<Region> find(Page page) {
		List<Region> regions = new ArrayList<>();
		for (Clause clause : page.syntax().clauses()) {
			if (!clause.breaks().isEmpty() && (sorts.contains(Series.Sort.LIST)
					|| clause.series().stream().anyMatch(series -> sorts.contains(series.sort())))) {
				int judged = page.lost().size();
				// A neighbour can turn a single break into a layout of its own, which is kept in another way.
				regionOf(page, clause).map(region -> page.lost().subList(judged, page.lost().size()).stream()
						.anyMatch(lost -> lost.verdict().has(Evidence.SINGLE_BREAK)) ? region.amongNeighbours() : region)
						.ifPresent(regions::add);
			}
		}
		return regions;
	}

	/** Asks the sure signs first, then each series, then the clause as a whole. */
	private Optional<Region> regionOf(Page page, Clause clause) {
		List<Wrapping> all = clause.series().stream().map(series -> new Wrapping(page, series)).toList();
		List<Wrapping> own = all.stream().filter(wrapping -> sorts.contains(wrapping.series().sort())).toList();
		for (Wrapping wrapping : own) {
			Verdict sure = SureSigns.of(page.source(), wrapping);
			if (sure.isSure()) {
				return Optional.of(region(page, clause, wrapping, sure));
			}
		}
		// The clause as a whole goes to the rule of its series with the most rows.
		boolean isMine = sorts.contains(
				all.stream().filter(wrapping -> wrapping.rows() > 1).max(Comparator.comparingInt(Wrapping::rows))
						.map(wrapping -> wrapping.series().sort()).orElse(Series.Sort.LIST));
		boolean judgesWhole = isMine && clause.breaks().size() + 1 >= SureSigns.FEWEST_ROWS
				&& (all.isEmpty() || !own.isEmpty());
		if (judgesWhole && SureSigns.isStaircase(page.source(), clause)) {
			return Optional.of(region(page, clause, null, Verdict.of(Evidence.STACK)));
		}
		for (Wrapping wrapping : own) {
			Verdict verdict = judges(wrapping)
					? judge(page, wrapping).noteIf(isRagged(page, clause, wrapping), Evidence.RAGGED)
					: new Verdict();
			if (keeps(page, clause, verdict)) {
				return Optional.of(region(page, clause, wrapping, verdict));
			}
		}
		if (judgesWhole && all.stream()
				.noneMatch(other -> !own.contains(other) && SureSigns.of(page.source(), other).isSure())) {
			Verdict whole = new ClauseBreaks(page, clause, all).judge();
			if (keeps(page, clause, whole)) {
				return Optional.of(region(page, clause, null, whole));
			}
		}
		if (isMine) {
			Verdict needed = new NeededBreaks(page, clause, all).judge();
			if (needed.keeps() && keeps(page, clause, needed)) {
				return Optional.of(region(page, clause, null, needed));
			}
		}
		boolean bare = all.size() == 1 && all.get(0).isBareOperation();
		return isMine && !bare && Pivots.hasSureRow(page, clause)
				? Optional.of(region(page, clause, null, Verdict.of(Evidence.HANGING)))
				: Optional.empty();
	}

	private boolean keeps(Page page, Clause clause, Verdict verdict) {
		return page.keeps(id(), clause.first(), clause.last(), page.withDoubts(verdict, clause));
	}

	/** With two lines there is no sibling to mend a row by, so one that stands left of its statement is just a slip. */
	private static boolean isRagged(Page page, Clause clause, Wrapping wrapping) {
		Source source = page.source();
		return clause.breaks().size() == 1 ? source.column(clause.breaks().get(0)) < source.indent(clause.first())
				: wrapping.isScattered();
	}

	/** @param wrapping null if the verdict is on the clause as a whole */
	private Region region(Page page, Clause clause, @Nullable Wrapping wrapping, Verdict verdict) {
		Source source = page.source();
		List<Part> parts = wrapping == null ? page.withRemark(page.shapeOf(clause))
				: page.shapesOf(clause, wrapping.series());
		Region region = Region.judged(id(), verdict,
				() -> verdict.reason(wrapping == null ? "wrapped by hand" : name(wrapping)),
				source.start(clause.first()), source.end(source.withTrailingComments(clause.last())), parts);
		return region.mending(Mends.in(page, clause));
	}
}
