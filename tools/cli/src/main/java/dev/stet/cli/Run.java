package dev.stet.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.cli.Arguments.Action;
import dev.stet.core.disk.Globs;
import dev.stet.core.disk.Names;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.text.Restoration;
import dev.stet.core.text.Untagging;
import dev.stet.files.Batch;
import dev.stet.files.Configuration;
import dev.stet.files.LineRange;
import dev.stet.files.SourceFile;
import dev.stet.files.cache.CleanRecord;
import dev.stet.files.disk.SourceTree;
import dev.stet.files.git.Changes;

/** One command over its files. */
final class Run {
	/**
	 * What came of one file.
	 *
	 * @param notable       whether it changes or, for {@code explain}, has kept regions
	 * @param removed       for {@code untag}, the markers that go
	 * @param needed        and those that stay
	 * @param emptyComments the empty comments that go
	 */
	record Outcome(boolean notable, byte[] output, int removed, int needed, int emptyComments) {
		Outcome(boolean notable, byte[] output) {
			this(notable, output, 0, 0, 0);
		}
	}

	private static final byte[] NOTHING = {};

	private final Arguments arguments;
	private final Action action;
	private final Terminal terminal;
	private final Configuration configuration;
	private final List<LineRange> lines;
	private final boolean piped;
	private final CleanRecord record;
	private final List<Path> changing = Collections.synchronizedList(new ArrayList<>());

	Run(Arguments arguments, Terminal terminal) {
		this.arguments = arguments;
		this.terminal = terminal;
		action = arguments.action;
		configuration = new Configuration(arguments.choices(), arguments.charset(), terminal::warn);
		lines = arguments.lineRanges();
		piped = arguments.paths.contains("-");
		record = arguments.noCache || !lines.isEmpty() ? CleanRecord.none() : CleanRecord.ofUser();
	}

	int execute() {
		String since = arguments.since;
		boolean formats = action == Action.FORMAT || action == Action.CHECK || action == Action.DIFF;
		require(!piped || arguments.paths.size() == 1, "- (standard input) cannot be combined with other paths");
		require(lines.isEmpty() || formats, "--lines does not apply to " + SettingsFormat.word(action));
		require(since != null || action != Action.RESTORE,
				"restore needs --since REF, the revision that has the layouts");
		require(since == null || formats || action == Action.RESTORE,
				"--since does not apply to " + SettingsFormat.word(action));
		require(since == null || lines.isEmpty(), "--since cannot be combined with --lines");
		require(!arguments.dryRun || action == Action.UNTAG || action == Action.RESTORE,
				"--diff applies to restore, untag and init only");
		require(!arguments.checkOnly || action == Action.RESTORE, "--check applies to restore only");
		require(arguments.line == null || action == Action.EXPLAIN, "--line applies to explain only");
		require(!arguments.emptyComments || action == Action.UNTAG, "--empty-comments applies to untag only");
		require(!arguments.force, "--force applies to init only");
		require(!arguments.shared, "--shared applies to init only");
		require(!arguments.infer, "--infer applies to init only");
		require(arguments.jobs > 0, "--jobs must be 1 or more");
		Globs excludes = new Globs(arguments.excludes);
		Predicate<Path> excluded = file -> excludes.matchesFrom(Path.of(""), file)
				|| action != Action.SETTINGS && configuration.excludes(file);
		List<Path> roots = (piped ? List.of(arguments.stdinPath) : arguments.paths).stream().map(Arguments::path)
				.toList();
		Changes changes = since == null ? null : new Changes(since, roots);
		List<Path> files = piped ? roots
				: SourceTree.list(roots, file -> excluded.test(file) || changes != null && !changes.include(file));
		boolean oneExcludedFile = roots.size() == 1 && Files.isRegularFile(roots.get(0))
				&& configuration.excludes(roots.get(0));
		require(lines.isEmpty() || files.size() == 1 || oneExcludedFile, "--lines needs exactly one file");
		require(arguments.line == null || files.size() == 1 || oneExcludedFile, "--line needs exactly one file");
		require(action != Action.SETTINGS || files.size() == 1, "settings needs exactly one file");
		Report report = new Report(arguments, terminal, files.size());
		Batch.run(files, arguments.jobs, file -> process(file, piped && excluded.test(file), changes), report::done,
				report::failed);
		report.clearProgress();
		record.save();
		configuration.adviceOn(changing).ifPresent(terminal::warn);
		return report.close(!piped && action != Action.SETTINGS && arguments.line == null);
	}

	private static void require(boolean condition, String message) {
		if (!condition) {
			throw new IllegalArgumentException(message);
		}
	}

	private Outcome process(Path path, boolean excluded, @Nullable Changes changes) {
		SourceFile file = piped ? SourceFile.read(terminal.in(), path, configuration)
				: SourceFile.read(path, configuration);
		if (action == Action.SETTINGS) {
			return new Outcome(false, asLines(file.describeSettings()));
		} else if (action == Action.EXPLAIN) {
			Integer line = arguments.line;
			List<String> regions = excluded ? List.of() : line == null ? file.explain() : file.explain(line);
			return new Outcome(!regions.isEmpty(), asLines(regions));
		} else if (action == Action.UNTAG && !excluded) {
			return untag(file);
		} else if (action == Action.RESTORE && !excluded && changes != null) {
			Restoration restoration = changes.restore(file);
			return arguments.checkOnly && !arguments.dryRun
					? new Outcome(!restoration.edits().isEmpty(), asLines(file.describe(restoration)))
					: deliver(file, file.bytesAfter(restoration.edits()));
		}
		return deliver(file,
				excluded ? file.bytes()
						: record.format(file, changes == null,
								() -> changes != null ? changes.format(file) : file.format(lines)));
	}

	private Outcome untag(SourceFile file) {
		Untagging tags = file.untag();
		SourceFile untagged = file.with(file.bytesAfter(tags.edits()));
		Untagging comments = arguments.emptyComments ? untagged.removeEmptyComments() : new Untagging(List.of(), 0, 0);
		Outcome outcome = deliver(file, untagged.bytesAfter(comments.edits()));
		return new Outcome(outcome.notable(), outcome.output(), tags.removed(), tags.needed(), comments.removed());
	}

	private Outcome deliver(SourceFile file, byte[] result) {
		boolean differs = !Arrays.equals(result, file.bytes());
		if (differs && action != Action.UNTAG && action != Action.RESTORE) {
			changing.add(file.path());
		}
		boolean writes = arguments.writes();
		if (writes && piped) {
			return new Outcome(differs, result);
		} else if (!differs) {
			return new Outcome(false, NOTHING);
		} else if (writes) {
			file.replaceWith(result);
		} else if (action != Action.CHECK) {
			return new Outcome(true, UnifiedDiff.of(file.path(), file.bytes(), result, terminal.hasColour()));
		}
		return new Outcome(true, asLines(List.of(Names.forMessage(file.path()))));
	}

	private static byte[] asLines(List<String> lines) {
		return lines.stream().map(line -> line + System.lineSeparator()).collect(Collectors.joining())
				.getBytes(StandardCharsets.UTF_8);
	}
}
