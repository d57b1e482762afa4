package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

import dev.stet.testing.Repository;

/** Only what differs from a revision is formatted. */
class SinceTest extends CliFixture {
	private static final String OLD = "class A {\n\tlong   a=1;\n\n\tint    rows  = 1;\n\tString title = \"\";\n\n\tlong   b=2;\n\n\tlong   c=3;\n}\n";
	private static final String EDITED = OLD.replace("b=2", "b=22").replace("= 1;", "= 11;");
	private static final String MENDED = EDITED.replace("long   b=", "long b = ");

	@Test
	void changedLinesNewFilesRenamesAndIgnoredFiles() throws Exception {
		Path changed = write("sub dir/A b.java", OLD);
		Path broken = write("Broken.java", "class {");
		Path staged = write("Staged.java", OLD + "// staged\n");
		Path moved = write("Moved.java", OLD + "// moved\n");
		write(".gitignore", "Ignored.java");
		Repository.commitAll(folder);
		Repository.git(folder, "mv", staged, "Renamed.java");
		Files.delete(moved);
		Files.writeString(changed, EDITED);
		Path renamed = write("Renamed.java", EDITED + "// staged\n");
		Path unstaged = write("Elsewhere.java", EDITED + "// moved\n");
		Path untracked = write("New.java", SLOPPY);
		Path ignored = write("Ignored.java", SLOPPY);

		stet("check", "--since", "HEAD", changed.getParent()).expect(1, "1 file: 1 would change");
		stet("diff", "--since", "HEAD", folder).expect(0, "+\tlong b = 22;");
		stet("format", "--since", "HEAD", folder).expect(0, "4 files: 4 changed");
		assertEquals(MENDED, Files.readString(changed));
		assertEquals(MENDED + "// staged\n", Files.readString(renamed));
		assertEquals(MENDED + "// moved\n", Files.readString(unstaged));
		assertEquals(TIDY, Files.readString(untracked));
		assertEquals(SLOPPY, Files.readString(ignored));
		assertEquals("class {", Files.readString(broken));
		stet("check", "--since", "HEAD", folder).expect(0);
	}

	@Test
	void aLineBelowATableAndANewBraceBelowOldLinesKeepTheirPlaces() throws Exception {
		String old = "class A {\n\tint[] a = {\n\t\t1, 0,\n\t\t0, 1,\n\t};\n\tint b;\n\n\tvoid run() {\n\t\tlift();\n\t}\n}\n";
		Path file = write("A.java", old);
		Repository.commitAll(folder);
		String edited = old.replace("\t\tlift();\n", "\t\tif (taut) {\n\t\tlift();\n\t\t}\n");
		Files.writeString(file, edited.replace("int b", "int   c"));
		stet("format", "--since", "HEAD", folder).expect(0);
		assertEquals(edited.replace("int b", "int c"), Files.readString(file));
	}

	@Test
	void inALinkedWorkTreeWithLineEndsConverted() throws Exception {
		write("main/A.java", OLD);
		write("main/.gitattributes", "*.java text eol=crlf");
		Repository.commitAll(folder.resolve("main"));
		Repository.git(folder.resolve("main"), "worktree", "add", "../linked");
		assertEquals(OLD.replace("\n", "\r\n"), Files.readString(folder.resolve("linked/A.java")));
		Path file = write("linked/A.java", EDITED.replace("\n", "\r\n"));
		stet("format", "--since", "HEAD", file).expect(0);
		assertEquals(MENDED.replace("\n", "\r\n"), Files.readString(file));
	}

	@Test
	@Tag("posix")
	void aRevisionThatCannotBeHadIsAnErrorAndNothingIsWritten() throws Exception {
		Path file = write("full/A.java", OLD);
		stet("format", "--since", "HEAD", file).expect(2, "is not in a git repository");
		Repository.commitAll(file.getParent());
		Files.writeString(file, EDITED);
		Repository.commitAll(file.getParent());
		for (String revision : List.of("nowhere", "--output=written", "HEAD; touch written", "$(touch written)", "")) {
			stet("format", "--since=" + revision, file).expect(2, "unknown revision '" + revision + "'");
		}
		assertFalse(Files.exists(file.resolveSibling("written")));
		Repository.git(folder, "clone", "--depth=1", file.getParent().toUri(), "shallow");
		stet("format", "--since", "HEAD~1", file, folder.resolve("shallow")).expect(2, "this clone is shallow");
		assertEquals(EDITED, Files.readString(file));
	}

	@Test
	@Tag("posix")
	void theOldFileIsReadAsTheWorkingTreeWouldHaveIt() throws Exception {
		write(".gitattributes", "*.java text working-tree-encoding=ISO-8859-1");
		String old = "class A {\n\tString a=\"\u00e4\";\n\n\tint b=2;\n}\n";
		Path file = Files.writeString(folder.resolve("A.java"), old, StandardCharsets.ISO_8859_1);
		Repository.commitAll(folder);
		Files.writeString(file, old.replace("b=2", "b=22"), StandardCharsets.ISO_8859_1);
		stet("format", "--since", "HEAD", folder).expect(0);
		assertEquals(old.replace("b=2", "b = 22"), Files.readString(file, StandardCharsets.ISO_8859_1));
	}

	@Test
	void beforeTheFirstCommitAllIsNew() throws Exception {
		Path staged = write("A.java", SLOPPY);
		Repository.git(folder, "init");
		Repository.git(folder, "add", "--all");
		write("B.java", SLOPPY);
		stet("format", "--since", "HEAD", folder).expect(0, "2 files: 2 changed");
		assertEquals(TIDY, Files.readString(staged));
	}

	@Test
	void aPathThatGitHasDeletedIsPassedOverAndAMistypedOneIsNot() throws Exception {
		Path gone = write("old/B.java", TIDY);
		Repository.commitAll(write("A.java", TIDY).getParent());
		Repository.git(folder, "rm", gone);
		stet("check", "--since", "HEAD", folder.resolve("A.java"), gone, gone.getParent()).expect(0);
		stet("check", "--since", "HEAD", folder.resolve("C.java")).expect(2, "no such file");
	}

	@Test
	void standardInputIsComparedAlthoughTheWorkingTreeIsUnchanged() throws Exception {
		Path file = write("A.java", OLD);
		Repository.commitAll(folder);
		input = EDITED;
		stet("check", "--since", "HEAD", "--stdin-path", file, "-").expect(1);
		input = MENDED;
		stet("check", "--since", "HEAD", "--stdin-path", file, "-").expect(0);
	}
}
