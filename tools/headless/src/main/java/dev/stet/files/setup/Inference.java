package dev.stet.files.setup;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.source.Profile;

/**
 * Works a profile out from code: one question after another, it takes the answer that clearly changes the fewest lines.
 */
public final class Inference {

	/**
	 * What is left of a minute once the files are listed and the result is measured. Only a slow machine needs it all.
	 */
	private static final Duration MOST_TIME = Duration.ofSeconds(42);
	/** An answer has to save one line in so many, and a lenient one in fewer. */
	private static final int LINES_PER_SAVING = 2500;
	private static final int LINES_PER_LENIENT_SAVING = 300;
	/** Indentation, braces and widths were first tried with the other answers still wrong, and are tried again. */
	private static final int ASKED_AGAIN = 6;

	private final Sample sample;
	private final int lines;
	private final Map<String, String> options;
	private final Map<Question, Question.Answer> answers = new LinkedHashMap<>();
	private final Map<Question, Integer> savings = new HashMap<>();
	private final Instant deadline = Instant.now().plus(MOST_TIME);
	private List<Sample.Change> changes;

	private Inference(Sample sample, String level) {
		this.sample = sample;
		lines = sample.lines();
		options = Profile.builtInOptions();
		options.put(JavaCore.COMPILER_SOURCE, level);
		changes = sample.changesBy(options, file -> true);
	}

	/** @param progress gets the share of the work that is done, in percent */
	public static Inference from(Sample sample, String level, IntConsumer progress) {
		Inference inference = new Inference(sample, level);
		List<Question> all = Question.all();
		List<Question> strict = all.stream().filter(question -> !question.lenient()).toList();
		List<Question> order = Stream.of(strict, all.subList(1, ASKED_AGAIN),
				all.stream().filter(Question::lenient).toList(), all.subList(2, ASKED_AGAIN - 1)).flatMap(List::stream)
				.toList();
		for (int i = 0; i < order.size(); i++) {
			inference.ask(order.get(i));
			progress.accept(100 * (i + 1) / order.size());
		}
		return inference;
	}

	private void ask(Question question) {
		int least = 1 + lines / (question.lenient() ? LINES_PER_LENIENT_SAVING : LINES_PER_SAVING);
		Map<String, String> asked = new HashMap<>(options);
		if (answers.containsKey(question)) {
			Map<String, String> builtIn = Profile.builtInOptions();
			answers.getOrDefault(question, question.answers().get(0)).options().keySet()
					.forEach(key -> asked.put(key, builtIn.getOrDefault(key, "")));
		}
		for (Question.Answer answer : question.answers()) {
			Map<String, String> tried = new HashMap<>(asked);
			tried.putAll(answer.options());
			if (!tried.equals(options) && Instant.now().isBefore(deadline) && mayHelp(tried)) {
				List<Sample.Change> then = sample.changesBy(tried, file -> true);
				int saving = size(changes) - size(then);
				if (saving >= least) {
					options.putAll(tried);
					changes = then;
					answers.put(question, answer);
					savings.merge(question, saving, Integer::sum);
				}
			}
		}
	}

	/** Most answers are wrong, which a third of the files shows as well. */
	private boolean mayHelp(Map<String, String> tried) {
		IntPredicate some = file -> file % 3 == 0;
		return size(changes) > 0 && size(sample.changesBy(tried, some)) <= IntStream.range(0, changes.size())
				.filter(some).map(file -> changes.get(file).size()).sum() + lines / LINES_PER_LENIENT_SAVING;
	}

	private static int size(List<Sample.Change> changes) {
		return changes.stream().mapToInt(Sample.Change::size).sum();
	}

	public Map<String, String> options() {
		return options;
	}

	/** Where it differs from the built-in profile, in plain words, from what mattered most. */
	public List<String> choices() {
		return answers.entrySet().stream()
				.sorted(Comparator.comparingInt(answer -> -savings.getOrDefault(answer.getKey(), 0)))
				.map(answer -> answer.getValue().words()).toList();
	}
}
