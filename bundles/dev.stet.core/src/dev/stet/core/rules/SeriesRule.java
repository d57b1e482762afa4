package dev.stet.core.rules;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;

/** Keeps a whole clause for the way that the series in it are wrapped. */
abstract class SeriesRule implements Rule {
	/** One sign may be chance, and counts only in a spotless clause. So many outweigh a slip or a long line. */
	static final int CONVINCING = 2;

	abstract boolean reads(Series.Sort sort);

	/** Counts the signs that an author, not a formatter or a slip, wrapped this series. */
	abstract int signs(Page page, Wrapping wrapping);

	abstract String reason(Wrapping wrapping);

	@Override
	public List<Region> find(Page page) {
		List<Region> regions = new ArrayList<>();
		for (Clause clause : page.syntax().clauses()) {
			Wrapping kept = clause.series().isEmpty() ? null : deliberateSeries(page, clause);
			if (kept != null) {
				regions.add(Region.ofTokens(id(), reason(kept), page.source(), clause.first(),
						page.source().withTrailingComments(clause.last()), page.shapesOf(clause, kept.series())));
			}
		}
		return regions;
	}

	private @Nullable Wrapping deliberateSeries(Page page, Clause clause) {
		Wrapping doubtful = null;
		for (Series series : clause.series()) {
			if (!reads(series.sort())) {
				continue;
			}
			Wrapping wrapping = new Wrapping(page, series);
			int signs = wrapping.isEvenlyIndented() ? signs(page, wrapping) : 0;
			if (signs >= CONVINCING) {
				return wrapping;
			}
			if (signs > 0 && doubtful == null) {
				doubtful = wrapping;
			}
		}
		return doubtful != null && page.isSpotless(clause) ? doubtful : null;
	}
}
