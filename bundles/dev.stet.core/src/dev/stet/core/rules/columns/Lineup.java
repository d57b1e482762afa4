package dev.stet.core.rules.columns;

import java.util.ArrayList;
import java.util.List;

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
