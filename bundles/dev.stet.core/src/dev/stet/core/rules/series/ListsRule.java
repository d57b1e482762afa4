package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.List;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Series;
import dev.stet.core.source.Series.Sort;
import dev.stet.core.source.Source;

/** Keeps arguments, parameters, conditions, enum constants and the like that stand one item or one group a line. */
public final class ListsRule extends SeriesRule {
	@Override
	public RuleId id() {
		return RuleId.LISTS;
	}

	@Override
	boolean reads(Sort sort) {
		return sort == Sort.LIST || sort == Sort.OPERANDS || sort == Sort.LADDER;
	}

	@Override
	Verdict judge(Page page, Wrapping list) {
		Verdict verdict = new Verdict();
		boolean closer = list.breaksBeforeCloser() && closesUnderOpener(page.source(), list.series().opener());
		if (list.rows() == 1) {
			return verdict.noteIf(closer, Evidence.OWN_CLOSER);
		}
		if (list.series().sort() == Sort.LADDER && list.series().items().size() == 3 && !list.fitsOnOneLine()) {
			// Once it must wrap a conditional, a formatter gives each branch a line.
			return withDepth(verdict, list);
		}
		verdict.noteIf(closer, Evidence.OWN_CLOSER);
		boolean regular = list.isGrid() || list.isOnePerLineFrom(1) && list.rows() > 2 || isGroupedAfterLead(list);
		int chosen = list.chosenBreaks(regular) + list.remarks();
		if (!regular) {
			return chosen * 2 < list.rows() - 1 ? verdict : verdict.note(Evidence.CHOSEN_BREAK, chosen - 1);
		}
		verdict.noteIf(list.choseBreakAfterOpener(), Evidence.CHOSEN_OPENING);
		if (list.rows() == 2 && !verdict.keeps() && !isPairOfRows(list)) {
			return verdict.note(Evidence.REMARKS, list.remarks());
		}
		verdict.note(Evidence.CHOSEN_BREAK, chosen);
		if (verdict.keeps() && list.rows() > 2) {
			return verdict.note(Evidence.EVEN_ROWS);
		}
		return list.isOnePerLineFrom(0) && (list.rows() > 2 || list.breaksAfterOpener()) ? withDepth(verdict, list)
				: verdict;
	}

	private static Verdict withDepth(Verdict verdict, Wrapping list) {
		return list.hasOwnIndentation() ? verdict.note(Evidence.OWN_DEPTH)
				: verdict.noteIf(list.reachesMargin(), Evidence.FULL_WIDTH);
	}

	/** A single break is taken for a stray one unless it lines the items up or parts equal groups. */
	private static boolean isPairOfRows(Wrapping list) {
		return list.hangsFromFirstItem() || list.rowSize(0) > 1 || list.breaksAfterOpener();
	}

	/** A target or format first, then equal groups such as keys and values. */
	private static boolean isGroupedAfterLead(Wrapping list) {
		for (int row = 2; row < list.rows(); row++) {
			if (list.rowSize(row) != list.rowSize(1)) {
				return false;
			}
		}
		return list.rows() > 2;
	}

	private static boolean closesUnderOpener(Source source, int opener) {
		int closer = source.column(source.partner(opener));
		return closer == source.indent(opener) || closer == source.column(opener)
				|| closer == source.indent(source.partner(opener) - 1);
	}

	@Override
	String name(Wrapping list) {
		if (list.rows() == 1) {
			return "closing bracket on its own line";
		}
		return list.isOnePerLineFrom(1) ? "one item a line" : "one group a line";
	}

	@Override
	public List<Region> find(Page page) {
		List<Region> regions = super.find(page);
		for (Series constants : page.syntax().enumConstants()) {
			if (standInRows(page, constants)) {
				regions.add(keepRows(page, constants));
			}
		}
		return regions;
	}

	private static boolean standInRows(Page page, Series constants) {
		Wrapping list = new Wrapping(page, constants);
		if (!page.source().startsLine(constants.first()) || list.rows() == 1) {
			return false;
		}
		int chosen = list.chosenBreaks(list.isGrid()) + list.remarks();
		if (list.isOnePerLineFrom(0)) {
			return chosen > 0 || list.rows() > 2 || list.reachesMargin();
		}
		for (int row = 0; row < list.rows(); row++) {
			if (!page.fits(list.firstOfRow(row).first())) {
				return false;
			}
		}
		return chosen * 2 >= list.rows() - 1 && (list.isGrid() || chosen > 1);
	}

	/** Constants are members: their rows stay, and what is inside each is formatted. */
	private Region keepRows(Page page, Series constants) {
		Source source = page.source();
		Wrapping list = new Wrapping(page, constants);
		List<Part> parts = new ArrayList<>();
		for (int row = 0; row < list.rows(); row++) {
			int first = source.firstOnLine(list.firstOfRow(row).first());
			int last = list.lastOfRow(row).last();
			parts.add(new Part.RowStart(first, false));
			if (list.rowSize(row) > 1 && source.line(first) == source.line(last)) {
				parts.add(Part.Shape.tidy(first, last));
			}
		}
		int end = source.nextCode(constants.last());
		end = source.is(end, ",") ? source.nextCode(end) : end;
		if (source.is(end, ";") && source.startsLine(end)) {
			parts.add(new Part.RowStart(end, false));
		}
		return Region.ofTokens(id(), name(list), source, constants.first(), constants.last(), parts);
	}
}
