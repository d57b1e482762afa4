package dev.stet.benchmark.scores;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;

import dev.stet.core.source.Source;

/**
 * A source in which about one code line in twelve has got a typing slip.
 *
 * @param lines the slipped ones, by their numbers from 0 in the clean source
 */
record Slips(String text, Set<Integer> lines) {
	private static final int ODDS = 12;
	private static final int FEWEST_TOKENS = 4;
	private static final int KINDS_OF_SPACES = 2;
	private static final int ALL_KINDS = 4;

	static Slips into(String clean, Random random) {
		return into(clean, random, ALL_KINDS);
	}

	/** Only extra and missing spaces. */
	static Slips ofSpaces(String clean, Random random) {
		return into(clean, random, KINDS_OF_SPACES);
	}

	private static Slips into(String clean, Random random, int kinds) {
		List<String> lines = new ArrayList<>(List.of(clean.split("\n", -1)));
		Source source = new Source(clean, 1);
		Set<Integer> slipped = new TreeSet<>();
		for (int first = 0; first < source.count(); first = source.lastOnLine(first) + 1) {
			int number = source.line(first);
			String line = lines.get(number);
			if (number == source.endLine(source.lastOnLine(first)) && !line.contains("//") && !line.contains("/*")
					&& random.nextInt(ODDS) == 0) {
				lines.set(number, slip(line, random, kinds));
			}
			if (!lines.get(number).equals(line)) {
				slipped.add(number);
			}
		}
		return new Slips(String.join("\n", lines), slipped);
	}

	private static String slip(String line, Random random, int kinds) {
		List<MatchResult> tokens = Texts.TOKEN.matcher(line).results().toList();
		int[] spaced = IntStream.range(1, tokens.size())
				.filter(i -> tokens.get(i).start() - tokens.get(i - 1).end() == 1).toArray();
		if (tokens.size() < FEWEST_TOKENS || spaced.length == 0) {
			return line;
		}
		int at = spaced[random.nextInt(spaced.length)];
		String left = tokens.get(at - 1).group();
		String right = tokens.get(at).group();
		String head = line.substring(0, tokens.get(at - 1).end());
		String tail = line.substring(tokens.get(at).start());
		String indentation = line.substring(0, tokens.get(0).start());
		return switch (random.nextInt(kinds)) {
		case 0 -> head + " ".repeat(2 + random.nextInt(3)) + tail;
		case 1 ->
			left.matches("[,)]") || right.matches("[{(]") || right.equals("=") && left.matches("\\w+") ? head + tail
					: line;
		case 2 -> List.of(indentation + " ", indentation + "  ", "").get(random.nextInt(3)) + line.stripLeading();
		// A break at an operator or comma is one that an author may well have meant.
		default -> left.matches("[+&|?:,]") || right.matches("[+&|?:,]") ? line
				: head + "\n" + " ".repeat(random.nextInt(13)) + tail;
		};
	}
}
