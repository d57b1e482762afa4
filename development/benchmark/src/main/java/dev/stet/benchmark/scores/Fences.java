package dev.stet.benchmark.scores;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import dev.stet.core.text.Lines;

/**
 * A source with its off and on comments taken out.
 *
 * @param regions the whole lines that each pair enclosed
 */
record Fences(String text, List<String> regions) {
	private static final Pattern TAG = Pattern.compile("(?://|/\\*)\\s*@formatter:(off|on)\\b");
	private static final int TAB_WIDTH = 4;

	/** A line that is not blank. */
	private record Line(int indent, String text) {
	}

	static Fences in(String source) {
		StringBuilder text = new StringBuilder();
		List<String> regions = new ArrayList<>();
		int copied = 0;
		int opened = -1;
		for (MatchResult token : Texts.TOKEN.matcher(source).results().toList()) {
			Matcher tag = TAG.matcher(token.group());
			if (!tag.lookingAt()) {
				continue;
			}
			int lineStart = Lines.startOfLine(source, token.start());
			int lineEnd = Math.min(source.length(), Lines.endOfLine(source, token.end()) + 1);
			boolean alone = source.substring(lineStart, lineEnd).strip().equals(token.group().strip());
			text.append(alone ? source.substring(copied, lineStart)
					: source.substring(copied, token.start()).replaceFirst("[ \\t]+\\z", ""));
			copied = alone ? lineEnd : token.end();
			if (tag.group(1).equals("on") && opened >= 0 && opened < lineStart) {
				regions.add(source.substring(opened, lineStart));
			}
			opened = tag.group(1).equals("off") ? lineEnd : -1;
		}
		regions.removeIf(String::isBlank);
		return new Fences(text.append(source, copied, source.length()).toString(), regions);
	}

	/** Whether the region stands in the text as written, or shifted as one piece. */
	static boolean survives(String region, String text) {
		List<Line> wanted = lines(region);
		List<Line> whole = lines(text);
		return IntStream.rangeClosed(0, whole.size() - wanted.size()).anyMatch(at -> {
			int shift = whole.get(at).indent() - wanted.get(0).indent();
			return IntStream.range(0, wanted.size()).allMatch(
					i -> whole.get(at + i).equals(new Line(wanted.get(i).indent() + shift, wanted.get(i).text())));
		});
	}

	/** The region with a mark before each line that the text has at no indentation. */
	static String markLostLines(String region, String text) {
		Set<String> present = text.lines().map(String::strip).collect(Collectors.toSet());
		return region.lines().map(line -> (present.contains(line.strip()) ? " " : "!") + "\t" + line)
				.collect(Collectors.joining("\n"));
	}

	private static List<Line> lines(String text) {
		return text.lines().filter(line -> !line.isBlank())
				.map(line -> new Line(Lines.column(line, Lines.skipBlanks(line, 0), TAB_WIDTH), line.strip())).toList();
	}
}
