package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.stet.testing.Command;

/** The commands, their options, and how files are found and replaced. */
class CommandsTest extends CliFixture {
	@Test
	void checkFormatAndCheckAgain() throws IOException {
		Path file = write("A.java", SLOPPY);
		stet("check", folder).expect(1, file.toString(), "1 file: 1 would change");
		assertEquals(SLOPPY, Files.readString(file));
		stet("format", folder).expect(0, "1 changed");
		assertEquals(TIDY, Files.readString(file));
		Files.setLastModifiedTime(file, FileTime.fromMillis(0));
		stet("format", folder).expect(0, "0 changed");
		assertEquals(0, Files.getLastModifiedTime(file).toMillis());
		stet("check", folder).expect(0);
	}

	@Test
	void explainListsOnlyWhatTheStockFormatterWouldChange() throws IOException {
		Path file = write("A.java", SLOPPY.replace("\n}", "\n\n\tObject c = d.e() //\n\t\t\t.f() //\n\t\t\t.g();\n}"));
		assertEquals(file + ":2-2 one-liners written on one line\n1 file: 1 with kept regions\n",
				stet("explain", file).expect(0).output());
	}

	@Test
	void diffsAreColouredOnlyOnATerminal() throws IOException {
		write("A.java", SLOPPY);
		stet("diff", folder).expect(0, "\n-\tint   b=2;\n+\tint b = 2;\n");
		assertTrue(new String(UnifiedDiff.of(folder, SLOPPY.getBytes(), TIDY.getBytes(), true))
				.contains("\u001b[32m+\tint b = 2;\u001b[m\n"));
	}

	@Test
	void standardInputFindsItsSettings() throws IOException {
		write(".settings/dev.stet.prefs", "rule.one-liners=false");
		input = SLOPPY;
		assertEquals(TIDY, stet("format", "-").expect(0).output());
		stet("format", "--stdin-path", folder.resolve("src/A.java"), "-").expect(0, "{\n\t\treturn 1;");
		input = "class A {\n\tint a\n}\n";
		assertFalse(stet("format", "-").expect(2, "stdin:2: Syntax error").output().contains("class A"));
	}

	@Test
	void linesKeepAndSetNarrowTheWork() {
		input = "class A {\n\tint   a;\n\n\tlong   b;\n\n\tint c() { return 1; }\n}\n";
		assertEquals(input.replace("long   ", "long "), stet("format", "--lines", "3:4", "-").output());
		stet("format", "--keep", "none", "-").expect(0, "{\n\t\treturn");
		stet("format", "--keep", "arrays,one-liners", "-").expect(0, "{ return");
		stet("format", "--set", "rule.one-liners=false", "-").expect(0, "{\n\t\treturn");
	}

	@ParameterizedTest
	@CsvSource({ "--keep, array, array", "--set, colums.mode=keep, colums.mode", "--set, columns.mode=fix, fix",
			"--encoding, klingon, klingon", "--lines, 3:1, 3:1", "--jobs, 0, --jobs", "--exclude, [a, [a",
			"--profile, gone.xml, gone.xml", "--colour, red, --colour" })
	void aBadOptionIsNamedAndNothingChanges(String option, String value, String named) throws IOException {
		Path file = write("A.java", SLOPPY);
		assertFalse(stet("format", option, value, file).expect(2, named).output().contains("\tat "));
		assertEquals(SLOPPY, Files.readString(file));
	}

	@Test
	void badFilesDoNotStopTheOthers() throws IOException {
		Path broken = write("B.java", "class B {\n\tint   a = ;\n}\n");
		Path good = write("C.java", SLOPPY);
		Command result = stet("format", folder.resolve("A.java"), broken, good).expect(2,
				"A.java: cannot read: no such file", "B.java:2: Syntax error", "3 files: 1 changed, 2 failed");
		assertFalse(result.output().contains("\tat "));
		assertEquals("class B {\n\tint   a = ;\n}\n", Files.readString(broken));
		assertEquals(TIDY, Files.readString(good));
		stet("check", "--stack-trace", broken).expect(2, "\tat ");
	}

	@Test
	void outputKeepsItsOrderInParallel() throws IOException {
		List<String> names = IntStream.range(100, 160).mapToObj(i -> folder.resolve("F" + i + ".java").toString())
				.toList();
		for (String name : names) {
			write(name, SLOPPY);
		}
		assertEquals(names, stet("check", "--jobs", "8", folder).output().lines().limit(names.size()).toList());
	}

	@Test
	void aWalkSkipsOutputButNotPackagesOfTheSameName() throws IOException {
		write(".settings/org.eclipse.jdt.core.prefs", "org.eclipse.jdt.core.formatter.tabulation.char=tab\n");
		write("pom.xml", "");
		for (String skipped : List.of(".git/A.java", "target/generated/a/A.java", "bin/A.java", "lib/build/A.java",
				"src/gen/A.java")) {
			write(skipped, SLOPPY);
		}
		Path inPackage = write("java/a/build/A.java", "package a.build;\n\n" + SLOPPY);
		Path inSources = write("src/target/A.java", SLOPPY);
		Files.createSymbolicLink(folder.resolve("src/loop"), folder);
		assertEquals(List.of(inPackage.toString(), inSources.toString(), "2 files: 2 would change"),
				stet("check", "--exclude", "**/gen/**", folder).output().lines().toList());
	}

	@Test
	void linksAndPermissionsSurvive() throws IOException {
		Path file = write("real/A.java", SLOPPY);
		Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
		Path link = Files.createSymbolicLink(folder.resolve("L.java"), file);
		stet("format", folder).expect(0, "1 file: 1 changed");
		assertEquals(file, Files.readSymbolicLink(link));
		assertEquals(TIDY, Files.readString(file));
		assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
	}

	@Test
	void helpAndVersion() {
		stet("--help").expect(0, "Examples:", "--stdin-path");
		stet("format", "--help").expect(0, "--lines", "--stdin-path");
		stet("format", "-V").expect(0, "with JDT Core");
		stet("--version").expect(0, "JDT Core 3.");
	}

	@Test
	void theClassicConsoleOfWindowsGetsNoColour() {
		assertEquals(List.of(false, true, true, false),
				List.of(Terminal.takesColour(Map.of(), true), Terminal.takesColour(Map.of("WT_SESSION", "1"), true),
						Terminal.takesColour(Map.of(), false), Terminal.takesColour(Map.of("NO_COLOR", "1"), false)));
	}

	@Test
	void explainSaysWhyOneLineIsNotKept() throws IOException {
		Path file = write("A.java",
				"class A {\r\n\tvoid f() {\r\n\t\ttally(rakes, 2, 3,\r\n\t\t\t\t4);\r\n\t}\r\n}\r\n");
		stet("explain", "--line", 4, file).expect(0, "A.java:3-4 statement, not kept", "\n  against: ",
				"\n  to keep it: put // NOFORMAT");
		stet("explain", "--line", 7, file).expect(2, "A.java: has no line 7");
		stet("check", "--line", 3, file).expect(2, "explain only");
	}

	@Test
	void aWrapInMarkdownBeginsNoListQuoteOrHeading() throws IOException {
		String head = "\t/// The heat that is to be reached in the second stage is given by the old";
		for (String mark : List.of("-", "+", "*", ">", "##", "2.")) {
			Path file = write("A.java", "class A {\n" + head + " heat " + mark + " the drop.\n\tint a;\n}\n");
			stet("format", file).expect(0, "1 changed");
			assertEquals("class A {\n" + head + "\n\t/// heat " + mark + " the drop.\n\tint a;\n}\n",
					Files.readString(file));
		}
	}
}
