package dev.stet.files.git;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

import dev.stet.core.disk.FileError;

/** Runs git in a folder. No shell is involved. */
record Git(Path folder) {
	/** A hook sets these for its own working folder. */
	private static final List<String> INHERITED = List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX",
			"GIT_COMMON_DIR");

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
		ProcessBuilder builder = new ProcessBuilder(
				Stream.concat(Stream.of("git", "--no-optional-locks"), Stream.of(arguments)).toList())
				.directory(folder.toFile());
		builder.environment().keySet().removeAll(INHERITED);
		try {
			Process process = builder.start();
			process.getOutputStream().close();
			// Warnings about line ends can fill the pipe.
			FutureTask<byte[]> errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
			new Thread(errors, "git errors").start();
			byte[] output = process.getInputStream().readAllBytes();
			if (process.waitFor() != 0) {
				throw new FileError(folder, "git " + arguments[0] + " failed: "
						+ new String(errors.get(), StandardCharsets.UTF_8).lines().findFirst().orElse(""));
			}
			return output;
		} catch (IOException e) {
			throw FileError.of(folder, "run git", e);
		} catch (InterruptedException | ExecutionException e) {
			throw new FileError(folder, 0, "cannot run git: " + e, e);
		}
	}

	String text(String... arguments) {
		return new String(run(arguments), StandardCharsets.UTF_8);
	}
}
