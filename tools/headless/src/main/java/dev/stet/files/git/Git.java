package dev.stet.files.git;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

import dev.stet.core.disk.FileError;

/**
 * Runs git in a folder. No shell is involved.
 *
 * @param variables more of them for its environment
 */
record Git(Path folder, Map<String, String> variables) {
	/** A run of git that has ended. */
	record Finished(int exit, byte[] output, String errors) {
	}

	/** A hook sets these for its own working folder. */
	private static final List<String> INHERITED = List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX",
			"GIT_COMMON_DIR");

	Git(Path folder) {
		this(folder, Map.of());
	}

	/** Reads the index that is being committed. In a hook, after {@code commit --all}, that is not the usual one. */
	static Git withIndexOfCommit(Path top) {
		String index = System.getenv("GIT_INDEX_FILE");
		boolean isOwn = index != null && workTreeOf(real(Path.of(""))).equals(Optional.of(top));
		return new Git(top, isOwn ? Map.of("GIT_INDEX_FILE", top.resolve(index).toString()) : Map.of());
	}

	/** That of the nearest folder that exists, for a file that does not. */
	static Path real(Path path) {
		Path absolute = path.toAbsolutePath();
		try {
			return Files.exists(absolute) || absolute.getParent() == null ? absolute.toRealPath()
					: real(absolute.getParent()).resolve(absolute.getFileName()).normalize();
		} catch (IOException e) {
			throw FileError.of(path, "read", e);
		}
	}

	/** The top folder of the work tree that holds a place. */
	static Optional<Path> workTreeOf(Path place) {
		for (Path folder = place; folder != null; folder = folder.getParent()) {
			if (Files.exists(folder.resolve(".git"))) {
				return Optional.of(folder);
			}
		}
		return Optional.empty();
	}

	/** @throws FileError with git's own words, if it fails */
	byte[] run(String... arguments) {
		return feed(new byte[0], arguments);
	}

	/** The same, for a command that reads all of its input before it writes. */
	byte[] feed(byte[] input, String... arguments) {
		Finished git = attempt(input, arguments);
		if (git.exit() != 0) {
			throw failure(arguments[0], git);
		}
		return git.output();
	}

	FileError failure(String command, Finished git) {
		return new FileError(folder, "git " + command + " failed: " + git.errors().lines().findFirst().orElse(""));
	}

	/** The same, with any exit code. */
	Finished attempt(byte[] input, String... arguments) {
		ProcessBuilder builder = new ProcessBuilder(
				Stream.concat(Stream.of("git", "--no-optional-locks"), Stream.of(arguments)).toList())
				.directory(folder.toFile());
		builder.environment().keySet().removeAll(INHERITED);
		builder.environment().putAll(variables);
		try {
			Process process = builder.start();
			// Warnings about line ends can fill the pipe.
			FutureTask<byte[]> errors = new FutureTask<>(() -> errorsOf(process));
			new Thread(errors, "git errors").start();
			try (OutputStream in = process.getOutputStream()) {
				in.write(input);
			}
			byte[] output = process.getInputStream().readAllBytes();
			return new Finished(process.waitFor(), output, new String(errors.get(), StandardCharsets.UTF_8));
		} catch (IOException e) {
			throw FileError.of(folder, "run git", e);
		} catch (InterruptedException | ExecutionException e) {
			throw new FileError(folder, 0, "cannot run git: " + e, e);
		}
	}

	/** On Windows, the bare stream would try to seek in the pipe. */
	private static byte[] errorsOf(Process process) throws IOException {
		try (InputStream errors = new BufferedInputStream(process.getErrorStream())) {
			return errors.readAllBytes();
		}
	}

	String text(String... arguments) {
		return new String(run(arguments), StandardCharsets.UTF_8);
	}

	/** The one line that it prints. Empty if it fails. */
	Optional<String> answer(String... arguments) {
		try {
			return Optional.of(text(arguments).strip());
		} catch (FileError no) {
			return Optional.empty();
		}
	}

	/** What it prints with the option {@code -z}. */
	List<String> fields(String... arguments) {
		return Stream.of(text(arguments).split("\0")).filter(field -> !field.isEmpty()).toList();
	}
}
