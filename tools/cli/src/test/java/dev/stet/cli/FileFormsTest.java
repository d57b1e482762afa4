package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files come back in the form in which people saved them. */
class FileFormsTest extends CliFixture {
	@ParameterizedTest
	@CsvSource({ "UTF-8, false, é漢😀", "UTF-8, true, é漢", "UTF-16LE, true, é漢", "UTF-16BE, true, é😀",
			"UTF-32LE, true, é", "ISO-8859-1, false, Größe", "windows-1252, false, 5 € “net”" })
	void encodingsNeedNoFlag(String charset, boolean marked, String words) throws IOException {
		String head = (marked ? "\uFEFF" : "") + "// " + words + "\n";
		Path file = Files.write(folder.resolve("A.java"), (head + SLOPPY).getBytes(charset));
		stet("format", file).expect(0);
		assertArrayEquals((head + TIDY).getBytes(charset), Files.readAllBytes(file));
	}

	@ParameterizedTest
	@CsvSource({ "Shift_JIS, 漢字の表", "UTF-16LE, words" })
	void anEncodingThatCannotBeKnownMustBeNamed(String charset, String words) throws IOException {
		byte[] bytes = ("// " + words + "\n" + SLOPPY).getBytes(charset);
		Path file = Files.write(folder.resolve("A.java"), bytes);
		stet("format", file).expect(2, "A.java:1: ", "--encoding");
		assertArrayEquals(bytes, Files.readAllBytes(file));
		stet("format", "--encoding", charset, file).expect(0);
		assertEquals("// " + words + "\n" + TIDY, Files.readString(file, Charset.forName(charset)));
	}

	@Test
	void theProjectMayNameAnEncodingForAFolder() throws IOException {
		write(".settings/org.eclipse.core.resources.prefs", "encoding/<project>=UTF-8\nencoding//old=Shift_JIS");
		Files.createDirectory(folder.resolve("old"));
		Path file = Files.write(folder.resolve("old/A.java"), ("// 漢字の表\n" + SLOPPY).getBytes("Shift_JIS"));
		stet("format", file).expect(0, "1 changed");
	}

	@Test
	void lineEndsStay() throws IOException {
		List<UnaryOperator<String>> forms = List.of(
				text -> text.replace("\n", "\r\n"),
				text -> text.replace("\n", "\r"),
				text -> text.replace("{\n", "{\r\n").replace(";\n", ";\r"),
				text -> text.replace("\n}", "\n\tString s = \"\"\"\n\t\t\tx\"\"\";\n}").replace("\n", "\r"),
				String::strip,
				text -> "");
		for (UnaryOperator<String> form : forms) {
			Path file = write("A.java", form.apply(SLOPPY));
			stet("format", file).expect(0);
			assertEquals(form.apply(TIDY), Files.readString(file));
		}
	}

	@Test
	void aNewLineEndsLikeTheLineItCameFrom() {
		input = "class A {\n\tint a; int b;\r\n}\n";
		assertEquals("class A {\n\tint a;\r\n\tint b;\r\n}\n", stet("format", "-").output());
	}
}
