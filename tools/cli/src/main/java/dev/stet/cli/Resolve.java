package dev.stet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

import dev.stet.core.disk.Globs;
import dev.stet.core.disk.Names;
import dev.stet.files.Batch;
import dev.stet.files.Configuration;
import dev.stet.files.SourceFile;
import dev.stet.files.git.Unmerged;
import dev.stet.files.git.WorkTree;
import dev.stet.files.merge.FileMerge;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Takes the conflicts that white space has caused out of the files at which a merge has stopped. */
@Command(name = "resolve", description = "Resolve the merge conflicts that white space has caused.")
final class Resolve extends RulesVerb {
	/** @param patch empty unless it is asked for */
	private record Outcome(String line, boolean remains, byte[] patch) {
	}

	@Parameters(arity = "0..*", paramLabel = "PATH", description = "Files and folders. Default: the whole repository.")
	List<String> paths = new ArrayList<>();

	@Option(names = { "--diff", "--dry-run" }, description = "Show the result as a patch, and write nothing.")
	boolean dryRun;

	private int remaining;
	private int failed;

	@Override
	int execute(Terminal terminal) {
		Configuration configuration = configuration(terminal::warn);
		Globs excluded = new Globs(excludes);
		Map<Path, Unmerged> files = Unmerged.in(paths.isEmpty() ? List.of(WorkTree.topFromHere()) : paths(paths));
		Batch.run(List.copyOf(files.keySet()), jobs,
				path -> excluded.matchesFrom(Path.of(""), path) || configuration.excludes(path)
						? leftAlone(path, "it is excluded", true)
						: resolve(path, Objects.requireNonNull(files.get(path)), configuration, terminal),
				outcome -> {
					(dryRun ? terminal.err() : terminal.out()).println(outcome.line());
					terminal.out().writeBytes(outcome.patch());
					remaining += outcome.remains() ? 1 : 0;
				}, error -> {
					tell(error, terminal);
					failed++;
				});
		int resolved = files.size() - remaining - failed;
		terminal.err()
				.println(Report.files(files.size()) + ": " + resolved + " without conflicts, " + remaining
						+ " with conflicts" + (failed > 0 ? ", " + failed + " failed" : "")
						+ (resolved > 0 && !dryRun ? ". Nothing was staged; use git add." : ""));
		return failed > 0 ? Main.ERROR : remaining > 0 ? Main.WOULD_CHANGE : Main.OK;
	}

	private Outcome resolve(Path path, Unmerged unmerged, Configuration configuration, Terminal terminal) {
		Optional<String> obstacle = !Names.last(path).endsWith(".java") ? Optional.of("it is not a Java file")
				: unmerged.otherKind().or(() -> Optional.of("it has been deleted").filter(gone -> !Files.exists(path)));
		if (obstacle.isPresent()) {
			return leftAlone(path, obstacle.get(), true);
		}
		SourceFile file = SourceFile.read(path, configuration);
		Optional<FileMerge> merged = FileMerge.ofStopped(file, unmerged, configuration);
		if (merged.isEmpty()) {
			return leftAlone(path, "it has been edited since the merge", FileMerge.isMarked(file));
		}
		byte[] bytes = merged.get().bytes();
		boolean differs = !Arrays.equals(bytes, file.bytes());
		if (differs && !dryRun) {
			file.replaceWith(bytes);
		}
		int conflicts = merged.get().conflicts();
		String state = conflicts == 0 ? "resolved"
				: conflicts + (conflicts == 1 ? " real conflict remains" : " real conflicts remain");
		return new Outcome(Names.forMessage(path) + ": " + state, conflicts > 0,
				differs && dryRun ? UnifiedDiff.of(path, file.bytes(), bytes, terminal.hasColour()) : new byte[0]);
	}

	private static Outcome leftAlone(Path path, String cause, boolean remains) {
		return new Outcome(Names.forMessage(path) + ": left alone, because " + cause, remains, new byte[0]);
	}
}
