package dev.stet.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

import dev.stet.core.disk.FileError;

/** Prints results, progress and the closing count, and knows the exit code. */
final class Report {
	private static final long QUIET_START = TimeUnit.SECONDS.toNanos(1);

	private final FileVerb verb;
	private final Terminal terminal;
	private final List<Path> files;
	private final int total;
	private final long start = System.nanoTime();
	/** One broken settings file fails all the files below it. */
	private final Set<String> told = new HashSet<>();
	private int finished;
	private int notable;
	private int failures;
	private boolean showsProgress;

	Report(FileVerb verb, Terminal terminal, List<Path> files) {
		this.verb = verb;
		this.terminal = terminal;
		this.files = files;
		total = files.size();
	}

	void done(FileVerb.Result result) {
		clearProgress();
		terminal.out().writeBytes(result.output());
		notable += result.notable() ? 1 : 0;
		advance();
	}

	void failed(FileError error) {
		clearProgress();
		if (told.add(error.getMessage())) {
			verb.failure(files.get(finished), error).forEach(terminal::say);
			verb.tell(error, terminal);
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

	static String files(int count) {
		return count + (count == 1 ? " file" : " files");
	}

	int close(boolean withCount) {
		clearProgress();
		verb.end().forEach(terminal::say);
		if (terminal.out().checkError()) {
			terminal.err().println("stet: cannot write to standard output");
			return Main.ERROR;
		}
		verb.summary().filter(unused -> withCount)
				.ifPresent(meaning -> terminal.err().println(files(total) + ": " + notable
						+ meaning + (failures > 0 ? ", " + failures + " failed" : "")));
		if (notable > 0) {
			verb.advice().forEach(terminal.err()::println);
		}
		return failures > 0 ? Main.ERROR : verb.checks() && notable > 0 ? Main.WOULD_CHANGE : Main.OK;
	}
}
