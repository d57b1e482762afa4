package dev.stet.core.rules.series;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Pivots;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;

/** The ways in which one rule reads a wrapped clause. Each is weighed by itself, and any one can keep the clause. */
final class Readings {
	/** @param series null if the verdict is on the clause as a whole */
	record Reading(@Nullable Wrapping series, Verdict verdict) {
	}

	/** If several keep the clause, the first gives the layout its name and its extent. */
	private static final List<Function<Readings, Stream<Reading>>> TABLE = List.of(
			Readings::sureSeries,
			Readings::staircase,
			Readings::shortSeries,
			Readings::allBreaks,
			Readings::neededBreak,
			Readings::hangingRow);

	private final SeriesRule rule;
	private final Page page;
	private final Clause clause;
	private final List<Wrapping> all;
	private final List<Wrapping> own;
	/** The clause as a whole belongs to the rule of its series with the most rows. */
	private final boolean ownsClause;

	Readings(SeriesRule rule, Page page, Clause clause) {
		this.rule = rule;
		this.page = page;
		this.clause = clause;
		all = clause.series().stream().map(series -> new Wrapping(page, series)).toList();
		own = all.stream().filter(series -> rule.owns(series.sort())).toList();
		ownsClause = rule.owns(all.stream().filter(series -> series.rows() > 1)
				.max(Comparator.comparingInt(Wrapping::rows)).map(Wrapping::sort).orElse(Series.Sort.LIST));
	}

	/** Each is worked out only when it is reached. */
	Stream<Reading> all() {
		return TABLE.stream().flatMap(way -> way.apply(this));
	}

	private Stream<Reading> sureSeries() {
		return own.stream().map(series -> new Reading(series, SureSigns.of(page.source(), series)));
	}

	private Stream<Reading> staircase() {
		return ofClause(
				new Verdict().noteIf(ownsManyLines() && SureSigns.isStaircase(page.source(), clause), Evidence.STACK));
	}

	private Stream<Reading> shortSeries() {
		return own.stream().filter(rule::judges).map(series -> new Reading(series,
				page.withDoubts(rule.judge(page, series).noteIf(isRagged(series), Evidence.RAGGED), clause)));
	}

	/** Not where another rule is sure of one of its series. */
	private Stream<Reading> allBreaks() {
		return ownsManyLines()
				&& all.stream().noneMatch(other -> !own.contains(other) && SureSigns.of(page.source(), other).isSure())
						? ofClause(new ClauseBreaks(page, clause, all).judge())
						: Stream.empty();
	}

	private Stream<Reading> neededBreak() {
		return ownsClause ? ofClause(new NeededBreaks(page, clause, all).judge()) : Stream.empty();
	}

	private Stream<Reading> hangingRow() {
		boolean bare = all.size() == 1 && all.get(0).isBareOperation();
		return ofClause(new Verdict().noteIf(ownsClause && !bare && Pivots.hasSureRow(page, clause), Evidence.HANGING));
	}

	private Stream<Reading> ofClause(Verdict verdict) {
		return Stream.of(new Reading(null, page.withDoubts(verdict, clause)));
	}

	private boolean ownsManyLines() {
		return ownsClause && clause.breaks().size() + 1 >= SureSigns.FEWEST_ROWS && (all.isEmpty() || !own.isEmpty());
	}

	/** With two lines there is no sibling to mend a row by, so one that stands left of its statement is just a slip. */
	private boolean isRagged(Wrapping series) {
		Source source = page.source();
		return clause.breaks().size() == 1 ? source.column(clause.breaks().get(0)) < source.indent(clause.first())
				: series.isScattered();
	}
}
