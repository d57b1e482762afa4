package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Judgement;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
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
				Readings readings = new Readings(this, page, clause);
				page.judged()
						.add(new Judgement(id, page.source().start(clause.first()), page.source().end(clause.last()),
								() -> readings.all().flatMap(reading -> reading.verdict().evidence())));
				regionOf(page, clause, readings).ifPresent(regions::add);
			}
		}
		return regions;
	}

	private Optional<Region> regionOf(Page page, Clause clause, Readings readings) {
		boolean hasSingleBreak = false;
		for (Readings.Reading reading : (Iterable<Readings.Reading>) readings.all()::iterator) {
			if (reading.verdict().keeps()) {
				Region region = region(page, clause, reading);
				// A neighbour can turn a single break into a layout of its own, which is kept in another way.
				return Optional.of(hasSingleBreak ? region.amongNeighbours() : region);
			}
			hasSingleBreak |= reading.verdict().has(Evidence.SINGLE_BREAK);
		}
		return Optional.empty();
	}

	boolean owns(Series.Sort sort) {
		return sorts.contains(sort);
	}

	private Region region(Page page, Clause clause, Readings.Reading reading) {
		Source source = page.source();
		Wrapping series = reading.series();
		List<Part> parts = series == null ? page.withRemark(page.shapeOf(clause))
				: page.shapesOf(clause, series.series());
		Region region = Region.judged(id, reading.verdict(),
				() -> reading.verdict().reason(series == null ? "wrapped by hand" : name(series)),
				source.start(clause.first()), source.end(source.withTrailingComments(clause.last())), parts);
		return region.mending(Mends.in(page, clause));
	}
}
