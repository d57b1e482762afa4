package dev.stet.cli.init.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

import dev.stet.core.settings.Profile;

/**
 * Works a profile out from code. Simple habits are counted. For the other matters of style, it takes the answer that
 * clearly changes the fewest lines. Only the size of the sample bounds the work, so every machine gives the same
 * result.
 */
public final class Inference {
	/** An answer has to save one line in so many, and a lenient one in fewer. */
	private static final int LINES_PER_SAVING = 5000;
	private static final int LINES_PER_LENIENT_SAVING = 1500;
	/** Filling is tried with the wrapping still unknown, so it may cost one line in so many at first. */
	private static final int LINES_PER_COST_OF_FILLING = 40;
	private static final int BUILT_IN_MARGIN = 120;
	private static final int BUILT_IN_COMMENT_WIDTH = 80;

	/** The questions that are not in a file. */
	private enum Topic {
		INDENTATION, LINES, COMMENTS
	}

	private final Folder folder;
	private final Workers workers;
	private final String level;
	private final int lines;
	private final Trials trials;

	private Inference(Folder folder, Workers workers, String level) {
		this.folder = folder;
		this.workers = workers;
		this.level = level;
		lines = folder.tried().lines();
		trials = new Trials(workers, level);
	}

	/** @param progress gets the share of the work that is done, in percent */
	public static Inference from(Folder folder, String level, Workers workers, IntConsumer progress) {
		Inference inference = new Inference(folder, workers, level);
		List<Runnable> steps = List.of(inference::countHabits, inference::settleLines, () -> inference.ask("blocks"),
				inference::settleComments);
		for (int step = 0; step < steps.size(); step++) {
			steps.get(step).run();
			progress.accept(100 * (step + 1) / steps.size());
		}
		return inference;
	}

	private void countHabits() {
		trials.set(Topic.INDENTATION, Indentation.of(folder.counted(), folder.editorConfig()));
		GapCount gaps = new GapCount(folder.tried(), workers, level);
		Stream.concat(gaps.lineBreaks().stream(), gaps.spaces().stream()).forEach(answer -> trials.set(answer, answer));
	}

	private void settleLines() {
		Widths widths = Widths.ofCode(folder.counted(), tabWidth());
		Optional<Integer> stated = folder.editorConfig().margin().filter(widths::allow);
		int limit = stated.orElseGet(() -> widths.limit(BUILT_IN_MARGIN));
		Answer unfilled = Answer
				.of((limit == Widths.UNLIMITED ? "lines never wrapped" : "lines of up to " + limit + " columns")
						+ ", and wrapped lines never joined", "lineSplit", limit, "join_wrapped_lines", false);
		trials.set(Topic.LINES, unfilled);
		trials.judgeBy(folder.tried().files().stream().map(Sample::withoutComments).toList(), Widths.UNLIMITED);
		ask("indenting");
		List<Integer> margins = stated.map(List::of).orElseGet(() -> widths.fillingMargins(limit));
		boolean fills = tryFilling(Topic.LINES, margins.stream()
				.map(margin -> Answer.of("lines of up to " + margin + " columns", "lineSplit", margin)).toList());
		ask("wrapping");
		if (fills) {
			trials.offer(Topic.LINES, unfilled, saving(LINES_PER_SAVING));
		}
	}

	private void settleComments() {
		Widths widths = Widths.ofComments(folder.counted(), tabWidth());
		int limit = widths.limit(BUILT_IN_COMMENT_WIDTH);
		Answer unfilled = Answer.of(
				(limit == Widths.UNLIMITED ? "comments never wrapped" : "comments of up to " + limit + " columns")
						+ ", and their lines never joined",
				"comment.line_length", limit, "comment.count_line_length_from_starting_position", false,
				"join_lines_in_comments", false);
		trials.set(Topic.COMMENTS, unfilled);
		trials.judgeBy(folder.tried().files(), limit);
		ask("comments");
		List<Answer> fillings = new ArrayList<>(List.of(commentsOf(BUILT_IN_COMMENT_WIDTH, true)));
		widths.fillingMargins(limit)
				.forEach(width -> fillings.addAll(List.of(commentsOf(width, false), commentsOf(width, true))));
		if (tryFilling(Topic.COMMENTS, fillings)) {
			trials.offer(Topic.COMMENTS, unfilled, saving(LINES_PER_SAVING));
		}
		ask("unformatted-comments");
	}

	private static Answer commentsOf(int width, boolean fromTheirStart) {
		return Answer.of(
				"comments of up to " + width + " columns" + (fromTheirStart ? ", not counting their indentation" : ""),
				"comment.line_length", width, "comment.count_line_length_from_starting_position", fromTheirStart);
	}

	/** Takes the best of the answers, unless the team clearly does not fill its lines. */
	private boolean tryFilling(Topic topic, List<Answer> answers) {
		boolean fills = false;
		for (Answer answer : answers) {
			fills |= trials.offer(topic, answer, fills ? 1 : -lines / LINES_PER_COST_OF_FILLING);
		}
		return fills;
	}

	private void ask(String topic) {
		for (Question question : Question.on(topic)) {
			int least = saving(question.lenient() ? LINES_PER_LENIENT_SAVING : LINES_PER_SAVING);
			question.answers().forEach(answer -> trials.offer(question, answer, least));
		}
	}

	private int saving(int linesPerSaving) {
		return 1 + lines / linesPerSaving;
	}

	private int tabWidth() {
		return new Profile(trials.options()).tabWidth();
	}

	public Map<String, String> options() {
		return trials.options();
	}

	/** Everything in which it differs from the built-in profile, in plain words. */
	public List<String> choices() {
		return trials.choices();
	}
}
