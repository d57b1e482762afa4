package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.stet.core.disk.Names;
import dev.stet.testing.Repository;

/** No command touches an excluded file, however it is reached and however the exclusion is written. */
class ExclusionsTest extends CliFixture {
	@Test
	void exclusionsAddUpWhileOtherKeysComeFromTheNearestFile() throws IOException {
		write("stet.properties", "exclude = gen\nrule.one-liners = FALSE");
		write("core/stet.properties", "exclude = old");
		for (String name : new String[] { "core/gen/A.java", "core/old/A.java", "core/A.java", "old/A.java" }) {
			write(name, SLOPPY);
		}
		stet("format", folder).expect(0, "2 files: 2 changed");
		assertEquals(SLOPPY, read("core/gen/A.java"));
		assertEquals(SLOPPY, read("core/old/A.java"));
		assertEquals(TIDY, read("core/A.java"));
		assertEquals(TIDY.replace("{ return 1; }", "{\n\t\treturn 1;\n\t}"), read("old/A.java"));
	}

	@Test
	@Tag("posix")
	void aLinkLeadsToNoExcludedFile() throws IOException {
		write("stet.properties", "exclude = gen");
		Path file = write("gen/A.java", SLOPPY);
		write("src/B.java", TIDY);
		Path link = Files.createSymbolicLink(folder.resolve("src/A.java"), file);
		Path linkedFolder = Files.createSymbolicLink(folder.resolve("more"), file.getParent());
		stet("format", folder, link, linkedFolder).expect(0, "0 changed");
		assertEquals(SLOPPY, Files.readString(file));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
			./top            | top    | src/top
			my\\ gen         | my gen | my
			gen  # a, remark | gen    | remark
			"gen"            | gen    | src
			'my gen', old    | my gen | src
			gen; old         | old    | src
			a#b              | a#b    | a
			a\\\\gen         | a/gen  | b/gen
			a\\\\*.java      | a      | b
			Gen              | a/Gen  | b/gen
			""")
	void aValueIsTakenAsItWasMeant(String value, String excluded, String formatted) throws IOException {
		write("stet.properties", "exclude = " + value);
		write(excluded + "/A.java", SLOPPY);
		write(formatted + "/A.java", SLOPPY);
		stet("format", folder).expect(0);
		assertEquals(SLOPPY, read(excluded + "/A.java"));
		assertEquals(TIDY, read(formatted + "/A.java"));
	}

	@Test
	void whatGitIgnoresIsSkippedOnRequestUnlessItIsNamed() throws Exception {
		write(".gitignore", "made/\nLocal.java\n");
		write("A.java", TIDY);
		Path made = write("made/deep/B.java", SLOPPY);
		Path local = write("src/Local.java", SLOPPY);
		Repository.commitAll(folder);
		stet("check", folder).expect(1, "3 files: 2 would change");
		stet("check", "--skip-ignored", folder).expect(0, "1 file");
		write("stet.properties", "skip-ignored = true\n");
		stet("check", folder).expect(0, "1 file");
		stet("check", made.getParent().getParent(), local).expect(1, "2 files: 2 would change");
		write("stet.properties", "skip-ignored = yes\n");
		stet("check", folder).expect(2, "stet.properties: skip-ignored: 'yes'");
	}

	@Test
	void filesComeInTheSameOrderOnEverySystem() throws IOException {
		for (String name : List.of("a/A.java", "c.java", "B/A.java", "D.java")) {
			write(name, SLOPPY);
		}
		assertEquals(List.of("/B/A.java", "/D.java", "/a/A.java", "/c.java"), stet("check", folder).output().lines()
				.filter(line -> line.endsWith(".java")).map(line -> line.replace(Names.of(folder), "")).toList());
	}

	@ParameterizedTest
	@CsvSource({ "src\\gen, src/gen", "src\\gen\\, src/gen", "src\\gen\\**, src/gen/a", "a\\[b], a[b]" })
	void aBackslashSeparatesNamesOrEscapesASign(String glob, String excluded) throws IOException {
		write(excluded + "/A.java", SLOPPY);
		write("src/A.java", SLOPPY);
		stet("format", "--exclude", glob, folder).expect(0, "1 changed");
		assertEquals(SLOPPY, read(excluded + "/A.java"));
	}
}
