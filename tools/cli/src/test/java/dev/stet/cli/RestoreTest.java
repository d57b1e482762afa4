package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

import dev.stet.testing.Repository;

/** Layouts get the shape back that they had at a revision. */
class RestoreTest extends CliFixture {
	private static final String OLD = """
			class A {
			\tint[] t = {
			\t\t1, 2,
			\t\t3, 4,
			\t};

			\tint    a  = 1;
			\tString bb = "\u00e4";
			}
			""";
	private static final String BROKEN = OLD.replaceAll("\\{\\s+1, 2,\\s+3, 4,\\s+}", "{ 1, 2, 3, 4, }").replace("bb",
			"bbb");
	private static final String RESTORED = OLD.replace("bb", "bbb").replace("a  =", "a   =");

	@Test
	void checkAndDiffWriteNothingAndRestoreDoes() throws Exception {
		Path file = write("A.java", OLD);
		Repository.commitAll(folder);
		write("A.java", BROKEN);
		write("New.java", SLOPPY);

		stet("restore", "--check", "--since", "HEAD", folder).expect(1,
				"A.java:2 arrays another formatter has flattened", "A.java:4 columns these rows are no longer",
				"2 files: 1 would change");
		stet("restore", "--diff", "--since", "HEAD", folder).expect(0, "+\t\t3, 4,");
		stet("restore", "--dry-run", "--check", "--since", "HEAD", folder).expect(1, "+\t\t3, 4,");
		assertEquals(BROKEN, Files.readString(file));

		stet("restore", "--since", "HEAD", folder).expect(0, "2 files: 1 changed");
		assertEquals(RESTORED, Files.readString(file));
		assertEquals(SLOPPY, Files.readString(folder.resolve("New.java")));
		stet("restore", "--check", "--since", "HEAD", folder).expect(0);
		stet("check", file).expect(0);
	}

	@Test
	void aRenamedFileKeepsItsEncodingAndItsLineEnds() throws Exception {
		String filler = IntStream.range(0, 20).mapToObj(i -> "class B" + i + " {\n}\n").collect(Collectors.joining());
		Files.writeString(folder.resolve("A.java"), OLD + filler, StandardCharsets.ISO_8859_1);
		Repository.commitAll(folder);
		Files.delete(folder.resolve("A.java"));
		Path file = Files.writeString(folder.resolve("B.java"), (BROKEN + filler).replace("\n", "\r\n"),
				StandardCharsets.ISO_8859_1);
		stet("restore", "--since", "HEAD", folder).expect(0);
		assertEquals((RESTORED + filler).replace("\n", "\r\n"), Files.readString(file, StandardCharsets.ISO_8859_1));
	}

	@Test
	void badInputIsAnErrorButABrokenRevisionIsNot() throws Exception {
		Path file = write("A.java", "class {");
		Repository.commitAll(folder);
		write("A.java", OLD);
		stet("restore", "--since", "HEAD", folder).expect(0, "0 changed");
		stet("restore", folder).expect(2, "restore needs --since");
		stet("format", "--check", folder).expect(2, "--check applies to restore only");
		write("A.java", "class A { int");
		stet("restore", "--since", "HEAD", folder).expect(2, "A.java:1");
		assertEquals("class A { int", Files.readString(file));
	}

	static List<Arguments> edits() {
		return List.of(
				arguments("int high =\n\t\ttide.peak();\nint low =\n\t\ttide.ebb();", "int high =\n\t\ttide.peak();"),
				arguments("int  a   = 1;\nlong bcd = 2;\n\t\nlong efg = 3;\nint  h   = 4;",
						"int  a   = 1;\nlong bcd = 2;\n\t\nlong efg = 3;\nint  h   = 5;"),
				arguments("figs   = 1;\nolives = 2;\nup     = 3;", "figs   = 1;\nx = 2;\nup     = 3;"),
				arguments("try { open(); }\ncatch (Exception e) { close(); }",
						"try {\n\topen();\n\tsell();\n} catch (Exception e) {\n\tclose();\n}"));
	}

	@ParameterizedTest
	@MethodSource("edits")
	void afterRestoreAndFormatBothChecksPass(String before, String after) throws Exception {
		write("A.java", inMethod(before));
		Repository.commitAll(folder);
		write("A.java", inMethod(after));
		stet("restore", "--since", "HEAD", folder).expect(0);
		assertFalse(read("A.java").contains("\tcatch"));
		stet("restore", "--check", "--since", "HEAD", folder).expect(0);
		stet("format", folder).expect(0);
		stet("check", folder).expect(0);
		assertFalse(stet("restore", "--check", "--since", "HEAD", folder).expect(0).output().contains("A.java"));
	}

	private static String inMethod(String statements) {
		return "class A {\n\tvoid f() {\n\t\t" + statements.replace("\n", "\n\t\t") + "\n\t}\n}\n";
	}
}
