package dev.stet.cli.reports;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

import com.google.gson.GsonBuilder;

import dev.stet.core.disk.FileError;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.files.git.PatchPath;
import dev.stet.files.task.Formatted;
import dev.stet.files.task.Problem;

/** One log in SARIF 2.1.0, with a fix for each result. */
final class Sarif implements Reporter {
	private static final String NOT_FORMATTED = "not-formatted";
	private static final String LOST_LAYOUT = "lost-layout";

	private final String version;

	/** By the file, so that every run gives the same order. */
	private final Map<String, List<Object>> results = new ConcurrentSkipListMap<>();
	private final Map<String, Object> failures = new ConcurrentSkipListMap<>();

	Sarif(String version) {
		this.version = version;
	}

	@Override
	public List<String> report(Formatted formatted) {
		String uri = uriOf(formatted.file().path());
		results.put(uri, formatted.problems().stream()
				.<Object>map(problem -> resultOf(problem, uri, formatted.file().lineSeparator())).toList());
		return List.of();
	}

	private static Object resultOf(Problem problem, String uri, String lineSeparator) {
		Object file = object("uri", uri);
		return object(
				"ruleId", problem.layout().isPresent() ? LOST_LAYOUT : NOT_FORMATTED,
				"level", "error",
				"message", message(problem.message()),
				"locations", List.of(object("physicalLocation", object(
						"artifactLocation", file,
						"region", object("startLine", problem.firstLine(), "endLine", problem.lastLine())))),
				"fixes", List.of(object("artifactChanges", List.of(object(
						"artifactLocation", file,
						"replacements", replacements(problem, lineSeparator))))));
	}

	private static List<Object> replacements(Problem problem, String lineSeparator) {
		String text = problem.text();
		List<Object> replacements = new ArrayList<>();
		int line = problem.line();
		int offset = problem.edits().get(0).start();
		for (Edit edit : problem.edits()) {
			int first = line + Problem.breaksIn(text.substring(offset, edit.start()));
			line = first + Problem.breaksIn(text.substring(edit.start(), edit.end()));
			offset = edit.end();
			replacements.add(object(
					"deletedRegion", object(
							"startLine", first,
							"startColumn", edit.start() - Lines.startOfLine(text, edit.start()) + 1,
							"endLine", line,
							"endColumn", edit.end() - Lines.startOfLine(text, edit.end()) + 1),
					"insertedContent", object("text", edit.text().replace("\n", lineSeparator))));
		}
		return replacements;
	}

	@Override
	public List<String> failure(Path file, FileError error) {
		Object location = object("physicalLocation", object("artifactLocation", object("uri", uriOf(file))));
		failures.put(uriOf(file), object(
				"level", "error",
				"message", message(String.valueOf(error.getMessage())),
				"locations", List.of(location)));
		return List.of();
	}

	@Override
	public List<String> end() {
		Object driver = object("name", "Stet", "version", version, "rules", List.of(
				object("id", NOT_FORMATTED, "shortDescription", message("The code is not formatted.")),
				object("id", LOST_LAYOUT, "shortDescription", message("A layout that was made by hand is lost."))));
		Object run = object(
				"tool", object("driver", driver),
				"invocations", List.of(object(
						"executionSuccessful", failures.isEmpty(),
						"toolExecutionNotifications", List.copyOf(failures.values()))),
				"columnKind", "utf16CodeUnits",
				"newlineSequences", List.of("\r\n", "\n", "\r"),
				"results", results.values().stream().flatMap(List::stream).toList());
		return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(object(
				"$schema", "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
				"version", "2.1.0",
				"runs", List.of(run))).lines().toList();
	}

	/** In a message, braces mark a placeholder and square brackets a link. */
	private static Object message(String text) {
		return object("text", text.replaceAll("[{}]", "$0$0").replaceAll("[\\[\\]\\\\]", "\\\\$0"));
	}

	/** From the top of the repository. */
	private static String uriOf(Path file) {
		return URLEncoder.encode(PatchPath.of(file).name(), StandardCharsets.UTF_8).replace("+", "%20").replace("%2F",
				"/");
	}

	/** Keeps the order of its names. */
	private static Object object(Object... namesAndValues) {
		Map<Object, Object> object = new LinkedHashMap<>();
		for (int name = 0; name < namesAndValues.length; name += 2) {
			object.put(namesAndValues[name], namesAndValues[name + 1]);
		}
		return object;
	}
}
