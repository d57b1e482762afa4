package dev.stet.core.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The sources in the folder {@code fixtures}. */
public final class Fixtures {
	public static final Path FOLDER = Setup.ROOT.resolve("tests/dev.stet.core.tests/fixtures");

	private Fixtures() {
	}

	/** Below the folder, and without {@code .java}. */
	public static List<String> names() throws IOException {
		try (Stream<Path> files = Files.walk(FOLDER)) {
			return files.map(file -> FOLDER.relativize(file).toString()).filter(name -> name.endsWith(".java"))
					.map(name -> name.replace(".java", "")).sorted().toList();
		}
	}
}
