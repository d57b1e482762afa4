package dev.stet.core.disk;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobsTest {
	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			src/A?.java     | src/Ab.java
			src/A*.java     | src/Abc.java
			src/A[bc].java  | src/Ab.java
			src/A{b,c}.java | src/Ab.java
			src/A\\b.java   | src/Aab.java
			""")
	void aLiteralMatchesItsNameAndNotWhatItsSignsWouldMean(String name, String other) {
		Globs literal = new Globs(List.of(Globs.literal(name)));
		assertTrue(literal.matches(Path.of(name)));
		assertFalse(literal.matches(Path.of(other)));
	}
}
