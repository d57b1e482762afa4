package dev.stet.benchmark;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;

import dev.stet.benchmark.scores.Corpus;
import dev.stet.benchmark.scores.Team;
import dev.stet.core.StetFormatter;
import dev.stet.core.text.RequestKinds;

/** Looks for single files on which Stet is far slower than the stock formatter, under usual and extreme profiles. */
final class WorstCase {
	/** One file under one profile. */
	private record Timing(String name, double stockMillis, double stetMillis) {
		/** Above 1, the file misses the goal. */
		double shareOfBudget() {
			return stetMillis / (MOST_TIMES_STOCK * stockMillis + GRACE_MILLIS);
		}

		double ratio() {
			return stetMillis / stockMillis;
		}

		Timing best(Timing other) {
			return new Timing(name, Math.min(stockMillis, other.stockMillis), Math.min(stetMillis, other.stetMillis));
		}
	}

	private static final int MOST_TIMES_STOCK = 5;
	private static final int GRACE_MILLIS = 50;
	private static final int FILES_OF_CORPUS = 150;
	private static final int SHOWN = 5;
	/** A pause of the JVM can make any single run look slow, so the slowest are measured again. */
	private static final int RUNS_OF_SLOW = 4;
	private static final int REMEASURED = 200;
	private static final List<String> EXTREMES = List.of(
			"lineSplit=0 comment.line_length=0",
			"lineSplit=20 comment.line_length=20",
			"lineSplit=9999 comment.line_length=9999",
			"comment.line_length=9999 join_line_comments=true comment.clear_blank_lines_in_javadoc_comment=true"
					+ " comment.clear_blank_lines_in_block_comment=true",
			"tabulation.size=0",
			"tabulation.size=16");

	private WorstCase() {
	}

	/** @return whether every file meets the goal */
	static boolean report(List<Path> jars, Path fixtures) {
		Map<String, String> sources = Corpus.sample(jars, FILES_OF_CORPUS, new Random(1));
		sources.putAll(Corpus.readAll(fixtures));
		Map<String, Map<String, String>> profiles = new LinkedHashMap<>();
		Stream.of(Team.values()).forEach(team -> profiles.put(team.name(), team.options()));
		EXTREMES.forEach(changes -> profiles.put(changes, Team.builtInWith(changes)));
		Map<String, Supplier<Timing>> jobs = new LinkedHashMap<>();
		profiles.forEach((profile, options) -> sources.forEach((file, text) -> {
			String name = Path.of(file).getFileName() + " with " + profile;
			jobs.put(file + profile, () -> new Timing(name, millis(stock(options), text), millis(stet(options), text)));
		}));
		Map<Supplier<Timing>, Timing> timings = new HashMap<>();
		jobs.values().forEach(job -> timings.put(job, job.get()));
		System.out.printf("%nWorst cases of %d files under %d profiles%n", sources.size(), profiles.size());
		printWorst("Highest ratios", timings, Timing::ratio);
		printWorst("Nearest to the goal", timings, Timing::shareOfBudget);
		long misses = timings.values().stream().filter(timing -> timing.shareOfBudget() > 1).count();
		System.out.printf("%d take more than %d times the stock formatter's time plus %d ms%n", misses,
				MOST_TIMES_STOCK, GRACE_MILLIS);
		return misses == 0;
	}

	private static void printWorst(String title, Map<Supplier<Timing>, Timing> timings,
			ToDoubleFunction<Timing> badness) {
		Comparator<Timing> worstFirst = Comparator.comparingDouble(badness).reversed();
		for (int run = 1; run < RUNS_OF_SLOW; run++) {
			timings.entrySet().stream().sorted(Map.Entry.comparingByValue(worstFirst)).limit(REMEASURED).toList()
					.forEach(slow -> slow.setValue(slow.getValue().best(slow.getKey().get())));
		}
		System.out.printf("%-20s %9s %9s %6s%n", title, "stock ms", "Stet ms", "time");
		timings.values().stream().sorted(worstFirst).limit(SHOWN)
				.forEach(timing -> System.out.printf("%-20s %9.1f %9.1f %6.2f  %s%n", "", timing.stockMillis(),
						timing.stetMillis(), timing.ratio(), timing.name()));
	}

	private static Supplier<CodeFormatter> stock(Map<String, String> options) {
		return () -> ToolFactory.createCodeFormatter(options, ToolFactory.M_FORMAT_EXISTING);
	}

	private static Supplier<CodeFormatter> stet(Map<String, String> options) {
		return () -> {
			CodeFormatter formatter = new StetFormatter();
			formatter.setOptions(options);
			return formatter;
		};
	}

	private static double millis(Supplier<CodeFormatter> formatter, String text) {
		long start = System.nanoTime();
		try {
			formatter.get().format(RequestKinds.ofFile(""), text, 0, text.length(), 0, "\n");
		} catch (RuntimeException stockFailed) {
			// It does on some fixtures. The time until then is all there is to compare with.
		}
		return (System.nanoTime() - start) / 1e6;
	}
}
