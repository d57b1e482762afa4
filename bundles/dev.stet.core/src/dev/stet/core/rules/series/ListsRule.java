package dev.stet.core.rules.series;

import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Series.Sort;
import dev.stet.core.source.Source;

/** Keeps arguments, parameters, conditions, headers and the like that stand one item or one group a line. */
public final class ListsRule extends SeriesRule {
	public ListsRule() {
		super(RuleId.LISTS, Sort.LIST, Sort.ATTRIBUTES, Sort.OPERANDS, Sort.LADDER, Sort.HEADER);
	}

	@Override
	Verdict judge(Page page, Wrapping list) {
		Verdict verdict = new Verdict().noteIf(hasOwnCloser(page.source(), list), Evidence.OWN_CLOSER);
		if (list.rows() == 1) {
			return verdict.note(Evidence.SINGLE_ROW);
		}
		Breaks breaks = new Breaks(page, list);
		verdict.noteIf(list.hasRemarks(), Evidence.REMARKS);
		if (list.series().sort() == Sort.HEADER) {
			int chosen = breaks.surelyChosen();
			return !list.isOnePerLineFrom(1) ? verdict.note(Evidence.UNEVEN_ROWS)
					: verdict.note(Evidence.CHOSEN_BREAK, chosen).noteIf(chosen == 0, Evidence.FORCED_BREAK);
		}
		boolean cut = IntStream.range(0, list.rows()).anyMatch(list::runsOver);
		if (list.isLoneConditional()) {
			return judgeConditional(page, list, cut, verdict);
		}
		boolean pair = list.isGrid() && (!cut || list.rowSize(0) == 1 && list.breaksAfterOpener());
		return pair ? judgePair(page, list, breaks, verdict) : judgeSingleBreak(page, list, breaks, verdict);
	}

	/** @param cut whether a row goes on in the middle of a branch */
	private static Verdict judgeConditional(Page page, Wrapping list, boolean cut, Verdict verdict) {
		Breaks breaks = new Breaks(page, list);
		if (breaks.areAllNeedless()) {
			return list.isGrid() ? verdict.note(Evidence.CHOSEN_BREAK, list.rows() - 1)
					: verdict.note(Evidence.UNEVEN_ROWS);
		}
		verdict.note(Evidence.FORCED_BREAK);
		if (cut && (!list.isGrid() || breaks.passMargin())) {
			return verdict;
		}
		boolean operatorsLead = !page.source().startsLine(list.firstOfRow(1).first());
		return noteStack(page, list, breaks, verdict).noteIf(
				list.isGrid() && operatorsLead != page.profile().flag("wrap_before_conditional_operator", true),
				Evidence.OWN_PLACE);
	}

	/** Two rows of equally many items. */
	private static Verdict judgePair(Page page, Wrapping list, Breaks breaks, Verdict verdict) {
		int size = list.rowSize(0);
		// Plain pairs fall into two rows by chance, unless they would have fitted any margin.
		boolean plain = size > 1 && !list.isParallel() && !list.hangsFromFirstItem();
		if (plain && breaks.surelyChosen() == 0) {
			return verdict.note(Evidence.FORCED_BREAK);
		}
		verdict.noteIf(breaks.choseOpening(), Evidence.CHOSEN_OPENING);
		if (list.series().sort() == Sort.ATTRIBUTES && size == 1 && !page.profile().wrapsAttributes()) {
			return verdict.note(Evidence.OWN_PLACE);
		}
		boolean hangs = list.hangsFromFirstItem() && !list.isBareOperation();
		boolean parallel = list.isParallel() || size == 2 && (hangs || list.breaksAfterOpener());
		boolean setOff = hasOwnCloser(page.source(), list) || list.hasRemarks() || breaks.choseOpening();
		boolean shaped = hangs || parallel || list.breaksAfterOpener();
		if (!setOff && !shaped && (size == 1 || breaks.areFilled())) {
			return judgeSingleBreak(page, list, breaks, verdict);
		}
		boolean hangsByChoice = setOff || breaks.chosen() > 0 || list.hasOwnDepth() && parallel;
		breaks.noteChosen(verdict).noteIf(hangs && hangsByChoice, Evidence.ONE_COLUMN);
		return size <= 2 && (list.breaksAfterOpener() || parallel) ? noteStack(page, list, breaks, verdict) : verdict;
	}

	/** Only a neighbour that breaks in the same place tells it from a stray break. */
	private static Verdict judgeSingleBreak(Page page, Wrapping list, Breaks breaks, Verdict verdict) {
		return verdict.note(breaks.surelyChosen() == 0 ? Evidence.FORCED_BREAK
				: SiblingCalls.breakAlike(page, list.series().opener()) ? Evidence.SIBLINGS : Evidence.SINGLE_BREAK);
	}

	/** The bracket is below its opener, its statement or the last row, or between the statement and the items. */
	private static boolean hasOwnCloser(Source source, Wrapping list) {
		if (!list.breaksBeforeCloser()) {
			return false;
		}
		int opener = list.series().opener();
		int closer = source.column(source.partner(opener));
		boolean between = source.endsLine(opener) && closer > source.indent(opener)
				&& closer < source.indent(source.nextCode(opener));
		return between || closer == source.indent(opener) || closer == source.column(opener)
				|| closer == source.indent(source.partner(opener) - 1);
	}

	@Override
	String name(Wrapping list) {
		if (list.series().sort() == Sort.HEADER) {
			return "one clause per line";
		}
		return list.rows() == 1 ? "one row" : list.isOnePerLineFrom(1) ? "one item per line" : "one group per line";
	}

	@Override
	public List<Region> find(Page page) {
		List<Region> regions = super.find(page);
		regions.addAll(EnumRows.find(page));
		regions.addAll(Drops.find(page));
		return regions;
	}
}
