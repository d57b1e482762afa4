package dev.stet.benchmark.scores;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;

/** Reads Java by a pattern of its own, so that no score trusts the engine's scanner. */
final class Texts {
	static final Pattern TOKEN = Pattern.compile("//[^\\n]*+|/\\*.*?\\*/|\"\"\"(?:[^\\\\\"]++|\\\\.|\"(?!\"\"))*+\"\"\""
			+ "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:\\\\.|[^'\\\\\\n])++'|[\\w$]++|\\S", Pattern.DOTALL);

	static final Pattern EMPTY_COMMENT = Pattern.compile("[ \\t]*//[ \\t]*(?=\\n)");

	private static final Pattern INDENTED_CODE = Pattern.compile("\\n( +)[\\w@}]");

	private Texts() {
	}

	static boolean isComment(String token) {
		return token.startsWith("//") || token.startsWith("/*");
	}

	/** A text block counts without its indentation. */
	static List<String> codeTokens(String text) {
		return TOKEN.matcher(text).results().map(MatchResult::group).filter(token -> !isComment(token))
				.map(token -> token.startsWith("\"\"\"") ? flushLeft(token) : token).toList();
	}

	static String flushLeft(String text) {
		return text.replaceAll("(?m)^[ \\t]+", "");
	}

	static String withoutComments(String text) {
		return TOKEN.matcher(text).replaceAll(token -> isComment(token.group()) ? "" : "$0").replaceAll("(?m)^\\s*\\n",
				"");
	}

	/** The formatter options that indent as the text does. */
	static Map<String, String> indentation(String text) {
		if (text.split("\n\t", -1).length > text.split("\n    ", -1).length) {
			return Map.of("tabulation.char", "tab", "tabulation.size", "4");
		}
		List<Integer> widths = INDENTED_CODE.matcher(text).results().map(line -> line.group(1).length()).toList();
		boolean narrow = 4 * widths.stream().filter(width -> width % 4 == 2).count() > widths.size();
		return Map.of("tabulation.char", "space", "tabulation.size", narrow ? "2" : "4");
	}

	/** The lines of the first text, from 0, that the second lacks or has others before. */
	static Set<Integer> changedLines(String before, String after) {
		Set<Integer> changed = new TreeSet<>();
		for (AbstractDelta<String> delta : DiffUtils.diff(before.lines().toList(), after.lines().toList())
				.getDeltas()) {
			int first = delta.getSource().getPosition();
			IntStream.range(first, first + Math.max(1, delta.getSource().size())).forEach(changed::add);
		}
		return changed;
	}

	static String firstDifference(String wanted, String got) {
		return DiffUtils.diff(wanted.lines().toList(), got.lines().toList()).getDeltas().stream().limit(1)
				.flatMap(delta -> Stream.concat(delta.getSource().getLines().stream().map(line -> "-" + line),
						delta.getTarget().getLines().stream().map(line -> "+" + line)))
				.collect(Collectors.joining("\n"));
	}
}
