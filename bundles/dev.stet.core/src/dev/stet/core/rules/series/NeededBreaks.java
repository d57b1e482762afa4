package dev.stet.core.rules.series;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;
import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Series.Sort;
import dev.stet.core.source.Source;

/**
 * Judges a clause that is too long for one line. It needs a break somewhere, so a break at one of its outer joints is
 * no typo, whatever margin the file shows.
 */
record NeededBreaks(Page page, Clause clause, List<Wrapping> all) {
	/** A line does not look filled if one of so many parts of it is empty. */
	private static final int PARTS_OF_LINE = 5;

	Verdict judge() {
		Source source = page.source();
		boolean commented = clause.breaks().stream()
				.anyMatch(line -> new LineBreak(source, line).isAtComment());
		if (commented || !Breaks.mustWrap(page, clause)) {
			return new Verdict();
		}
		boolean atLastCall = any(Sort.CHAIN, this::breaksBeforeLastCall) || any(Sort.LIST, this::isBelowLastCall);
		return judgePlace(LineBreak.firstOf(source, clause))
				.noteIf(atLastCall, Evidence.LAST_CALL)
				.noteIf(any(Sort.LIST, this::hasLikeArguments), Evidence.LIKE_LINES)
				.noteIf(any(Sort.LIST, this::isGroupedBelowBracket), Evidence.CHOSEN_BREAK)
				.noteIf(source.column(clause.breaks().get(0)) < source.indent(clause.first()), Evidence.RAGGED);
	}

	private boolean any(Sort sort, Predicate<Wrapping> sign) {
		return all.stream().filter(wrapping -> wrapping.sort() == sort).anyMatch(sign);
	}

	private Verdict judgePlace(LineBreak first) {
		if (isAmongTypeArguments(first)) {
			return unwrappable();
		} else if (clause.breaks().size() > 1) {
			return new Verdict();
		}
		return all.stream().filter(series -> series.rows() > 1).findFirst()
				.map(broken -> judgeBetweenItems(broken, first))
				.orElseGet(() -> followsGenericType(first) ? unwrappable()
						: new Verdict().noteIf(isOuterJoint(first), Evidence.OWN_PLACE));
	}

	private Verdict judgeBetweenItems(Wrapping broken, LineBreak first) {
		if (broken.sort() == Sort.ATTRIBUTES && !page.profile().wrapsAttributes()) {
			return unwrappable();
		}
		Breaks breaks = broken.breaks();
		Sort sort = broken.sort();
		// Arguments and parameters are often filled by eye. A chain has a sign of its own.
		boolean filled = sort == Sort.CHAIN || sort == Sort.LIST && breaks.areFilled();
		return new Verdict().noteIf(!filled && breaks.surelyChosen() > 0 && endsWellShort(first.previous()),
				Evidence.CHOSEN_BREAK);
	}

	/** The profile has no better place for the break, so it counts twice and outweighs a doubt. */
	private static Verdict unwrappable() {
		return new Verdict().note(Evidence.OWN_PLACE, 2);
	}

	/** {@code Map<Tide,} above {@code Pier>} */
	private boolean isAmongTypeArguments(LineBreak first) {
		boolean among = first.followsUnspaced("<") || any(Sort.LIST,
				list -> list.areTypeArguments() && list.rows() > 1 && list.firstOfRow(1).first() == first.next());
		return among && !page.profile().wraps("parameterized_type_references")
				&& !page.profile().wraps("type_parameters");
	}

	/** {@code Map<Tide, Pier>} above {@code berths} */
	private boolean followsGenericType(LineBreak first) {
		return page.source().isWord(first.next()) && first.followsUnspaced(">");
	}

	/** After a lambda's arrow, or at an {@code =}. */
	private boolean isOuterJoint(LineBreak first) {
		return first.isAtEquals() ? !page.profile().wrapsAssignments()
				: first.follows("->") && !page.source().isCaseLabel(clause.first());
	}

	/** A line that an edit has shortened is still nearly full, and is filled again. */
	private boolean endsWellShort(int lineEnd) {
		int margin = page.profile().margin();
		return page.source().endColumn(lineEnd) <= margin - margin / PARTS_OF_LINE;
	}

	/** {@code assertThat(tide.peak())} above {@code .isEqualTo(4)}. A margin may push down a bare {@code .get()}. */
	private boolean breaksBeforeLastCall(Wrapping chain) {
		Source source = page.source();
		Series steps = chain.series();
		boolean stepALine = chain.rows() > 1 && chain.isOnePerLineFrom(1)
				&& source.line(steps.last()) - source.line(steps.first()) == chain.rows() - 1;
		return stepALine && chain.isCall(chain.lastOfRow(0)) && !chain.endsWithBareCall();
	}

	/**
	 * {@code assertThat(log).contains(} above its arguments. A formatter breaks at the dot, unless a lambda follows.
	 */
	private boolean isBelowLastCall(Wrapping list) {
		Source source = page.source();
		int opener = list.series().opener();
		if (!list.breaksAfterOpener() || list.rows() < list.series().items().size()) {
			return false;
		}
		return list.belongToCallOnResult() && !list.beginsWithLambda() && clause.breaks().get(0) == opener + 1
				&& source.partner(opener) == clause.last() - 1;
	}

	/** Two rows begin with the same call, or each with a new object, and the upper one holds nothing else. */
	private boolean hasLikeArguments(Wrapping list) {
		IntPredicate isAlone = row -> list.rowSize(row) == 1 && page.source().startsLine(list.firstOfRow(row).first());
		return IntStream.range(0, list.rows() - 1).filter(isAlone)
				.anyMatch(row -> beginAlike(list.firstOfRow(row), list.firstOfRow(row + 1)));
	}

	private boolean beginAlike(Item one, Item other) {
		Source source = page.source();
		for (int token = one.first(); token < one.last()
				&& source.is(other.first() + token - one.first(), source.text(token)); token++) {
			if (source.is(token, "new") || source.opensArguments(token)) {
				return true;
			}
		}
		return false;
	}

	/** Whoever fills lines does not leave the first one short, and then half of the others. */
	private boolean isGroupedBelowBracket(Wrapping list) {
		if (list.rows() < 2 || !list.breaksAfterOpener()) {
			return false;
		}
		Breaks breaks = list.breaks();
		return breaks.choseOpening(page.habits().leastMargin()) && breaks.surelyChosen() * 2 >= list.rows();
	}
}
