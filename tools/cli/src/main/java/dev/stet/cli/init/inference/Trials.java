package dev.stet.cli.init.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.facade.Stet;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.text.Request;

/** The answers so far, and what they change in a sample. Another answer is judged by formatting with it. */
final class Trials {
	/** Most answers are wrong, which so small a part of the files shows as well. */
	private static final int FILES_PER_PROBED_FILE = 4;

	private final Workers workers;
	private final String level;
	/** By what they answer. A later one outranks an earlier one. */
	private final Map<Object, Answer> answers = new LinkedHashMap<>();
	private List<Request> files = List.of();
	private int commentWidth = Widths.UNLIMITED;
	private List<Change> changes = List.of();

	Trials(Workers workers, String level) {
		this.workers = workers;
		this.level = level;
	}

	/** @param widest the widest comment that does no harm */
	void judgeBy(List<Request> sample, int widest) {
		files = sample;
		commentWidth = widest;
		changes = changesBy(options(), files);
	}

	/** Takes an answer without trying it. {@link #judgeBy} must follow. */
	void set(Object question, Answer answer) {
		answers.put(question, answer);
	}

	Map<String, String> options() {
		return optionsOf(answers);
	}

	private Map<String, String> optionsOf(Map<Object, Answer> chosen) {
		Map<String, String> options = Profile.builtInOptions();
		options.put(JavaCore.COMPILER_SOURCE, level);
		chosen.values().forEach(answer -> options.putAll(answer.options()));
		return options;
	}

	List<String> choices() {
		Set<Map.Entry<String, String>> inForce = options().entrySet();
		return answers.values().stream()
				.filter(answer -> !answer.isBuiltIn() && !Collections.disjoint(answer.options().entrySet(), inForce))
				.map(Answer::words).toList();
	}

	/**
	 * Takes the answer if it lowers the cost enough and does no more harm.
	 *
	 * @param leastSaving negative for an answer that may even cost something
	 */
	boolean offer(Object question, Answer answer, int leastSaving) {
		Map<Object, Answer> tried = new LinkedHashMap<>(answers);
		tried.put(question, answer);
		Map<String, String> options = optionsOf(tried);
		Change now = Change.sum(changes);
		if (options.equals(options()) || now.cost() < leastSaving) {
			return false;
		}
		// If it helps, it does so in the files that change most.
		List<Integer> order = IntStream.range(0, files.size()).boxed()
				.sorted(Comparator
						.comparingDouble(file -> -(double) changes.get(file).cost() / files.get(file).text().length()))
				.toList();
		int probed = (files.size() + FILES_PER_PROBED_FILE - 1) / FILES_PER_PROBED_FILE;
		List<Change> then = new ArrayList<>(changes);
		for (List<Integer> part : List.of(order.subList(0, probed), order.subList(probed, order.size()))) {
			List<Change> results = changesBy(options, part.stream().map(files::get).toList());
			IntStream.range(0, part.size()).forEach(i -> then.set(part.get(i), results.get(i)));
			boolean fewFiles = files.size() < FILES_PER_PROBED_FILE * FILES_PER_PROBED_FILE;
			if (now.cost() - Change.sum(then).cost() < Math.min(leastSaving, 1) && !fewFiles) {
				return false;
			}
		}
		Change result = Change.sum(then);
		if (now.cost() - result.cost() < leastSaving || result.harmed() > now.harmed()) {
			return false;
		}
		answers.put(question, answer);
		changes = then;
		return true;
	}

	private List<Change> changesBy(Map<String, String> options, List<Request> some) {
		Stet engine = new Stet(new Profile(options), List.of(Settings.DEFAULTS));
		return workers.map(some, file -> Change.of(engine, file, commentWidth));
	}
}
