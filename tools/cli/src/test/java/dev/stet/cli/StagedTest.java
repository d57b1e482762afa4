package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.stet.testing.Repository;

/** What is staged is checked and formatted, and no other work is staged or lost. */
class StagedTest extends CliFixture {
	private static final String OLD = "class A {\n\tint a = 1;\n\n\tlong b = 2;\n\n\tint c = 3;\n}\n";
	private static final String STAGED = OLD.replace("a = 1", "a=7");
	private static final String FORMATTED = OLD.replace("a = 1", "a = 7");

	@BeforeEach
	void stageAnEdit() throws Exception {
		write("A b.java", OLD);
		Repository.commitAll(folder);
		write("A b.java", STAGED);
		Repository.git(folder, "add", "--all");
	}

	private String index() throws Exception {
		return Repository.git(folder, "show", ":A b.java").output();
	}

	@Test
	void theWorkingTreeDoesNotCount() throws Exception {
		write("A b.java", FORMATTED);
		write("Untracked.java", SLOPPY);
		stet("check", "--staged", folder).expect(1, "1 file: 1 would change", "stet format --staged");
		Repository.git(folder, "add", "A b.java");
		write("A b.java", "class {");
		stet("check", "--staged", folder).expect(0);
	}

	@ParameterizedTest
	@CsvSource({ "c = 3, c=9, a = 7", "a=7, a=8, a=8", "long b = 2;, long b = (, a = 7" })
	void unstagedLinesAreNeitherStagedNorChanged(String from, String to, String first) throws Exception {
		String working = STAGED.replace(from, to);
		write("A b.java", working);
		stet("format", "--staged", folder).expect(0, "1 changed");
		assertEquals(FORMATTED, index());
		assertEquals(working.replace("a=7", first), read("A b.java"));
	}

	@Test
	void aFileThatWasDeletedSinceDoesNotComeBack() throws Exception {
		Files.delete(folder.resolve("A b.java"));
		stet("format", "--staged", folder).expect(0);
		assertEquals(FORMATTED, index());
		assertFalse(Files.exists(folder.resolve("A b.java")));
	}

	@Test
	void lineEndsAreConvertedAsGitDoes() throws Exception {
		Repository.git(folder, "config", "core.autocrlf", "true");
		write("A b.java", STAGED.replace("\n", "\r\n"));
		stet("format", "--staged", folder).expect(0);
		assertEquals(FORMATTED, index());
		assertEquals(FORMATTED.replace("\n", "\r\n"), read("A b.java"));
	}

	@Test
	void aStagedLayoutComesBack() throws Exception {
		write("A b.java", BaseTest.TABLE);
		Repository.commitAll(folder);
		write("A b.java", BaseTest.FLAT);
		Repository.git(folder, "add", "--all");
		stet("format", "--staged", "--base", "HEAD", folder).expect(0);
		assertEquals(BaseTest.TABLE.replace("4", "5"), index());
		assertEquals(index(), read("A b.java"));
	}
}
