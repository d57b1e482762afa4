package dev.stet.cli.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Finding what was typed, whatever {@code java.exe} has made of it. */
class ArgumentsTest {
	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			format,old,new | java,-Xmx1g,-jar,s.jar,format,日本語 | s.jar format ???   | format,日本語
			format,abc     | java,-jar,my s.jar,format,ābc        | my s.jar format abc | format,ābc
			-x,g/A,g/B,.   | java,-cp,*,a.Main,-x,g/**,.          | a.Main -x g/** .   | -x,g/**,.
			format,a b     | java,@file,a b                       | s.jar format a b   | format,a b
			format,old     | java,@file,日本語                    | s.jar format ???   | refused
			format,???     | java                                 | s.jar format ???   | refused
			format,A,B     | java                                 | s.jar format *     | refused
			""")
	void theTypedWordsAreFoundOrTheCommandIsRefused(String given, String command, String summary, String expected) {
		assertEquals(expected, Arguments.asTyped(List.of(given.split(",")), List.of(command.split(",")), summary)
				.map(words -> String.join(",", words)).orElse("refused"));
	}

	@Test
	void aConsoleGetsWholeCharacters() {
		StringBuilder console = new StringBuilder();
		DecodingStream stream = new DecodingStream(console::append);
		byte[] bytes = "日本語😀".repeat(2000).getBytes(StandardCharsets.UTF_8);
		stream.write(bytes[0]);
		stream.write(bytes, 1, bytes.length - 1);
		assertEquals("日本語😀".repeat(2000), console.toString());
	}
}
