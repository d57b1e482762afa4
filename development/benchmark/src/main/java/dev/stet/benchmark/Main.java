package dev.stet.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

import dev.stet.core.engine.shortcuts.ShortCut;

/**
 * Runs the workloads and prints their ratios. Takes a filter, a scratch folder, google-java-format's jar and source
 * jars.
 */
public final class Main {
	/** What one round of a workload cost. */
	private record Round(double stockNanos, double stetNanos, double stockBytes, double stetBytes) {
		static final Round NONE = new Round(0, 0, 0, 0);

		Round plus(Round other) {
			return new Round(stockNanos + other.stockNanos, stetNanos + other.stetNanos, stockBytes + other.stockBytes,
					stetBytes + other.stetBytes);
		}

		void print(String name, String remark) {
			System.out.printf("%-56s %9.1f %9.1f %6.2f %7.2f  %s%n", name, stockNanos / 1e6, stetNanos / 1e6,
					stetNanos / stockNanos, stetBytes / stockBytes, remark);
		}
	}

	private static final Path FIXTURES = Path.of("tests/dev.stet.core.tests/fixtures");

	private Main() {
	}

	public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
		List<Path> jars = Stream.of(args).skip(3).map(Path::of).toList();
		Pattern filter = Pattern.compile(args[0]);
		System.out.printf("%-56s %9s %9s %6s %7s%n", "Workload", "stock ms", "Stet ms", "time", "memory");
		for (String profile : List.of(Workloads.FORMATTED, "", Workloads.COLUMNS)) {
			Round total = Round.NONE;
			for (Path jar : jars.stream().filter(jar -> filter.matcher(profile + jar.getFileName()).find()).toList()) {
				Round round = measure(profile + jar);
				round.print(profile + jar.getFileName(), "");
				total = total.plus(round);
			}
			if (total != Round.NONE) {
				total.print(profile + "these jars together", "");
			}
		}
		Round smaller = Round.NONE;
		String smallerName = "";
		for (String name : Workloads.GENERATED.stream().filter(filter.asPredicate()).toList()) {
			Round round = measure(name);
			round.print(name,
					!name.equals(smallerName + "0") ? ""
							: "tenfold input: stock x%.1f, Stet x%.1f".formatted(
									round.stockNanos() / smaller.stockNanos(),
									round.stetNanos() / smaller.stetNanos()));
			smaller = round;
			smallerName = name;
		}
		String byHand = jars.get(jars.size() - 1).toString();
		if (filter.matcher("save").find()) {
			measure(Workloads.SAVE + byHand).print("save of one edited line in a long file", "");
		}
		if (filter.matcher("merge").find()) {
			measure(Workloads.MERGE + byHand).print("merge of 10,000 lines, against formatting them", "");
			measure(Workloads.ADOPTION + byHand).print("the same, with only one side formatted", "");
		}
		if (filter.matcher("language server").find()) {
			measure(Workloads.SERVER + Workloads.FORMATTED + byHand).print("language server, against the engine", "");
			measure(Workloads.SERVER + byHand).print("the same, on code in another style", "");
		}
		if (filter.matcher("short cuts").find()) {
			measureShortCuts(byHand,
					jars.stream().map(Path::toString).filter(jar -> jar.contains("junit")).findFirst().orElse(byHand));
		}
		if (filter.matcher("command line").find()) {
			CommandLines.compare(jars, Path.of(args[2]), Path.of(args[1]));
		}
		if (filter.matcher("worst case").find() && !WorstCase.report(jars, FIXTURES)) {
			System.exit(1);
		}
	}

	/** Each on the workload that it is for. */
	private static void measureShortCuts(String byHand, String smallFiles) throws RunnerException {
		for (ShortCut shortCut : ShortCut.values()) {
			String workload = switch (shortCut) {
			case PARTIAL_PARSE, GLANCE -> byHand;
			case TIDY_IMPORTS, FOCUS -> Workloads.COLUMNS + smallFiles;
			case KEPT_BRACKETS -> "table 2000";
			case WINDOW -> Workloads.SAVE + byHand;
			};
			measure(workload, shortCut.name()).print("against Stet without " + shortCut,
					workload.replaceFirst("\\S*/", ""));
		}
	}

	private static Round measure(String workload) throws RunnerException {
		return measure(workload, "");
	}

	private static Round measure(String workload, String without) throws RunnerException {
		RunResult result = new Runner(new OptionsBuilder().include(Duel.class.getName()).param("workload", workload).param("without", without)
				.forks(1).jvmArgs("-Xms2g", "-Xmx2g", "-XX:+UseParallelGC").warmupIterations(5)
				.warmupTime(TimeValue.seconds(4)).measurementIterations(5).measurementTime(TimeValue.seconds(2))
				.shouldFailOnError(true).verbosity(VerboseMode.SILENT).build()).runSingle();
		return new Round(perRound(result, "stockNanos"), perRound(result, "stetNanos"), perRound(result, "stockBytes"),
				perRound(result, "stetBytes"));
	}

	private static double perRound(RunResult result, String counter) {
		return result.getSecondaryResults().get(counter).getScore()
				/ result.getSecondaryResults().get("rounds").getScore();
	}
}
