package dev.stet.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A project with an old profile and a module, for which Eclipse, the command line, Maven and Gradle must agree. */
public final class SampleProject {
	public static final Path ROOT = Path.of(System.getProperty("stet.root"));
	public static final List<String> FILES = List.of("src/main/java/shop/Till.java",
			"src/test/java/shop/TillCheck.java", "depot/src/main/java/depot/Crate.java",
			"depot/src/main/java/module-info.java");

	private static final Path FOLDER = ROOT.resolve("tests/sample-project");

	private SampleProject() {
	}

	public static void copyTo(Path target) throws IOException {
		try (Stream<Path> files = Files.walk(FOLDER)) {
			for (Path file : files.filter(Files::isRegularFile)
					.filter(file -> !file.startsWith(FOLDER.resolve("expected"))).toList()) {
				Path copy = target.resolve(FOLDER.relativize(file));
				Files.createDirectories(copy.getParent());
				Files.write(copy, Files.readAllBytes(file));
			}
		}
	}

	public static void assertFormatted(Path project) throws IOException {
		for (String file : FILES) {
			Path expected = FOLDER.resolve("expected").resolve(file);
			assertNotEquals(-1, Files.mismatch(expected, FOLDER.resolve(file)));
			assertEquals(Files.readString(expected, StandardCharsets.ISO_8859_1),
					Files.readString(project.resolve(file), StandardCharsets.ISO_8859_1), file);
		}
	}
}
