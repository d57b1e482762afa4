package dev.stet.core.rules.series;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;

/** The places at which a text falls into parts by itself. */
final class Seams {
	private static final Pattern KEYWORD = Pattern.compile("[A-Z]{2,}+([ (]|$)");
	private static final Pattern JSON = Pattern.compile("[{\\[]\\s*+([{\\[]|\\\\\"|$).*");

	private Seams() {
	}

	/** Whether a concatenation's only break is at a seam, or most of its breaks are. */
	static boolean partRows(Source source, Wrapping text) {
		int breaks = text.rows() - 1;
		String ending = recurring(source, text, row -> text.lastOfRow(row));
		String opening = recurring(source, text, row -> text.firstOfRow(row));
		String first = literal(source, text.series().first());
		boolean query = KEYWORD.matcher(first).lookingAt();
		boolean json = JSON.matcher(first).matches();
		int seams = 0;
		for (int row = 1; row < text.rows(); row++) {
			String before = literal(source, text.lastOfRow(row - 1).last());
			String after = literal(source, text.firstOfRow(row).first());
			if (words(source, text.lastOfRow(row - 1)).equals(ending) || words(source, text.firstOfRow(row)).equals(opening)
					|| before.endsWith("\\n") || before.endsWith("%n") || after.startsWith("\\n") || after.startsWith("%n")
					|| before.endsWith(">") && after.startsWith("<")
					|| json && (before.matches(".*[{\\[,]") || after.matches("[}\\]].*"))
					|| query && (KEYWORD.matcher(after).lookingAt() || after.startsWith("(") || before.endsWith(","))) {
				seams++;
			}
		}
		return seams == breaks || seams > 1 && seams * 2 > breaks;
	}

	/** The operand that keeps standing at one end of the rows, and seldom elsewhere; or nothing. */
	private static String recurring(Source source, Wrapping text, IntFunction<Item> endOfRow) {
		Map<String, Integer> counts = new TreeMap<>();
		IntStream.range(0, text.rows())
				.forEach(row -> counts.merge(words(source, endOfRow.apply(row)), 1, Integer::sum));
		Map.Entry<String, Integer> most = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
		// Two rows may well begin or end with the same bit of punctuation by chance.
		return most.getValue() > (most.getKey().startsWith("\"") ? 2 : 1) && text.series().items().stream()
				.filter(item -> words(source, item).equals(most.getKey())).count() < 2 * most.getValue() ? most.getKey()
						: "";
	}

	private static String words(Source source, Item item) {
		StringBuilder words = new StringBuilder();
		for (int token = item.first(); token <= item.last(); token = source.nextCode(token)) {
			words.append(source.text(), source.start(token), source.end(token));
		}
		return words.toString();
	}

	private static String literal(Source source, int token) {
		return source.kind(token) != TokenKind.STRING ? ""
				: source.text().substring(source.start(token) + 1, source.end(token) - 1).strip();
	}
}
