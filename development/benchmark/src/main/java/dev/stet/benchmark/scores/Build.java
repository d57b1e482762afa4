package dev.stet.benchmark.scores;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import dev.stet.core.config.ProfileFile;

/** The command line of one version of Stet, run as a process. Only its released commands are used. */
record Build(Path jar, Path folder) {
	/** A kept region of a formatted text, as its whole lines. */
	record Layout(String rule, String reason, int line, String text) {
	}

	/** A formatted text, and what is kept in it. */
	record Result(String text, List<Layout> layouts) {
	}

	private static final Pattern EXPLAINED = Pattern.compile("(?:.*/)?(\\d+)\\.java:(\\d+)-(\\d+) (\\S+) (.*)");

	/** Formats each text in an empty folder, with the built-in profile and its own indentation. */
	List<Result> format(List<String> texts, Map<String, String> options)
			throws IOException, InterruptedException {
		List<Path> files = new ArrayList<>();
		for (String text : texts) {
			Map<String, String> profile = new TreeMap<>();
			Texts.indentation(text).forEach((key, value) -> profile.put(ProfileFile.FORMATTER_KEYS + key, value));
			Path style = folder.resolve(String.join("-", profile.values()));
			profile.putAll(options);
			if (!Files.exists(style)) {
				Files.write(Files.createDirectories(style.resolve(".settings")).resolve("org.eclipse.jdt.core.prefs"),
						profile.entrySet().stream().map(Object::toString).toList());
			}
			files.add(Files.writeString(style.resolve(files.size() + ".java"), text));
		}
		run("format");
		List<Result> results = new ArrayList<>();
		for (Path file : files) {
			results.add(new Result(Files.readString(file), new ArrayList<>()));
		}
		return results;
	}

	void addLayouts(List<Result> results) throws IOException, InterruptedException {
		for (String line : run("explain")) {
			Matcher found = EXPLAINED.matcher(line);
			if (found.matches()) {
				Result result = results.get(Integer.parseInt(found.group(1)));
				int first = Integer.parseInt(found.group(2));
				result.layouts().add(new Layout(found.group(4), found.group(5), first, result.text().lines()
						.limit(Integer.parseInt(found.group(3))).skip(first - 1).collect(Collectors.joining("\n"))));
			}
		}
	}

	/** A file that is refused stays as it is, and its message goes to standard error. */
	private List<String> run(String command) throws IOException, InterruptedException {
		Process process = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
				"-XX:TieredStopAtLevel=1", "-jar", jar.toString(), command, folder.toString())
				.redirectError(Redirect.INHERIT).start();
		List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines()
				.toList();
		if (process.waitFor() == 1) {
			throw new IOException(jar + " could not be run");
		}
		return lines;
	}
}
