package dev.stet.core.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

import dev.stet.core.engine.request.Request;

/**
 * Formats each {@code NAME.java} with the settings in {@code NAME.prefs}, if any, and compares it with
 * {@code NAME.expected}, or with itself if there is none.
 */
class FixturesTest {
	static final Path FOLDER = Setup.ROOT.resolve("tests/dev.stet.core.tests/fixtures");

	static List<String> fixtures() throws IOException {
		try (Stream<Path> files = Files.walk(FOLDER)) {
			return files.map(file -> FOLDER.relativize(file).toString()).filter(name -> name.endsWith(".java"))
					.map(name -> name.replace(".java", "")).sorted().toList();
		}
	}

	@ParameterizedTest
	@MethodSource("fixtures")
	void comesOutAsExpectedWithAnyLineEndAndStaysSo(String name) throws IOException {
		String source = read(name + ".java", "");
		String expected = read(name + ".expected", source);
		Map<String, String> changes = new HashMap<>();
		read(name + ".prefs", "").lines().map(line -> line.split("=", 2))
				.forEach(entry -> changes.put(entry[0], entry[1]));
		Setup setup = new Setup(changes);
		String file = Path.of(name).getFileName() + ".java";
		for (String end : Setup.lineEndsFor(source)) {
			String wanted = expected.replace("\n", end);
			assertEquals(wanted, setup.format(Request.ofFile(file, source.replace("\n", end))), name);
			assertEquals(wanted, setup.format(Request.ofFile(file, wanted)), name + ", a second time");
		}
	}

	private static String read(String name, String fallback) throws IOException {
		return Files.exists(FOLDER.resolve(name)) ? Files.readString(FOLDER.resolve(name)) : fallback;
	}
}
