package dev.stet.core.rules.series;

import java.util.List;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Series.Sort;
import dev.stet.core.source.Source;

/** Keeps arguments, parameters, conditions, headers and the like that stand one item or one group a line. */
public final class ListsRule extends SeriesRule {
	@Override
	public RuleId id() {
		return RuleId.LISTS;
	}

	@Override
	boolean reads(Sort sort) {
		return sort == Sort.LIST || sort == Sort.ATTRIBUTES || sort == Sort.OPERANDS || sort == Sort.LADDER
				|| sort == Sort.HEADER;
	}

	@Override
	Verdict judge(Page page, Wrapping list) {
		Verdict verdict = new Verdict().noteIf(
				list.breaksBeforeCloser() && closesUnderOpener(page.source(), list.series().opener()),
				Evidence.OWN_CLOSER);
		if (list.rows() == 1) {
			return verdict;
		}
		Breaks breaks = new Breaks(page, list);
		verdict.noteIf(list.hasRemarks(), Evidence.REMARKS);
		if (list.series().sort() == Sort.HEADER) {
			return verdict.note(Evidence.CHOSEN_BREAK, list.isOnePerLineFrom(1) ? breaks.chosen() : 0);
		}
		if (list.series().sort() == Sort.LADDER && list.series().items().size() == 3 && !breaks.areAllNeedless()) {
			// Once it must wrap a conditional, a formatter gives each branch a line.
			return noteStack(page, list, breaks, verdict);
		}
		if (list.isGrid() || list.isGridAfterLead()) {
			return judgeEqualRows(page, list, breaks, verdict);
		}
		return list.rows() == 2 ? judgeSingleBreak(page, list, breaks, verdict) : judgeGroups(list, breaks, verdict);
	}

	private static Verdict judgeEqualRows(Page page, Wrapping list, Breaks breaks, Verdict verdict) {
		verdict.noteIf(breaks.choseOpening(), Evidence.CHOSEN_OPENING);
		if (list.series().sort() == Sort.ATTRIBUTES && list.isOnePerLineFrom(0) && !page.profile().wrapsAttributes()) {
			// No margin makes this profile break here.
			return verdict.note(Evidence.CHOSEN_BREAK, list.rows() - 1);
		}
		boolean hangs = list.hangsFromFirstItem() && !list.isBareOperation();
		boolean pair = list.rows() == 2;
		boolean parallel = list.isGrid() && list.isParallel();
		if (pair && !verdict.keeps() && !hangs && list.rowSize(0) == 1 && !list.breaksAfterOpener() && !parallel) {
			return judgeSingleBreak(page, list, breaks, verdict);
		}
		verdict.note(Evidence.CHOSEN_BREAK, breaks.chosen()).noteIf(!pair, Evidence.EVEN_ROWS);
		verdict.noteIf(hangs && (verdict.keeps() || list.hasOwnDepth() && parallel), Evidence.ONE_COLUMN);
		boolean stacked = list.isOnePerLineFrom(0)
				|| list.isGrid() && list.rowSize(0) == 2 && list.series().items().size() % 2 == 0;
		return stacked && (!pair || list.breaksAfterOpener() || parallel) ? noteStack(page, list, breaks, verdict)
				: verdict;
	}

	/** Only a neighbour that breaks in the same place tells it from a stray break. */
	private static Verdict judgeSingleBreak(Page page, Wrapping list, Breaks breaks, Verdict verdict) {
		return verdict.noteIf(breaks.chosen() > 0 && SiblingCalls.breakAlike(page.source(), list.series().opener()),
				Evidence.SIBLINGS);
	}

	/** Rows of any length. The first break that no margin forced may be a stray one, unless the rows line up. */
	private static Verdict judgeGroups(Wrapping list, Breaks breaks, Verdict verdict) {
		if (breaks.areFilled()) {
			return verdict.noteIf(!verdict.keeps(), Evidence.FILLED);
		}
		int chosen = breaks.chosen();
		return verdict.note(Evidence.CHOSEN_BREAK, chosen - 1).noteIf(chosen > 1 && list.hangsFromFirstItem(),
				Evidence.ONE_COLUMN);
	}

	private static boolean closesUnderOpener(Source source, int opener) {
		int closer = source.column(source.partner(opener));
		int item = source.indent(source.nextCode(opener));
		return closer == source.indent(opener) || closer == source.column(opener)
				|| closer == source.indent(source.partner(opener) - 1)
				|| source.endsLine(opener) && closer > source.indent(opener) && closer < item;
	}

	@Override
	String name(Wrapping list) {
		if (list.series().sort() == Sort.HEADER) {
			return "one clause a line";
		}
		return list.rows() == 1 ? "one row" : list.isOnePerLineFrom(1) ? "one item a line" : "one group a line";
	}

	@Override
	public List<Region> find(Page page) {
		List<Region> regions = super.find(page);
		regions.addAll(EnumRows.find(page));
		regions.addAll(Drops.find(page));
		return regions;
	}
}
