package dev.stet.cli;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.text.Restoration;
import dev.stet.files.SourceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Brings back the layouts of a git revision. */
@Command(name = "restore", description = "Align the layouts that edits have broken, and bring back those that "
		+ "another formatter has flattened.")
final class Restore extends FileVerb {
	@Option(names = "--since", paramLabel = "REF", description = "The git revision that has the layouts. Required.")
	@Nullable
	String since;

	@Option(names = "--check", description = "List the broken layouts, and write nothing.")
	boolean checkOnly;

	@Option(names = { "--diff", "--dry-run" }, description = "Show the result as a patch, and write nothing.")
	boolean dryRun;

	@Override
	int execute(Terminal terminal) {
		require(since != null, "restore needs --since REF, the revision that has the layouts");
		return super.execute(terminal);
	}

	@Override
	Result process(SourceFile file, Run run) {
		Restoration restoration = run.restore(file);
		return checkOnly && !dryRun ? Result.of(!restoration.edits().isEmpty(), file.describe(restoration))
				: run.deliver(file, file.bytesAfter(restoration.edits()));
	}

	@Override
	boolean writes() {
		return !dryRun && !checkOnly;
	}

	@Override
	boolean checks() {
		return checkOnly;
	}

	@Override
	@Nullable
	String since() {
		return since;
	}
}
