package dev.stet.core.rules.series;

import java.util.List;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Series.Sort;

/** Keeps arguments, parameters, conditions, headers and the like that stand one item or one group a line. */
public final class ListsRule extends SeriesRule {
	public ListsRule() {
		super(RuleId.LISTS, Sort.LIST, Sort.ATTRIBUTES, Sort.OPERANDS, Sort.LADDER, Sort.HEADER);
	}

	@Override
	Verdict judge(Page page, Wrapping list) {
		Verdict verdict = list.rows() == 1 ? Verdict.of(Evidence.SINGLE_ROW)
				: list.sort() == Sort.HEADER ? ofHeader(list)
						: list.isLoneConditional() ? ofConditional(page, list)
								: isPair(page, list) ? ofPair(page, list) : ofSingleBreak(page, list);
		return verdict.noteIf(list.hasOwnCloser(), Evidence.OWN_CLOSER).noteIf(list.hasRemarks(), Evidence.REMARKS);
	}

	private static Verdict ofHeader(Wrapping header) {
		int chosen = header.breaks().surelyChosen();
		return new Verdict()
				.note(Evidence.CHOSEN_BREAK, header.isOnePerLineFrom(1) ? chosen : 0)
				.noteIf(chosen == 0, Evidence.FORCED_BREAK)
				.noteIf(!header.isOnePerLineFrom(1), Evidence.UNEVEN_ROWS);
	}

	private static Verdict ofConditional(Page page, Wrapping list) {
		boolean needless = list.breaks().areAllNeedless();
		boolean stack = !needless && (!list.isCut() || list.isGrid() && !list.breaks().passMargin());
		boolean ownSide = list.separatorLeads(1) != page.profile().flag("wrap_before_conditional_operator", true);
		return new Verdict()
				.note(Evidence.CHOSEN_BREAK, needless && list.isGrid() ? list.rows() - 1 : 0)
				.noteIf(stack, list.breaks().ofStack())
				.noteIf(stack && list.isGrid() && ownSide, Evidence.OWN_PLACE)
				.noteIf(!needless, Evidence.FORCED_BREAK)
				.noteIf(!list.isGrid(), Evidence.UNEVEN_ROWS);
	}

	/** Two rows of equally many items, which do not look like chance. */
	private static boolean isPair(Page page, Wrapping list) {
		int size = list.rowSize(0);
		boolean even = list.isGrid() && (!list.isCut() || size == 1 && list.breaksAfterOpener());
		// Plain pairs fall into two rows by chance, unless they would have fitted any margin.
		boolean plain = size > 1 && !list.isParallel() && !list.hangsFromFirstItem();
		if (!even || plain && list.breaks().surelyChosen() == 0) {
			return false;
		}
		boolean shaped = hangs(list) || list.isParallel() || list.breaksAfterOpener();
		boolean endsEarly = size > 1 && !list.breaks().areFilled();
		return shaped || endsEarly || isSetOff(list) || isUnwrappable(page, list);
	}

	private static Verdict ofPair(Page page, Wrapping list) {
		Breaks breaks = list.breaks();
		int size = list.rowSize(0);
		boolean free = !isUnwrappable(page, list);
		boolean parallel = list.isParallel() || size == 2 && (hangs(list) || list.breaksAfterOpener());
		boolean hangsByChoice = isSetOff(list) || breaks.chosen() > 0 || list.hasOwnDepth() && parallel;
		return new Verdict()
				.noteIf(breaks.choseOpening(), Evidence.CHOSEN_BREAK)
				.noteIf(!free, Evidence.OWN_PLACE)
				.note(Evidence.CHOSEN_BREAK, free ? breaks.chosen() : 0)
				.noteIf(free && hangs(list) && hangsByChoice, Evidence.ONE_COLUMN)
				.noteIf(free && size <= 2 && (list.breaksAfterOpener() || parallel), breaks.ofStack())
				.noteIf(breaks.areForced(), Evidence.FORCED_BREAK);
	}

	/** Only a neighbour that breaks in the same place tells it from a stray break. */
	private static Verdict ofSingleBreak(Page page, Wrapping list) {
		return Verdict.of(list.breaks().surelyChosen() == 0 ? Evidence.FORCED_BREAK
				: SiblingCalls.breakAlike(page, list.series().opener()) ? Evidence.SIBLINGS : Evidence.SINGLE_BREAK);
	}

	private static boolean hangs(Wrapping list) {
		return list.hangsFromFirstItem() && !list.isBareOperation();
	}

	private static boolean isSetOff(Wrapping list) {
		return list.hasOwnCloser() || list.hasRemarks() || list.breaks().choseOpening();
	}

	private static boolean isUnwrappable(Page page, Wrapping list) {
		return list.sort() == Sort.ATTRIBUTES && list.rowSize(0) == 1 && !page.profile().wrapsAttributes();
	}

	@Override
	String name(Wrapping list) {
		if (list.sort() == Sort.HEADER) {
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
