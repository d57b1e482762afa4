package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.text.Versions;
import dev.stet.testing.Repository;

/** After a merge that has stopped, and inside git. */
class ResolveTest extends CliFixture {
	static final String BASE = fields(3, "a", 1, "bb", 2, "ccc", 3, "dd", 4, "e", 5);
	static final String OURS = fields(5, "first", 1, "bb", 2, "ccc", 3, "dd", 4, "e", 5);
	static final String THEIRS = fields(7, "a", 1, "bb", 2, "ccc", 3, "dd", 4, "longest", 5);
	static final String MERGED = fields(7, "first", 1, "bb", 2, "ccc", 3, "dd", 4, "longest", 5);

	private static String fields(int width, Object... namesAndValues) {
		return ("class A {\n" + ("\tint %-" + width + "s = %s;\n").repeat(namesAndValues.length / 2) + "}\n")
				.formatted(namesAndValues);
	}

	static void diverge(Path folder, Versions<String> texts) throws Exception {
		Files.writeString(folder.resolve("A b.java"), texts.base());
		Repository.commitAll(folder);
		Repository.git(folder, "checkout", "-b", "work");
		Files.writeString(folder.resolve("A b.java"), texts.theirs());
		Repository.commitAll(folder);
		Repository.git(folder, "checkout", "-");
		Files.writeString(folder.resolve("A b.java"), texts.ours());
		Repository.commitAll(folder);
	}

	private void stop(String command) throws Exception {
		Repository.attempt(folder, command, "work").expect(1);
	}

	@ParameterizedTest
	@ValueSource(strings = { "merge", "rebase", "cherry-pick" })
	void aConflictOfWhiteSpaceIsResolvedAndNotStaged(String command) throws Exception {
		diverge(folder, new Versions<>(BASE, OURS, THEIRS));
		stop(command);
		String marked = read("A b.java");
		stet("resolve", "--diff", folder).expect(0, "+\tint first   = 1;");
		assertEquals(marked, read("A b.java"));
		for (int run = 0; run < 2; run++) {
			stet("resolve", folder).expect(0, "A b.java: resolved");
			assertEquals(MERGED, read("A b.java"));
		}
		Repository.git(folder, "ls-files", "--unmerged").expect(0, "A b.java");
	}

	@Test
	void aStashWithConvertedLineEndsAndAByteOrderMark() throws Exception {
		Repository.git(folder, "init");
		Repository.git(folder, "config", "core.autocrlf", "true");
		UnaryOperator<String> saved = text -> "\uFEFF" + text.replace("\n", "\r\n");
		write("A.java", saved.apply(BASE));
		Repository.commitAll(folder);
		write("A.java", saved.apply(THEIRS));
		Repository.git(folder, "stash");
		write("A.java", saved.apply(OURS));
		Repository.commitAll(folder);
		Repository.attempt(folder, "stash", "pop").expect(1);
		stet("resolve", folder).expect(0);
		assertEquals(saved.apply(MERGED), read("A.java"));
	}

	@Test
	void aMergeThatJGitHasStopped() throws Exception {
		diverge(folder, new Versions<>(BASE, OURS, THEIRS));
		try (Git git = Git.open(folder.toFile())) {
			assertFalse(
					git.merge().include(git.getRepository().resolve("work")).call().getMergeStatus().isSuccessful());
		}
		stet("resolve", folder).expect(0);
		assertEquals(MERGED, read("A b.java"));
	}

	@Test
	void aRealConflictKeepsGitsStyleAndLabels() throws Exception {
		write(".gitattributes", "*.java conflict-marker-size=9\n");
		diverge(folder, new Versions<>(BASE, OURS.replace("3;", "30;"), THEIRS.replace("3;", "300;")));
		Repository.git(folder, "config", "merge.conflictStyle", "diff3");
		stop("merge");
		for (int run = 0; run < 2; run++) {
			stet("resolve", folder).expect(1, "1 real conflict remains");
			assertEquals(MERGED.replace("\tint ccc     = 3;\n", """
					<<<<<<<<< HEAD
					\tint ccc     = 30;
					||||||||| ID
					\tint ccc     = 3;
					=========
					\tint ccc     = 300;
					>>>>>>>>> work
					"""), read("A b.java").replaceFirst("\\| \\p{XDigit}+", "| ID"));
		}
	}

	@ParameterizedTest
	@CsvSource({ "class A, final class A, 1", "'= 5', '= 55', 1", "(?s)<<<.*>>> work, '', 0" })
	void aFileThatWasEditedIsLeftAlone(String from, String to, int exit) throws Exception {
		diverge(folder, new Versions<>(BASE, OURS, THEIRS));
		stop("merge");
		String edited = read("A b.java").replaceFirst(from, to);
		write("A b.java", edited);
		stet("resolve", folder).expect(exit, "A b.java: left alone, because it has been edited");
		assertEquals(edited, read("A b.java"));
	}

	@Test
	void otherKindsOfConflictAreNamed() throws Exception {
		List<String> names = List.of("Gone.java", "Binary.java", "Made.java", "Broken.java", "notes.txt");
		Versions<String> texts = new Versions<>(BASE, THEIRS, OURS);
		for (String text : texts.all()) {
			for (String name : names) {
				write(name, text + (name.startsWith("Bin") ? "\0" : name.startsWith("Bro") ? "(" : "// " + name));
			}
			if (!text.equals(BASE)) {
				write("New.java", "class New" + text.length() + " {}");
			}
			if (text.equals(OURS)) {
				Files.delete(folder.resolve("Gone.java"));
			}
			Repository.commitAll(folder);
			Repository.git(folder, "checkout", text.equals(BASE) ? "-bwork" : text.equals(THEIRS) ? "-" : "HEAD");
		}
		stop("merge");
		String before = Repository.git(folder, "diff").output();
		stet("resolve", "--exclude", "Made.java", folder).expect(2,
				"Gone.java: left alone, because one side has deleted",
				"Binary.java: left alone, because it is not a text", "Made.java: left alone, because it is excluded",
				"New.java: left alone, because both sides have added", "notes.txt: left alone", "Broken.java:",
				"1 failed");
		assertEquals(before, Repository.git(folder, "diff").output());
	}

	private String drive(Versions<String> texts, Charset charset, int exit, String... fragments) throws Exception {
		stet("merge-driver", Files.writeString(folder.resolve("o"), texts.base(), charset),
				Files.writeString(folder.resolve("a"), texts.ours(), charset),
				Files.writeString(folder.resolve("b"), texts.theirs(), charset), folder.resolve("A.java"))
				.expect(exit, fragments);
		return Files.readString(folder.resolve("a"), charset);
	}

	@ParameterizedTest
	@ValueSource(strings = { "UTF-8", "ISO-8859-1" })
	void theDriverKeepsTheEncodingAndEachLineEnd(String charset) throws Exception {
		UnaryOperator<String> saved = text -> text.replace(";\n", ";\r\n");
		assertEquals("// Caf\u00e9.\n" + saved.apply(MERGED),
				drive(new Versions<>("// Cafe.\n" + BASE, "// Cafe.\n" + OURS, "// Caf\u00e9.\n" + THEIRS).map(saved),
						Charset.forName(charset), 0));
	}

	@Test
	void whereGitMergesCleanlyTheDriverChangesNothing() throws Exception {
		assertEquals(BASE.replace("= 1", "=7").replace("5", "8"), drive(
				new Versions<>(BASE, BASE.replace("= 1", "=7"), BASE.replace("5", "8")), StandardCharsets.UTF_8, 0));
	}

	@ParameterizedTest
	@CsvSource({ "'', (, Syntax error", "rule.tables=true, '', rule.tables", "exclude=A.java, '', ''" })
	void onAnyFailureTheDriverGivesGitsResult(String setting, String fault, String message) throws Exception {
		write("stet.properties", setting);
		Versions<String> texts = new Versions<>(BASE, OURS, THEIRS).map(text -> text + fault);
		write("base", texts.base());
		write("ours", texts.ours());
		write("theirs", texts.theirs());
		Repository.attempt(folder, "merge-file", "ours", "base", "theirs").expect(1);
		assertEquals(read("ours"), drive(texts, StandardCharsets.UTF_8, 1, message));
	}
}
