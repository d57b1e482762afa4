package dev.stet.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.disk.FileError;
import dev.stet.files.SourceFile;

import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that does the same to each of its files. */
abstract class FileVerb extends RulesVerb {
	/** @param notable whether the file counts in the summary */
	record Result(boolean notable, byte[] output) {
		static Result of(boolean notable, List<String> lines) {
			return new Result(notable, lines.stream().map(line -> line + System.lineSeparator())
					.collect(Collectors.joining()).getBytes(StandardCharsets.UTF_8));
		}
	}

	@Parameters(arity = "0..*", paramLabel = "PATH", description = "Files and folders, or - for standard input.")
	List<String> paths = new ArrayList<>();

	@Option(names = "--stdin-path", paramLabel = "FILE",
			description = "The path of the file on standard input, used to find its settings.")
	String stdinPath = "stdin";

	@Option(names = "--no-cache", description = "Do not use the cache of formatted files.")
	boolean noCache;

	/** Is called in parallel. */
	abstract Result process(SourceFile file, Run run);

	/** The words after the number of notable files. Empty if nothing is counted. */
	Optional<String> summary() {
		return Optional.of(writes() ? " changed" : " would change");
	}

	boolean writes() {
		return false;
	}

	/** Whether a notable file gives exit code 1. */
	boolean checks() {
		return false;
	}

	/** The revision from which the files have to differ. */
	@Nullable
	String since() {
		return null;
	}

	/** The revision whose layouts are restored. */
	@Nullable
	String base() {
		return null;
	}

	boolean readsStaged() {
		return false;
	}

	/** The lines of output for a file that has failed. */
	List<String> failure(Path file, FileError error) {
		return List.of();
	}

	/** The lines of output after the last file. */
	List<String> end() {
		return List.of();
	}

	/** What to tell the user if a file is notable. */
	List<String> advice() {
		return List.of();
	}

	/** What limits the command to one file, if anything does. */
	@Nullable
	String needsOneFile() {
		return null;
	}

	boolean skipsExcluded() {
		return true;
	}

	@Override
	int execute(Terminal terminal) {
		return new Run(this, configuration(terminal::warn), terminal).execute();
	}
}
