package dev.stet.cli;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.cli.windows.Wildcards;
import dev.stet.cli.windows.Windows;
import dev.stet.core.config.Choices;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.disk.Disk;
import dev.stet.core.disk.FileError;
import dev.stet.files.Configuration;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One command of the command line, with the options that all of them take. */
@Command(versionProvider = Version.class, sortOptions = false, abbreviateSynopsis = true)
abstract class Verb {
	@Option(names = "--profile", paramLabel = "FILE",
			description = "A formatter profile: exported .xml, .prefs or .epf.")
	@Nullable
	String profile;

	@Option(names = "--profile-name", paramLabel = "NAME",
			description = "The profile to use, if the XML file contains several.")
	@Nullable
	String profileName;

	@Option(names = "--source", paramLabel = "LEVEL", description = "The Java source level, such as 17.")
	@Nullable
	String source;

	@Option(names = "--exclude", paramLabel = "GLOB", description = "Skip matching files and folders. Can be repeated.")
	List<String> excludes = new ArrayList<>();

	@Option(names = "--skip-ignored", description = "In folders, skip what git ignores.")
	boolean skipIgnored;

	@Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of files without a byte-order mark.")
	@Nullable
	String encoding;

	@Option(names = "--jobs", paramLabel = "N",
			description = "The number of files to format in parallel. Default: one for each core.")
	int jobs = Runtime.getRuntime().availableProcessors();

	@Option(names = "--stack-trace", description = "Print the stack trace of each error.")
	boolean stackTrace;

	/** The words after the command's name, as they were typed. */
	List<String> typed = List.of();

	/** @return the exit code */
	abstract int execute(Terminal terminal);

	void tell(FileError error, Terminal terminal) {
		terminal.err().println(error.getMessage());
		if (stackTrace) {
			error.printStackTrace(terminal.err());
		}
	}

	Configuration configuration(Map<String, String> overrides, Consumer<String> warnings) {
		require(jobs > 0, "--jobs must be 1 or more");
		String file = profile;
		ProfileFile chosen = file == null ? null : ProfileFile.read(path(file), profileName, Disk.NOW);
		return new Configuration(new Choices(chosen, overrides, source, null), charset(), warnings);
	}

	private @Nullable Charset charset() {
		try {
			return encoding == null ? null : Charset.forName(encoding);
		} catch (IllegalArgumentException e) {
			throw new IllegalArgumentException("--encoding: unknown encoding '" + encoding + "'", e);
		}
	}

	static Path path(String name) {
		List<Path> found = paths(List.of(name));
		require(found.size() == 1, name + ": matches " + found.size() + " files, but only one is needed");
		return found.get(0);
	}

	static List<Path> paths(List<String> names) {
		return names.stream().flatMap(name -> {
			try {
				List<Path> found = Windows.IS_RUNNING ? Wildcards.expand(name) : List.of(Path.of(name));
				require(!found.isEmpty(), name + ": no such file or folder");
				return found.stream();
			} catch (InvalidPathException e) {
				throw new IllegalArgumentException(name + (Windows.IS_RUNNING ? ": Windows does not allow this name"
						: ": Java cannot read this name in the current locale; "
								+ "set LC_ALL=C.UTF-8, or name a folder above it"),
						e);
			}
		}).toList();
	}

	static void require(boolean condition, String message) {
		if (!condition) {
			throw new IllegalArgumentException(message);
		}
	}
}
