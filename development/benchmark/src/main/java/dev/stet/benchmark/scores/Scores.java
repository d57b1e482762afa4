package dev.stet.benchmark.scores;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

import dev.stet.core.settings.SettingsFormat;

/** Prints the scores for each folder of source jars or sources. Other arguments name scores, or are {@code --show}. */
public final class Scores {
	private static final int SAMPLE_SIZE = 300;

	private Scores() {
	}

	public static void main(String[] args) {
		List<String> folders = new ArrayList<>(List.of(args));
		boolean show = folders.remove("--show");
		List<Score> chosen = Arrays.stream(Score.values()).filter(score -> folders.remove(SettingsFormat.word(score)))
				.toList();
		for (String folder : folders) {
			Map<String, String> sources = Corpus.readAll(Path.of(folder));
			System.out.println(folder + ": " + sources.size() + " files");
			for (Score score : chosen.isEmpty() ? List.of(Score.values()) : chosen) {
				Tally tally = (score.takesSample() ? sample(sources) : List.copyOf(sources.keySet())).parallelStream()
						.map(name -> measure(score, name, sources.getOrDefault(name, "")))
						.reduce(Tally.NONE, Tally::plus);
				if (show) {
					tally.misses().forEach(System.out::println);
				}
				System.out.printf("  %-9s %s%n", SettingsFormat.word(score), tally.figure());
			}
		}
	}

	private static Tally measure(Score score, String name, String text) {
		try {
			return score.of(text.replace("\r\n", "\n")).in(name);
		} catch (RuntimeException e) {
			return new Tally(1, List.of(e.toString())).in(name);
		}
	}

	private static List<String> sample(Map<String, String> sources) {
		List<String> untagged = new ArrayList<>(sources.keySet());
		untagged.removeIf(name -> sources.getOrDefault(name, "").contains("@formatter:"));
		Collections.shuffle(untagged, new Random(1));
		return untagged.subList(0, Math.min(Integer.getInteger("sample", SAMPLE_SIZE), untagged.size()));
	}
}
