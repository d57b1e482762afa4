package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;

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
}
