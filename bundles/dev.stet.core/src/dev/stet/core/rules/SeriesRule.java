package dev.stet.core.rules;

import java.util.ArrayList;
import java.util.List;

import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;

/** Keeps a whole clause for the way that the series in it are wrapped. */
abstract class SeriesRule implements Rule {
	/** One sign may be chance, and counts only in a spotless clause. So many outweigh a slip or a long line. */
	static final int CONVINCING = 2;

	/** Counts the signs that an author, not a formatter or a slip, wrapped this series. 0 for other rules' series. */
	abstract int signs(Page page, Wrapping wrapping);

	abstract String reason(Wrapping wrapping);

	@Override
	public List<Region> find(Page page) {
		List<Region> regions = new ArrayList<>();
		for (Clause clause : page.syntax().clauses()) {
			String reason = clause.breaks().isEmpty() ? "" : reasonToKeep(page, clause);
			if (!reason.isEmpty()) {
				Part.Shape shape = page.shapeOf(clause);
				regions.add(Region.ofTokens(id(), reason, page.source(), shape.first(), shape.last(), List.of(shape)));
			}
		}
		return regions;
	}

	/** Empty if there is none. */
	private String reasonToKeep(Page page, Clause clause) {
		String reason = "";
		int total = 0;
		for (Series series : clause.series()) {
			if (!reads(series.sort())) {
				continue;
			}
			Wrapping wrapping = new Wrapping(page, series);
			int signs = wrapping.isEvenlyIndented() ? signs(page, wrapping) : 0;
			if (signs >= CONVINCING) {
				return reason(wrapping);
			}
			if (signs > 0 && total++ == 0) {
				reason = reason(wrapping);
			}
		}
		return total > 0 && fits(page, clause) && !Blemishes.in(page, clause) ? reason : "";
	}

	abstract boolean reads(Series.Sort sort);

	private static boolean fits(Page page, Clause clause) {
		Source source = page.source();
		return page.fits(clause.first())
				&& clause.breaks().stream().allMatch(token -> source.isComment(token) || page.fits(token));
	}
}
