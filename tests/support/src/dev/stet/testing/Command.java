package dev.stet.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** A finished process: its exit code, and what it printed on both streams. */
public record Command(int exit, String output) {
	public static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

	public static Command run(Path folder, Object... words) throws IOException, InterruptedException {
		Path log = Files.createTempFile("stet", ".log");
		Process process = new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList())
				.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile()).start();
		try {
			process.getOutputStream().close();
			if (!process.waitFor(10, TimeUnit.MINUTES)) {
				throw new AssertionError("Never ended: " + Arrays.toString(words));
			}
			return new Command(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
		} finally {
			process.destroyForcibly();
			// On Windows, a process that has ended can still hold it for a moment.
			log.toFile().deleteOnExit();
		}
	}

	public Command expect(int expectedExit, String... fragments) {
		if (exit != expectedExit || !Arrays.stream(fragments).allMatch(output::contains)) {
			throw new AssertionError(
					"Expected exit " + expectedExit + " and " + Arrays.toString(fragments) + ", got " + this);
		}
		return this;
	}
}
