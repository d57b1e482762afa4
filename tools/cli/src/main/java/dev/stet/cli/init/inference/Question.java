package dev.stet.cli.init.inference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.config.ProfileFile;
import dev.stet.core.settings.Profile;

/**
 * One matter of style, and the answers to try besides the built-in one. In the files of questions:
 * <ul>
 * <li>A blank line separates the questions, and each line is {@code plain words | OPTION=VALUE...}.
 * <li>Options go without JDT's prefix, and may hold {@code *} and {@code (a|b)}. "omit" is "do not insert".
 * <li>Values with commas make one answer each, and {@code %} in the words is the first option's.
 * <li>A {@code ~} marks a lenient question.
 * </ul>
 *
 * @param lenient whether its answers change fewer lines just by formatting less
 */
record Question(List<Answer> answers, boolean lenient) {

	/**
	 * From the weightiest on, since each is tried with the answers before it.
	 *
	 * @param topic names a file beside this class
	 */
	static List<Question> on(String topic) {
		try (InputStream in = Question.class.getResourceAsStream(topic + ".txt")) {
			String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n")
					.replaceAll("(?m)^#.*\n", "");
			Set<String> keys = Profile.builtInOptions().keySet();
			return Stream.of(text.strip().split("\n\n+"))
					.map(block -> new Question(block.lines().flatMap(line -> answers(line, keys)).toList(),
							block.startsWith("~")))
					.toList();
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
	}

	private static Stream<Answer> answers(String line, Set<String> keys) {
		String[] halves = line.replaceFirst("^~", "").split(" \\| ");
		List<String[]> settings = Stream.of(halves[1].split(" ")).map(setting -> setting.split("[=,]")).toList();
		return IntStream.range(1, settings.get(0).length).mapToObj(nth -> {
			Map<String, String> options = new TreeMap<>();
			for (String[] setting : settings) {
				Pattern name = Pattern
						.compile(Pattern.quote(ProfileFile.FORMATTER_KEYS) + "(" + setting[0].replace("*", ".*") + ")");
				List<String> named = keys.stream().filter(name.asMatchPredicate()).toList();
				if (named.isEmpty()) {
					throw new IllegalStateException("JDT has no option " + setting[0]);
				}
				named.forEach(key -> options.put(key,
						setting[Math.min(nth, setting.length - 1)].replace("omit", JavaCore.DO_NOT_INSERT)));
			}
			return new Answer(halves[0].replace("%", settings.get(0)[nth]), options);
		});
	}
}
