package dev.stet.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

import dev.stet.benchmark.scores.Corpus;

/** Times {@code ./stet} and google-java-format as whole processes. Neither writes, so every run has the same work. */
final class CommandLines {
	private static final int RUNS = 5;

	private CommandLines() {
	}

	static void compare(List<Path> jars, Path googleJar, Path scratch) throws IOException, InterruptedException {
		List<Path> files = new ArrayList<>();
		for (Path jar : jars) {
			for (Map.Entry<String, String> source : Corpus.read(jar).entrySet()) {
				Path file = scratch.resolve(jar.getFileName() + "-files").resolve(source.getKey());
				Files.createDirectories(file.getParent());
				files.add(Files.writeString(file, source.getValue()));
			}
		}
		files.sort(Comparator.comparingLong(file -> file.toFile().length()));
		Path median = files.get(files.size() / 2);
		Path list = Files.write(scratch.resolve("files.txt"), files.stream().map(Path::toString).toList());
		String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
		System.out.printf("%nCommand line, median of %d runs%n", RUNS);
		race("one file of " + Files.size(median) + " bytes", List.of("./stet", "check", median.toString()),
				List.of(java, "-jar", googleJar.toString(), "--dry-run", median.toString()));
		race(files.size() + " files", List.of("./stet", "check", scratch.toString()),
				List.of(java, "-jar", googleJar.toString(), "--dry-run", "@" + list));
	}

	private static void race(String title, List<String> stet, List<String> google)
			throws IOException, InterruptedException {
		List<Double> stetSeconds = new ArrayList<>();
		List<Double> googleSeconds = new ArrayList<>();
		for (int run = 0; run < RUNS; run++) {
			stetSeconds.add(seconds(stet));
			googleSeconds.add(seconds(google));
		}
		stetSeconds.sort(null);
		googleSeconds.sort(null);
		System.out.printf("%-28s Stet %6.2f s   google-java-format %6.2f s%n", title, stetSeconds.get(RUNS / 2),
				googleSeconds.get(RUNS / 2));
	}

	private static double seconds(List<String> command) throws IOException, InterruptedException {
		long start = System.nanoTime();
		// Exit code 1 means files to change for Stet, and for the other a file whose syntax this JDK does not know.
		int exit = new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD).start()
				.waitFor();
		if (exit > 1) {
			throw new IOException(command + " exited with " + exit);
		}
		return (System.nanoTime() - start) / 1e9;
	}
}
