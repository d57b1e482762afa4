package dev.stet.cli.reports;

import java.nio.file.Path;
import java.util.List;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;
import dev.stet.files.task.Formatted;

/** Writes what a check finds. Its methods for one file are called in parallel. */
public interface Reporter {
	/** The values of the option. */
	enum Kind {
		NAMES, LINES, GITHUB, SARIF
	}

	/** @param version that of Stet */
	static Reporter of(Kind kind, String version) {
		return switch (kind) {
		case NAMES -> formatted -> List.of(Names.forMessage(formatted.file().path()));
		case LINES ->
			formatted -> formatted.problems().stream().map(problem -> Names.forMessage(formatted.file().path()) + ":"
					+ problem.firstLine() + ": " + problem.message()).toList();
		case GITHUB -> new Annotations();
		case SARIF -> new Sarif(version);
		};
	}

	/** The lines for a file that would change. */
	List<String> report(Formatted formatted);

	/** The lines for a file that cannot be checked, besides the error message. */
	default List<String> failure(Path file, FileError error) {
		return List.of();
	}

	/** The lines after the last file. */
	default List<String> end() {
		return List.of();
	}
}
