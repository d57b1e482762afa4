package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A tag goes only if its region stands without it. */
class UntagTest extends CliFixture {
	private static final String TABLE = "\tint[] a = {\n\t\t1, 2,\n\t\t3, 4\n\t};\n";
	private static final String OFF = "\t// @formatter:off\n";
	private static final String ON = "\t// @formatter:on\n";

	private static String inClass(String members) {
		return "class A {\n" + members + "\n\tlong   sloppy;\n}\n";
	}

	static List<org.junit.jupiter.params.provider.Arguments> needless() {
		return List.of(
				arguments(OFF + TABLE + ON, TABLE),
				arguments("\t// spotless:off\n" + TABLE + "\t//spotless:on\n", TABLE),
				arguments("\t// NOFORMAT\n" + TABLE, TABLE),
				arguments(TABLE.replace("{", "{ // @noformat"), TABLE),
				arguments("\t// @formatter:off - two by two\n" + TABLE + "\t/* done @formatter:on */\n", "\t// two by two\n" + TABLE + "\t/* done */\n"),
				arguments("\tint b; // @formatter:off\n" + TABLE.stripTrailing() + " // @formatter:on\n", "\tint b;\n" + TABLE),
				arguments("\t/* @formatter:off */ int b; /* @formatter:on */\n", "\tint b;\n"),
				arguments("\t/**\n\t * @formatter:off\n\t * - one\n\t * - two\n\t * @formatter:on\n\t */\n\tint b;\n",
						"\t/**\n\t * - one\n\t * - two\n\t */\n\tint b;\n"));
	}

	@ParameterizedTest
	@MethodSource("needless")
	void itsLineGoesWithItAndNothingElseChanges(String before, String after) throws IOException {
		for (String end : List.of("\n", "\r\n")) {
			Path file = write("A.java", inClass(before).replace("\n", end));
			stet("untag", file).expect(0, "1 tags removed, 0 still needed");
			assertEquals(inClass(after).replace("\n", end), Files.readString(file));
		}
	}

	@Test
	void aTagStaysIfItsRegionWouldChangeOrMove() throws IOException {
		String needed = OFF + "\tint   b;\n" + ON + "\n" + OFF
				+ TABLE.replace("\n\t", "\n\t\t").replace("\tint", "\t\tint") + ON + "\n";
		Path file = write("A.java", inClass(needed + OFF + TABLE + ON));
		stet("untag", "--diff", file).expect(0, "-" + OFF, "1 tags would be removed, 2 still needed");
		assertEquals(inClass(needed + OFF + TABLE + ON), Files.readString(file));
		stet("untag", file).expect(0, "1 tags removed, 2 still needed");
		assertEquals(inClass(needed + TABLE), Files.readString(file));
	}

	@Test
	void theHelpWarnsAndABrokenFileStays() throws IOException {
		stet("untag", "--help").expect(0, "other formatters will change that code");
		Path file = write("A.java", inClass(OFF + TABLE + ON + "int = ;"));
		stet("untag", file).expect(2, "Syntax error");
		assertTrue(Files.readString(file).contains(OFF));
	}

	static List<String> indispensable() {
		return List.of(
				"\t/** Use {@code // @formatter:off} and {@code // @formatter:on} here. */\n\tint a;\n",
				"\t// noformat is the name of an option\n\tint a;\n",
				"\t// Wrap a table in @formatter:off\n\t// and @formatter:on\n\tint a;\n",
				OFF + "\tint[] a = { 1,\n\t            2 };\n" + ON,
				OFF + "\tObject a = b.c()\n\t\t\t.d();\n" + ON,
				"\t{\n\t\tput(\"a\",    1); // first\n\t\tput(\"bbbb\", 2); // second\n\t" + OFF
						+ "\t\tput(\"cccccccc\", 3);\n\t\tput(\"d\", 4);\n\t\tput(\"ee\", 5);\n\t" + ON + "\t}\n");
	}

	@ParameterizedTest
	@MethodSource("indispensable")
	void aTagStaysInProseRoundDoubtfulWrapsAndWhereANeighbourNeedsIt(String members) throws IOException {
		Path file = write("A.java", inClass(members));
		stet("untag", file).expect(0, "0 tags removed");
		assertEquals(inClass(members), Files.readString(file));
	}

	@Test
	void aTagRoundImportsStays() throws IOException {
		stet("untag", write("A.java", "// spotless:off\nimport b.B;\nimport a.A;\n// spotless:on\n\nclass C {\n}\n"))
				.expect(0, "0 tags removed, 1 still needed");
	}

	@Test
	void aCleanFileStaysClean() throws IOException {
		Path file = write("A.java", "class A {\n\tint a;\n\n" + OFF + "\n\tint b;\n" + ON + "}\n");
		stet("check", file).expect(0);
		stet("untag", file).expect(0, "1 tags removed");
		assertEquals("class A {\n\tint a;\n\n\tint b;\n}\n", Files.readString(file));
	}

	@Test
	void aThousandPairsGoAndTheNeededOnesAmongThemStay() throws IOException {
		String needed = OFF + "\tint   b;\n" + ON + "\n";
		Path file = write("A.java", inClass(((OFF + TABLE + ON + "\n").repeat(100) + needed).repeat(10)));
		stet("untag", file).expect(0, "1000 tags removed, 10 still needed");
		assertEquals(inClass(((TABLE + "\n").repeat(100) + needed).repeat(10)), Files.readString(file));
	}

	@Test
	void emptyCommentsAreRemovedOnlyOnRequestAndWhereASureSignKeepsTheBreaks() throws IOException {
		String members = """
				\tint n = crate.stream()%1$s
				\t\t\t.filter(ripe) // no figs
				\t\t\t.limit(3)%1$s
				\t\t\t.count();%1$s
				\tint m = a + //
				\t\t\tb;
				\tint o = 1; //
				""";
		for (String end : List.of("\n", "\r\n")) {
			String before = inClass(members.formatted(" // ")).replace("\n", end);
			Path file = write("A.java", before);
			stet("untag", file).expect(0, "0 tags removed");
			assertEquals(before, Files.readString(file));
			stet("untag", "--empty-comments", file).expect(0,
					"0 tags removed, 0 still needed, 3 empty comments removed");
			assertEquals(inClass(members.formatted("")).replace("\n", end), Files.readString(file));
		}
		stet("format", "--empty-comments", ".").expect(2, "--empty-comments applies to untag only");
	}
}
