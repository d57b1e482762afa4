package dev.stet.core.rules.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Page;
import dev.stet.core.source.Source;

/**
 * One column of a table, as {@link ColumnsRule} sees it.
 *
 * @param tokens       one in each of its rows, from the top
 * @param rightAligned whether it is their ends that line up
 */
public record Lineup(Source source, List<Integer> tokens, boolean rightAligned) {
	/** Those of a table come from left to right. */
	public static List<Lineup> in(Page page) {
		List<Lineup> lineups = new ArrayList<>();
		ColumnsRule.forEachTable(page, (table, further) -> lineups.addAll(table.lineups(further)));
		return lineups;
	}

	/** Whether a token of any text is to its row what this column's tokens are to theirs. */
	public boolean couldHold(Source text, int token) {
		return token >= 0 && !text.startsLine(token) && Role.of(text, token) == Role.of(source, tokens.get(0));
	}

	/** The same column without the rows that have no padding, and are of another kind than those that have. */
	public Lineup withoutChanceRows() {
		List<Integer> padded = tokens.stream().filter(this::isInPaddedRow).toList();
		if (padded.isEmpty() || Role.of(source, tokens.get(0)) == Role.COMMENT) {
			return this;
		}
		Set<Integer> brackets = padded.stream().map(source::enclosing).collect(Collectors.toSet());
		Set<Context> contexts = padded.stream().map(this::contextOf).collect(Collectors.toSet());
		// The first row of an array has its declaration before it.
		Predicate<Integer> sharesBracket = token -> source.enclosing(token) >= source.firstOnLine(token)
				&& brackets.contains(source.enclosing(token));
		return new Lineup(source,
				tokens.stream().filter(sharesBracket.or(token -> contexts.contains(contextOf(token)))).toList(),
				rightAligned);
	}

	private boolean isInPaddedRow(int token) {
		return Row.at(source, token).paddedTokens().findAny().isPresent();
	}

	/** What is before a token in its row: the brackets that are open, and whether a value is being assigned. */
	private record Context(int depth, boolean assigns) {
	}

	private Context contextOf(int token) {
		int first = source.firstOnLine(token);
		int depth = (int) IntStream.iterate(source.enclosing(token), opener -> opener >= first, source::enclosing)
				.count();
		return new Context(depth,
				IntStream.range(first + 1, token).anyMatch(before -> Role.of(source, before) == Role.ASSIGNMENT));
	}

	/** The argument in another text's row that has the same place as one of this column has in its own; or -1. */
	public int argumentLike(int token, Source text, int first) {
		return Role.of(source, token) == Role.ARGUMENT
				? Row.at(text, first).tokenIn(Row.at(source, token).slotOf(token))
				: -1;
	}

	/**
	 * The token of a row that belongs in the column of another row's token, or -1. The row must be built like the
	 * other, and must not go on below.
	 */
	public static int tokenLike(Source source, int model, int first) {
		Row row = Row.at(source, first);
		Row other = Row.at(source, model);
		int last = source.lastCodeOnLine(first);
		boolean bracketIsOpen = source.enclosing(last) > first && source.partner(source.enclosing(last)) > last;
		boolean goesOn = other.endsWith(";") && !source.isAny(last, ";", "}") || bracketIsOpen && !other.endsWith("{");
		boolean isMethodBesideField = row.declaresMethod() && !other.declaresMethod()
				&& Role.of(source, model) != Role.COMMENT;
		return !goesOn && !isMethodBesideField && row.resembles(other, Role.of(source, model))
				? row.tokenIn(other.slotOf(model))
				: -1;
	}

	/** The last token of a cell that is lined up by its end: the number after a minus sign. */
	public static int endOfCell(Source source, int token) {
		return source.is(token, "-") && !source.endsLine(token) ? token + 1 : token;
	}
}
