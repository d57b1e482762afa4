package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** Gives an item that a tool has added a line of its own, in a list that had one item a line. */
final class OneALine {
	private OneALine() {
	}

	/** @param parsed what the rules find in the present text. It is asked only if a list seems to be affected */
	static List<Edit> edits(Comparison comparison, Supplier<Optional<Findings>> parsed, String lineSeparator) {
		Set<Integer> crowded = crowdedLists(comparison);
		List<Edit> edits = new ArrayList<>();
		// Only the syntax tells the comma between two items from that in Map<K, V>.
		(crowded.isEmpty() ? Optional.<Findings>empty() : parsed.get()).ifPresent(now -> lists(now)
				.filter(list -> crowded.contains(now.source().start(list.opener())))
				.forEach(list -> addBreaks(now.source(), list, lineSeparator, edits)));
		edits.sort(Comparator.comparingInt(Edit::start));
		return edits;
	}

	/** The present offsets of the brackets of such lists that now have a comma in the middle of a line. */
	private static Set<Integer> crowdedLists(Comparison comparison) {
		Source earlier = comparison.earlier();
		Source present = comparison.present();
		Set<Integer> openers = new HashSet<>();
		lists(comparison.findings())
				.filter(list -> laterItems(list).allMatch(earlier::startsLine) && list.items().size() > 1)
				.map(Series::opener).filter(comparison.findings().tokensOf(Region::isDetectedCode)::get)
				.forEach(opener -> openers.add(comparison.counterparts().presentOf(opener)));
		Set<Integer> offsets = new HashSet<>();
		for (int token = 0; token < present.count(); token++) {
			boolean crowds = present.is(token, ",") && present.lastCodeOnLine(token) > token;
			if (crowds && present.enclosing(token) >= 0 && openers.contains(present.enclosing(token))) {
				offsets.add(present.start(present.enclosing(token)));
			}
		}
		return offsets;
	}

	private static Stream<Series> lists(Findings findings) {
		return findings.syntax().clauses().stream().flatMap(clause -> clause.series().stream())
				.filter(series -> series.sort() == Series.Sort.LIST && series.opener() >= 0);
	}

	private static Stream<Integer> laterItems(Series list) {
		return list.items().stream().skip(1).map(Series.Item::first);
	}

	private static void addBreaks(Source source, Series list, String lineSeparator, List<Edit> edits) {
		list.items().stream().map(Series.Item::first).filter(source::startsLine).findFirst()
				.map(row -> lineSeparator + Lines.indentation(source.text(), source.start(row)))
				.ifPresent(gap -> laterItems(list).filter(item -> !source.startsLine(item))
						.forEach(item -> edits.add(new Edit(source.gapStart(item), source.start(item), gap))));
	}
}
