package dev.stet.core.rules.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;

/** Finds the rows that are in no table, but whose one padding makes up exactly for what the next row has more. */
final class PairedRows {

	private PairedRows() {
	}

	/** @param taken the first tokens of the rows that belong to a table */
	static List<Region> find(Page page, BitSet taken) {
		Source source = page.source();
		List<Region> regions = new ArrayList<>();
		for (int token = 1; token < source.count() && page.settings().columns().minRows() <= 2; token++) {
			if (!source.isPadded(token) || source.isComment(token) || source.isComment(token - 1)) {
				continue;
			}
			Row row = Row.at(source, token);
			Clause clause = page.syntax().clauseOf(token);
			boolean free = !taken.get(row.first()) && page.marked().get(row.first(), row.last() + 1).isEmpty();
			if (clause != null && free && isWanted(page, row, token) && isPaired(row, token)) {
				int last = source.withTrailingComments(clause.last());
				Verdict verdict = Verdict.of(Evidence.LIKE_NEIGHBOUR);
				regions.add(Region
						.judged(RuleId.COLUMNS, verdict, Evidence.LIKE_NEIGHBOUR::words, source.start(clause.first()),
								source.end(last), List.<Part>of(Part.Shape.rigid(clause.first(), last)))
						.amongNeighbours());
			}
			token = row.last();
		}
		return regions;
	}

	private static boolean isWanted(Page page, Row row, int token) {
		return page.settings().columns().kinds().contains(Role.of(page.source(), token).kind) && !row.isCrammed()
				&& page.fits(row.first());
	}

	private static boolean isPaired(Row row, int token) {
		Source source = row.source();
		IntStream neighbours = IntStream.of(row.first(), row.last() + 1)
				.filter(below -> below > 0 && below < source.count() && !source.followsBlankLine(below))
				.map(below -> below == row.first() ? below - 1 : below);
		return neighbours.mapToObj(other -> Row.at(source, other)).anyMatch(other -> lacksBracket(row, token, other)
				|| endsWithItsTwin(row, token, other) || endsWithNextItem(row, token, other));
	}

	/** As {@code v} does in {@code (byte)  v} below {@code (byte) (v >> 8)}. */
	private static boolean lacksBracket(Row row, int token, Row other) {
		Source source = row.source();
		int match = other.startingAt(source.column(token));
		int bracket = other.startingAt(source.endColumn(token - 1) + 1);
		return bracket >= 0 && match > bracket && source.is(match, source.text(token))
				&& IntStream.range(bracket, match).allMatch(between -> source.is(between, "("));
	}

	/** As {@code LOW} does in {@code int  LOW = 1;} above {@code int HIGH = 2;}. */
	private static boolean endsWithItsTwin(Row row, int token, Row other) {
		Source source = row.source();
		int distance = other.first() - row.first();
		int twin = token + distance;
		boolean sameBuild = row.indent() == other.indent()
				&& source.lastCodeOnLine(other.first()) == source.lastCodeOnLine(row.first()) + distance;
		boolean beginsAlike = sameBuild && source.isAny(token + 1, "=", ",") && IntStream.range(row.first(), token)
				.allMatch(before -> source.is(before + distance, source.text(before)));
		return beginsAlike && source.is(twin + 1, source.text(token + 1)) && !source.isPadded(twin)
				&& source.endColumn(twin) == source.endColumn(token);
	}

	/** As {@code RED} does in {@code put(   RED, 1,} above {@code YELLOW, 2)}. */
	private static boolean endsWithNextItem(Row row, int token, Row other) {
		Source source = row.source();
		boolean isNextItem = other.first() > token && source.is(token - 1, "(")
				&& source.enclosing(other.first()) == token - 1;
		return isNextItem && source.endColumn(other.first()) == source.endColumn(token)
				&& source.column(other.first()) < source.column(token);
	}
}
