package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;

/** Finds enum constants that stand in rows. They are members: their rows stay, and what is inside each is formatted. */
final class EnumRows {
	private EnumRows() {
	}

	static List<Region> find(Page page) {
		List<Region> regions = new ArrayList<>();
		for (Series constants : page.syntax().enumConstants()) {
			Wrapping list = new Wrapping(page, constants);
			if (list.rows() == 1 || !page.source().startsLine(constants.first())) {
				continue;
			}
			Verdict verdict = judge(page, list);
			if (page.keeps(RuleId.LISTS, constants.first(), constants.last(), verdict)) {
				regions.add(Region.judged(RuleId.LISTS, verdict,
						() -> verdict.reason(list.isOnePerLineFrom(0) ? "one constant per line" : "constants in rows"),
						page.source().start(constants.first()), page.source().end(constants.last()),
						parts(page, list, verdict.isSure())));
			}
		}
		return regions;
	}

	/** Of one constant a line only the start is kept, so a slip or a long line is still fixed. */
	private static Verdict judge(Page page, Wrapping list) {
		boolean stack = list.isOnePerLineFrom(0);
		boolean fits = IntStream.range(0, list.rows()).allMatch(row -> page.fits(list.firstOfRow(row).first()));
		return SureSigns.of(page.source(), list)
				.noteIf(list.hasRemarks(), Evidence.REMARKS)
				.note(Evidence.CHOSEN_BREAK, list.breaks().chosen() - (list.isGrid() ? 0 : 1))
				.noteIf(stack && page.habits().agreeWith(page.profile()), Evidence.STACKED)
				.noteIf(!stack && !fits, Evidence.TOO_LONG)
				.noteIf(list.breaks().areForced(), Evidence.FORCED_BREAK)
				.noteIf(!list.isGrid(), Evidence.UNEVEN_ROWS);
	}

	private static List<Part> parts(Page page, Wrapping list, boolean sure) {
		Source source = page.source();
		List<Part> parts = new ArrayList<>();
		for (int row = 0; row < list.rows(); row++) {
			int first = source.firstOnLine(list.firstOfRow(row).first());
			int last = list.lastOfRow(row).last();
			parts.add(new Part.RowStart(first, false));
			int end = source.lastCodeOnLine(last);
			boolean remarked = !source.endsLine(end) && end <= last + 1;
			boolean couldBeWrapped = remarked || list.rowSize(row) > 1 || sure && source.is(last, ")");
			if (source.onOneLine(first, last) && couldBeWrapped) {
				parts.add(Part.Shape.tidy(first, remarked ? source.withTrailingComments(end) : last));
			}
		}
		int end = source.nextCode(list.series().last());
		end = source.is(end, ",") ? source.nextCode(end) : end;
		if (source.is(end, ";") && source.startsLine(end)) {
			parts.add(new Part.RowStart(end, false));
		}
		return parts;
	}
}
