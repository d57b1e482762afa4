package dev.stet.core.rules.series;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;

/** Finds the rows of a kept clause that are indented by mistake. */
final class Mends {
	private Mends() {
	}

	/** None if the clause is marked, or pinned by the settings. */
	static List<Part.Mend> in(Page page, Clause clause) {
		boolean marked = !page.marked().get(clause.first(), clause.last() + 1).isEmpty();
		if (marked || !page.settings().moves()) {
			return List.of();
		}
		Source source = page.source();
		List<Integer> lines = clause.breaks().stream()
				.filter(token -> !source.isComment(token) && !source.isTextBlock(token)).toList();
		int base = source.indent(clause.first());
		int home = home(page, clause);
		boolean pastedFlushLeft = base == 0 && home > 0 && lines.stream().allMatch(line -> source.column(line) == 0);
		if (pastedFlushLeft) {
			return clause.breaks().stream().filter(token -> !source.isTextBlock(token))
					.map(line -> new Part.Mend(line, -1)).toList();
		}
		return misplaced(page, clause, lines, Math.min(base, home));
	}

	/** The depth that its block suggests for the clause, in case its own first line is the wrong one. */
	private static int home(Page page, Clause clause) {
		Source source = page.source();
		int opener = source.enclosing(clause.first());
		return opener < 0 ? 0
				: source.indent(source.partner(opener)) + Math.min(page.habits().unit(), page.profile().indentWidth());
	}

	/** @param edge the column where the clause begins */
	private static List<Part.Mend> misplaced(Page page, Clause clause, List<Integer> lines, int edge) {
		Source source = page.source();
		Map<Integer, Part.Mend> found = new TreeMap<>();
		BitSet placed = new BitSet();
		clause.series().forEach(series -> new RowPlaces(page, clause, new Wrapping(page, series), edge)
				.read(mend -> found.put(mend.token(), mend), line -> placed.set(line - clause.first())));
		Map<Integer, List<Integer>> leftOfClause = lines.stream()
				.filter(line -> source.column(line) < edge && !source.isCloser(line))
				.collect(Collectors.groupingBy(source::column));
		// Several lines in one column line up with each other.
		leftOfClause.values().stream().filter(sameColumn -> sameColumn.size() == 1).map(alone -> alone.get(0))
				.filter(line -> !placed.get(line - clause.first()))
				.forEach(line -> found.putIfAbsent(line, new Part.Mend(line, -1)));
		return List.copyOf(found.values());
	}
}
