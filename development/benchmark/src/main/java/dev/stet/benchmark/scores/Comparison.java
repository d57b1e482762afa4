package dev.stet.benchmark.scores;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

import dev.stet.core.config.ProfileFile;

/**
 * Prints the layouts that one version of Stet loses and keeps beside another. Takes a scratch folder, the older jar and
 * the newer, then folders, {@code --untag}, {@code --exact}, {@code --teams} and formatter options as
 * {@code NAME=VALUE}.
 */
public final class Comparison {
	private final Map<String, Integer> lost = new TreeMap<>();
	private final Map<String, Integer> kept = new TreeMap<>();
	private int differing;

	private Comparison() {
	}

	public static void main(String[] args) throws IOException, InterruptedException {
		List<String> rest = new ArrayList<>(List.of(args).subList(3, args.length));
		boolean untag = rest.remove("--untag");
		boolean exact = rest.remove("--exact");
		boolean teams = rest.remove("--teams");
		Map<String, String> options = new TreeMap<>();
		Map<String, String> sources = new TreeMap<>();
		for (String argument : rest) {
			if (argument.matches("[\\w.]+=.*")) {
				options.put(ProfileFile.FORMATTER_KEYS + argument.split("=", 2)[0], argument.split("=", 2)[1]);
			} else {
				Corpus.readAll(Path.of(argument)).forEach((name, text) -> sources.put(argument + "/" + name, text));
			}
		}
		List<String> texts = sources.values().stream().map(text -> text.replace("\r\n", "\n"))
				.map(text -> untag ? Fences.in(text).text() : text).toList();
		Comparison comparison = new Comparison();
		for (Team team : teams ? List.of(Team.values()) : List.of(Team.BUILT_IN)) {
			Map<String, String> profile = new TreeMap<>(teams ? team.options() : Map.of());
			profile.putAll(options);
			Build older = new Build(Path.of(args[1]), Path.of(args[0], team + "-before"));
			Build newer = new Build(Path.of(args[2]), Path.of(args[0], team + "-after"));
			List<Build.Result> before = older.format(texts, profile);
			List<Build.Result> after = newer.format(texts, profile);
			if (!before.equals(after)) {
				older.addLayouts(before);
				newer.addLayouts(after);
			}
			int index = 0;
			for (String name : sources.keySet()) {
				comparison.compare(teams ? name + " with " + team : name, texts.get(index), before.get(index),
						after.get(index++), exact);
			}
		}
		comparison.printCounts(texts.size() * (teams ? Team.values().length : 1));
		System.exit(comparison.lost.isEmpty() && !(exact && comparison.differing > 0) ? 0 : 1);
	}

	private void compare(String name, String source, Build.Result before, Build.Result after, boolean exact) {
		if (before.text().equals(after.text())) {
			return;
		}
		differing++;
		if (exact) {
			System.out.println("=== differs " + name + "\n" + Texts.firstDifference(before.text(), after.text()));
		}
		printMissing("lost", name, source, before, after.text(), lost);
		printMissing("kept", name, source, after, before.text(), kept);
	}

	/** The layouts of one result that have a line of the source which the other text lacks, at whatever indentation. */
	private static void printMissing(String what, String name, String source, Build.Result result, String other,
			Map<String, Integer> counts) {
		String flush = Texts.flushLeft(other);
		Set<String> missing = new HashSet<>(source.lines().map(String::strip).toList());
		other.lines().map(String::strip).forEach(missing::remove);
		int printedUntil = 0;
		for (Build.Layout layout : result.layouts()) {
			int last = layout.line() + (int) layout.text().lines().count() - 1;
			if (last > printedUntil && !Fences.survives(Texts.flushLeft(layout.text()), flush)
					&& (layout.text().lines().map(String::strip).anyMatch(missing::contains)
							|| Fences.survives(Texts.flushLeft(layout.text()), Texts.flushLeft(source)))) {
				printedUntil = last;
				counts.merge(layout.rule(), 1, Integer::sum);
				System.out.printf("=== %s %s %s:%d %s%n%s%n", what, layout.rule(), name, layout.line(), layout.reason(),
						Fences.markLostLines(layout.text(), other));
			}
		}
	}

	private void printCounts(int files) {
		Set<String> rules = new TreeSet<>(lost.keySet());
		rules.addAll(kept.keySet());
		System.out.printf("=== %d of %d files differ%n%-14s %10s %10s%n", differing, files, "Rule", "newly lost",
				"newly kept");
		rules.forEach(rule -> System.out.printf("%-14s %10d %10d%n", rule, lost.getOrDefault(rule, 0),
				kept.getOrDefault(rule, 0)));
	}
}
