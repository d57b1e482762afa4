package dev.stet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

import dev.stet.cli.FileVerb.Result;
import dev.stet.core.disk.Globs;
import dev.stet.core.disk.Names;
import dev.stet.core.text.Restoration;
import dev.stet.files.Batch;
import dev.stet.files.Configuration;
import dev.stet.files.LineRange;
import dev.stet.files.SourceFile;
import dev.stet.files.cache.CleanRecord;
import dev.stet.files.disk.SourceTree;
import dev.stet.files.git.Ignored;
import dev.stet.files.git.Staged;
import dev.stet.files.git.WorkTree;
import dev.stet.files.task.Formatted;
import dev.stet.files.task.Task;

/** One command over its files. */
final class Run {
	private final FileVerb verb;
	private final Configuration configuration;
	private final Terminal terminal;
	private final boolean piped;
	private final List<Path> roots;
	private final Optional<Staged> staged;
	private final Task task;
	private final List<Path> unformatted = Collections.synchronizedList(new ArrayList<>());

	Run(FileVerb verb, Configuration configuration, Terminal terminal) {
		this.verb = verb;
		this.configuration = configuration;
		this.terminal = terminal;
		piped = verb.paths.contains("-");
		Verb.require(!piped || verb.paths.size() == 1, "- (standard input) cannot be combined with other paths");
		roots = verb.paths.isEmpty() ? List.of(WorkTree.topFromHere())
				: Verb.paths(piped ? List.of(verb.stdinPath) : verb.paths);
		staged = verb.readsStaged() ? Optional.of(new Staged(roots)) : Optional.empty();
		task = Task.of(verb.noCache ? CleanRecord.none() : CleanRecord.ofUser(), verb.since(), verb.base(), roots,
				verb.readsStaged(), file -> { });
	}

	int execute() {
		Globs excludes = new Globs(verb.excludes);
		Predicate<Path> excluded = file -> excludes.matchesFrom(Path.of(""), file)
				|| verb.skipsExcluded() && configuration.excludes(file);
		List<Path> files = piped ? roots
				: staged.map(index -> index.files().stream().filter(excluded.negate()).toList())
						.orElseGet(() -> SourceTree.list(roots, file -> excluded.test(file) || !task.includes(file),
								new Ignored(configuration, verb.skipIgnored)));
		Verb.require(verb.needsOneFile() == null || files.size() == 1 || namesOneExcludedFile(),
				verb.needsOneFile() + " needs exactly one file");
		Report report = new Report(verb, terminal, files);
		Batch.run(files, verb.jobs, file -> process(file, piped && verb.skipsExcluded() && excluded.test(file)),
				report::done, report::failed);
		report.clearProgress();
		task.record().save();
		configuration.adviceOn(unformatted).ifPresent(terminal::warn);
		return report.close(!piped);
	}

	private boolean namesOneExcludedFile() {
		return roots.size() == 1 && Files.isRegularFile(roots.get(0)) && verb.skipsExcluded()
				&& configuration.excludes(roots.get(0));
	}

	private Result process(Path path, boolean excluded) {
		SourceFile file = piped ? SourceFile.read(terminal.in(), path, configuration)
				: staged.map(index -> index.read(path, configuration))
						.orElseGet(() -> SourceFile.read(path, configuration));
		return excluded ? deliver(file, file.bytes()) : verb.process(file, this);
	}

	/** @param lines none for all, or for those that have changed */
	Formatted format(SourceFile file, List<LineRange> lines) {
		Formatted formatted = lines.isEmpty() ? task.format(file) : new Formatted(file, file.format(lines), List.of());
		if (formatted.differs()) {
			unformatted.add(file.path());
		}
		return formatted;
	}

	Restoration restore(SourceFile file) {
		return task.since().orElseThrow().restore(file);
	}

	/** Writes the file's new content, or shows it as a patch. */
	Result deliver(SourceFile file, byte[] content) {
		boolean differs = !Arrays.equals(content, file.bytes());
		if (verb.writes() && piped) {
			return new Result(differs, content);
		} else if (differs && !verb.writes()) {
			return new Result(true, UnifiedDiff.of(file.path(), file.bytes(), content, terminal.hasColour()));
		} else if (differs) {
			staged.ifPresentOrElse(index -> index.replace(file, content), () -> file.replaceWith(content));
		}
		return Result.of(differs, differs ? List.of(Names.forMessage(file.path())) : List.of());
	}
}
