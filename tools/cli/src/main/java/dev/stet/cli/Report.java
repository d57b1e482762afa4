package dev.stet.cli;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

import dev.stet.cli.Arguments.Action;
import dev.stet.core.disk.FileError;

/** Prints results, progress and the closing count, and knows the exit code. */
final class Report {
	private static final long QUIET_START = TimeUnit.SECONDS.toNanos(1);

	private final Arguments arguments;
	private final Terminal terminal;
	private final int total;
	private final long start = System.nanoTime();
	/** One broken settings file fails all the files below it. */
	private final Set<String> told = new HashSet<>();
	private int finished;
	private int notable;
	private int failures;
	private int removed;
	private int needed;
	private int emptyComments;
	private boolean showsProgress;

	Report(Arguments arguments, Terminal terminal, int total) {
		this.arguments = arguments;
		this.terminal = terminal;
		this.total = total;
	}

	void done(Run.Outcome outcome) {
		clearProgress();
		terminal.out().writeBytes(outcome.output());
		notable += outcome.notable() ? 1 : 0;
		removed += outcome.removed();
		needed += outcome.needed();
		emptyComments += outcome.emptyComments();
		advance();
	}

	void failed(FileError error) {
		clearProgress();
		if (told.add(error.getMessage())) {
			terminal.err().println(error.getMessage());
			if (arguments.stackTrace) {
				error.printStackTrace(terminal.err());
			}
		}
		failures++;
		advance();
	}

	private void advance() {
		finished++;
		showsProgress = terminal.attached() && System.nanoTime() - start > QUIET_START;
		if (showsProgress) {
			terminal.err().print(progress());
		}
	}

	void clearProgress() {
		if (showsProgress) {
			// Spaces, since not every console takes control codes.
			terminal.err().print("\r" + " ".repeat(progress().length()) + "\r");
			showsProgress = false;
		}
	}

	private String progress() {
		return finished + " of " + total + " files";
	}

	private String emptyCommentsRemoved() {
		return !arguments.emptyComments ? ""
				: ", " + emptyComments + " empty comments " + (arguments.dryRun ? "would be removed" : "removed");
	}

	int close(boolean withCount) {
		clearProgress();
		if (terminal.out().checkError()) {
			terminal.err().println("stet: cannot write to standard output");
			return Main.ERROR;
		}
		String meaning = switch (arguments.action) {
		case FORMAT, CHECK, DIFF, RESTORE -> arguments.writes() ? " changed" : " would change";
		case EXPLAIN, SETTINGS, INIT -> " with kept regions";
		case UNTAG ->
			(arguments.dryRun ? " would change, %s tags would be removed" : " changed, %s tags removed")
					.formatted(removed) + ", " + needed + " still needed" + emptyCommentsRemoved();
		};
		if (withCount) {
			terminal.err().println(total + (total == 1 ? " file: " : " files: ") + notable + meaning
					+ (failures > 0 ? ", " + failures + " failed" : ""));
		}
		boolean checks = arguments.action == Action.CHECK || arguments.checkOnly;
		return failures > 0 ? Main.ERROR : checks && notable > 0 ? Main.WOULD_CHANGE : Main.OK;
	}
}
