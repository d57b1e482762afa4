package dev.stet.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

import dev.stet.cli.Arguments.Action;
import dev.stet.files.Batch;
import dev.stet.files.Configuration;
import dev.stet.files.Globs;
import dev.stet.files.LineRange;
import dev.stet.files.Names;
import dev.stet.files.SourceFile;
import dev.stet.files.SourceTree;

/** One command over its files. */
final class Run {
	/**
	 * What came of one file.
	 *
	 * @param notable whether it changes or, for {@code explain}, has kept regions
	 */
	record Outcome(boolean notable, byte[] output) {
	}

	private static final byte[] NOTHING = {};

	private final Arguments arguments;
	private final Terminal terminal;
	private final Configuration configuration;
	private final List<LineRange> lines;
	private final boolean piped;

	Run(Arguments arguments, Terminal terminal) {
		this.arguments = arguments;
		this.terminal = terminal;
		configuration = arguments.configuration();
		lines = arguments.lineRanges();
		piped = arguments.paths.contains("-");
	}

	int execute() {
		Globs excludes = new Globs(arguments.excludes);
		List<Path> files = piped ? List.of(Arguments.path(arguments.stdinPath))
				: SourceTree.list(arguments.paths.stream().map(Arguments::path).toList(), excludes::matches);
		require(!piped || arguments.paths.size() == 1, "- cannot be combined with other paths");
		require(lines.isEmpty() || files.size() == 1, "--lines needs exactly one file");
		require(lines.isEmpty() || arguments.action != Action.EXPLAIN, "--lines does not apply to explain");
		require(arguments.jobs > 0, "--jobs must be 1 or more");
		Report report = new Report(arguments, terminal, files.size());
		Batch.run(files, arguments.jobs, file -> process(file, piped && excludes.matches(file)), report::done,
				report::failed);
		return report.close(!piped);
	}

	private static void require(boolean condition, String message) {
		if (!condition) {
			throw new IllegalArgumentException(message);
		}
	}

	private Outcome process(Path path, boolean excluded) {
		SourceFile file = piped ? SourceFile.read(terminal.in(), path, configuration)
				: SourceFile.read(path, configuration);
		if (arguments.action == Action.EXPLAIN) {
			List<String> regions = excluded ? List.of() : file.explain();
			return new Outcome(!regions.isEmpty(), asLines(regions));
		}
		byte[] formatted = excluded ? file.bytes() : file.format(lines);
		boolean changes = !Arrays.equals(formatted, file.bytes());
		if (arguments.action == Action.FORMAT && piped) {
			return new Outcome(changes, formatted);
		} else if (!changes) {
			return new Outcome(false, NOTHING);
		} else if (arguments.action == Action.DIFF) {
			return new Outcome(true, UnifiedDiff.of(path, file.bytes(), formatted, terminal.hasColour()));
		} else if (arguments.action == Action.FORMAT) {
			file.replaceWith(formatted);
		}
		return new Outcome(true, asLines(List.of(Names.forMessage(path))));
	}

	private static byte[] asLines(List<String> lines) {
		return lines.stream().map(line -> line + System.lineSeparator()).collect(Collectors.joining())
				.getBytes(StandardCharsets.UTF_8);
	}
}
