package dev.stet.cli.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;
import dev.stet.files.git.PatchPath;
import dev.stet.files.task.Formatted;
import dev.stet.files.task.Problem;

/** The workflow commands of GitHub Actions, which show each problem beside its line in a pull request. */
final class Annotations implements Reporter {
	/** GitHub cuts a long message off. */
	private static final int MOST_LINES_OF_FIX = 30;

	@Override
	public List<String> report(Formatted formatted) {
		String place = placeOf(formatted.file().path());
		return formatted.problems().stream()
				.map(problem -> "::error %s,line=%s,endLine=%s,title=%s::%s".formatted(place, problem.firstLine(),
						problem.lastLine(), problem.layout().isPresent() ? "Lost layout" : "Not formatted",
						data(problem.message() + "\nIt should be:\n" + fixOf(problem))))
				.toList();
	}

	@Override
	public List<String> failure(Path file, FileError error) {
		return List.of("::error " + placeOf(file) + (error.line() > 0 ? ",line=" + error.line() : "")
				+ ",title=Not checked::" + data(String.valueOf(error.getMessage())));
	}

	private static String fixOf(Problem problem) {
		List<String> lines = problem.fixedLines();
		return lines.stream().limit(MOST_LINES_OF_FIX).collect(Collectors.joining("\n"))
				+ (lines.size() > MOST_LINES_OF_FIX ? "\n..." : "");
	}

	/** GitHub takes the name from the top of the repository. */
	private static String placeOf(Path file) {
		return "file=" + data(PatchPath.of(file).name()).replace(":", "%3A").replace(",", "%2C");
	}

	private static String data(String text) {
		String escaped = text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
		return Stream.of(escaped.split("\t", -1)).map(Names::printable).collect(Collectors.joining("\t"));
	}
}
