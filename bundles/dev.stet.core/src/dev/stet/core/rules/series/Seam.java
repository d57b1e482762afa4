package dev.stet.core.rules.series;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Source;

/** A place where a text falls into parts, so that a line break there has a meaning. */
enum Seam {
	/** {@code "one\n" + "two"} */
	LINE_END(at -> Stream.of("\\n", "%n").anyMatch(end -> at.before().endsWith(end) || at.after().startsWith(end))),
	/** {@code "<a>" + "<b>"} */
	BETWEEN_TAGS(at -> at.before().endsWith(">") && at.after().startsWith("<")),
	/** {@code "[1," + "2]"} */
	IN_JSON(at -> isJson(at.first()) && (at.before().matches(".*[{\\[,]") || at.after().matches("[}\\]].*"))),
	/** {@code "SELECT a " + "FROM b"} */
	IN_QUERY(at -> opensClause(at.first())
			&& (opensClause(at.after()) || at.after().startsWith("(") || at.before().endsWith(",")));

	/** The literals at the start of the text, and before and after a break. Empty where the operand is none. */
	private record Joint(String first, String before, String after) {
	}

	private static final Pattern KEYWORD = Pattern.compile("[A-Z]{2,}+([ (]|$)");
	private static final Pattern JSON = Pattern.compile("[{\\[]\\s*+([{\\[]|\\\\\"|$).*");

	private final Predicate<Joint> test;

	Seam(Predicate<Joint> test) {
		this.test = test;
	}

	/** Whether a concatenation's only break is at a seam, or most of its breaks are. */
	static boolean separatesRows(Source source, Wrapping text) {
		String ending = recurring(source, text, text::lastOfRow);
		String opening = recurring(source, text, text::firstOfRow);
		int seams = 0;
		for (int row = 1; row < text.rows(); row++) {
			Item before = text.lastOfRow(row - 1);
			Item after = text.firstOfRow(row);
			Joint joint = new Joint(literal(source, text.series().first()), literal(source, before.last()),
					literal(source, after.first()));
			boolean recurs = words(source, before).equals(ending) || words(source, after).equals(opening);
			seams += recurs || Stream.of(values()).anyMatch(seam -> seam.test.test(joint)) ? 1 : 0;
		}
		return seams == text.rows() - 1 || seams > 1 && seams * 2 > text.rows() - 1;
	}

	private static boolean isJson(String literal) {
		return JSON.matcher(literal).matches();
	}

	private static boolean opensClause(String literal) {
		return KEYWORD.matcher(literal).lookingAt();
	}

	/** The operand that is at one end of row after row, and seldom elsewhere, such as {@code NEWLINE}; or nothing. */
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
		return source.isString(token) ? source.text().substring(source.start(token) + 1, source.end(token) - 1).strip()
				: "";
	}
}
