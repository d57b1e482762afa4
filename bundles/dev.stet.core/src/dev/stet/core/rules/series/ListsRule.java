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
			return verdict.note(Evidence.CHOSEN_BREAK, list.isOnePerLineFrom(1) ? breaks.surelyChosen() : 0);
		}
		boolean cut = IntStream.range(0, list.rows()).anyMatch(list::runsOver);
		if (list.isLoneConditional()) {
			return breaks.areAllNeedless() ? verdict.note(Evidence.CHOSEN_BREAK, list.isGrid() ? 2 : 0)
					: cut && (!list.isGrid() || breaks.passMargin()) ? verdict
							: judgeBranches(page, list, breaks, verdict);
		}
		return list.isGrid() && (!cut || list.rowSize(0) == 1 && list.breaksAfterOpener())
				? judgePair(page, list, breaks, verdict)
				: judgeSingleBreak(page, list, breaks, verdict);
	}

	/** A conditional that has to be wrapped. */
	private static Verdict judgeBranches(Page page, Wrapping list, Breaks breaks, Verdict verdict) {
		boolean operatorsLead = !page.source().startsLine(list.firstOfRow(1).first());
		return noteStack(page, list, breaks, verdict).noteIf(
				list.isGrid() && operatorsLead != page.profile().flag("wrap_before_conditional_operator", true),
				Evidence.OWN_PLACE);
	}

	/** Two rows of equally many items. */
	private static Verdict judgePair(Page page, Wrapping list, Breaks breaks, Verdict verdict) {
		// Plain pairs fall into two rows by chance, unless they would have fitted any margin.
		boolean plain = list.rowSize(0) > 1 && !list.isParallel() && !list.hangsFromFirstItem();
		if (plain && breaks.surelyChosen() == 0) {
			return verdict;
		}
		verdict.noteIf(breaks.choseOpening(), Evidence.CHOSEN_OPENING);
		if (list.series().sort() == Sort.ATTRIBUTES && list.rowSize(0) == 1 && !page.profile().wrapsAttributes()) {
			// No margin makes this profile break here.
			return verdict.note(Evidence.CHOSEN_BREAK);
		}
		boolean hangs = list.hangsFromFirstItem() && !list.isBareOperation();
		boolean parallel = list.isParallel() || list.rowSize(0) == 2 && (hangs || list.breaksAfterOpener());
		if (!verdict.keeps() && !hangs && !list.breaksAfterOpener() && !parallel
				&& (list.rowSize(0) == 1 || breaks.areFilled())) {
			return judgeSingleBreak(page, list, breaks, verdict);
		}
		verdict.note(Evidence.CHOSEN_BREAK, breaks.chosen());
		verdict.noteIf(hangs && (verdict.keeps() || list.hasOwnDepth() && parallel), Evidence.ONE_COLUMN);
		return list.rowSize(0) <= 2 && (list.breaksAfterOpener() || parallel) ? noteStack(page, list, breaks, verdict)
				: verdict;
	}

	/** Only a neighbour that breaks in the same place tells it from a stray break. */
	private static Verdict judgeSingleBreak(Page page, Wrapping list, Breaks breaks, Verdict verdict) {
		return verdict.noteIf(breaks.surelyChosen() > 0 && SiblingCalls.breakAlike(page, list.series().opener()),
				Evidence.SIBLINGS);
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
