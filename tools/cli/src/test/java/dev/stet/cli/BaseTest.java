package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.testing.Repository;

/** A branch is compared with the commit at which it left another. */
class BaseTest extends CliFixture {
	static final String TABLE = "class A {\n\tint[] t = {\n\t\t1, 2,\n\t\t3, 4,\n\t};\n\n\tint b = 1;\n}\n";
	static final String FLAT = "class A {\n\tint[] t = { 1, 2, 3, 5, };\n\n\tint b = 1;\n}\n";
	private static final String EDITED = TABLE.replace("4", "5");

	@TempDir
	Path clones;

	@BeforeEach
	void startBranch() throws Exception {
		write("src/A.java", TABLE);
		Repository.commitAll(folder);
		Repository.git(folder, "branch", "-M", "main");
		Repository.git(folder, "checkout", "-b", "work");
	}

	private void commit(String message) throws Exception {
		Repository.git(folder, "add", "--all");
		Repository.git(folder, "commit", "--allow-empty", "--message", message);
	}

	@Test
	void aCheckFailsUntilTheCommandThatItPrintsHasRun() throws Exception {
		write("src/A.java", FLAT.replace("b = 1", "b=1"));
		commit("Edit");
		stet("check", "--base", "main", "--report", "lines", "--exclude", "*Test.java", folder).expect(1,
				"A.java:2: lost layout (arrays)", "A.java:4: not formatted: spaces",
				"stet format --base main --exclude ", "Stet-Accept: src/A.java");
		stet("diff", "--base", "main", folder).expect(0, "+\t\t3, 5,");
		stet("format", "--base", "main", folder).expect(0, "1 changed");
		assertEquals(EDITED, read("src/A.java"));
		stet("check", "--base", "main", folder).expect(0);
	}

	@Test
	void aBranchIsNotBlamedForWhatOthersDid() throws Exception {
		write("B.java", FLAT);
		write("C.java", SLOPPY);
		commit("Add");
		Repository.git(folder, "checkout", "-B", "main");
		write("B.java", EDITED);
		write("C.java", TIDY);
		commit("Lay out");
		Repository.git(folder, "checkout", "work");
		stet("check", "--base", "main", "--since", "main...", folder).expect(0);
		stet("check", "--since", "main", folder).expect(1, "C.java");
	}

	@Test
	void aRenamedFileIsFollowedAndKeepsItsLineEnds() throws Exception {
		Files.delete(folder.resolve("src/A.java"));
		write("lib/Other.java", FLAT.replace("\n", "\r\n"));
		commit("Move");
		stet("format", "--base", "main", folder).expect(0);
		assertEquals(EDITED.replace("\n", "\r\n"), read("lib/Other.java"));
	}

	@Test
	void aTrailerAcceptsOnlyItsFilesAndNoBadFormatting() throws Exception {
		write("src/A.java", FLAT);
		commit("Edit\n\nStet-Accept: B.java\nStet-Accept: [");
		stet("check", "--base", "main", folder).expect(1);
		commit("Accept\n\nStet-Accept: src/*.java");
		stet("check", "--base", "main", folder).expect(0);
		write("src/A.java", FLAT.replace("b = 1", "b=1"));
		assertFalse(stet("check", "--base", "main", folder).expect(1).output().contains("Stet-Accept"));
	}

	@Test
	void theCacheTellsBasesApart() throws Exception {
		write("src/A.java", FLAT);
		commit("Edit");
		for (int run = 0; run < 2; run++) {
			stet("check", folder).expect(0);
			stet("check", "--base", "HEAD", folder).expect(0);
			stet("check", "--base", "main", folder).expect(1);
		}
	}

	@Test
	void withSinceOtherLinesAreNotFormatted() throws Exception {
		write("src/A.java", TABLE.replace("b = 1", "b=1"));
		commit("Old code");
		write("src/A.java", FLAT.replace("b = 1", "b=1"));
		stet("format", "--base", "HEAD", "--since", "HEAD", folder).expect(0);
		assertEquals(EDITED.replace("b = 1", "b=1"), read("src/A.java"));
	}

	@ParameterizedTest
	@ValueSource(strings = { "--depth=1", "--single-branch", "--depth=1 --no-single-branch" })
	@Tag("posix")
	void theFetchThatAnErrorPrintsWorks(String options) throws Exception {
		write("src/A.java", FLAT);
		commit("Edit");
		Repository.git(clones,
				Stream.concat(Stream.of("clone", folder.toUri(), "."), Stream.of(options.split(" "))).toArray());
		String fetch = stet("check", "--base", "origin/main", clones).expect(2).output().lines().map(String::strip)
				.filter(line -> line.startsWith("git fetch ")).findFirst().orElseThrow();
		Repository.git(clones, (Object[]) fetch.substring("git ".length()).split(" "));
		stet("check", "--base", "origin/main", clones).expect(1, "Stet-Accept");
	}
}
