package dev.stet.core.salvage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.testing.RandomCase;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Outcome;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;

/** People save with syntax errors. */
class HalfTypedCodeTest {
	private static final List<String> LAYOUTS = List.of("\tint    rows  = 1;\n\tString title = \"a\";\n",
			"\tint size() { return rows; }\n", "\tint[] grid = {\n\t\t1, 2,\n\t\t3, 4\n\t};\n",
			"\t/**\n\t * - one\n\t * - two\n\t */\n", "\t\tif (done) finish();\n",
			"\t\tlist.stream()\n\t\t\t.sorted()\n\t\t\t.count();\n",
			"\t\tString page = \"<a>\\n\"\n\t\t\t+ \"</a>\";\n", "\t\t// NOFORMAT\n\t\tgo( 1,2 );\n",
			"\t\t// @formatter:off\n\t\tstop(  );\n\t\t// @formatter:on\n");
	private static final String SLOPPY = "\tlong   first=1 ;\n";
	private static final String SAMPLE = """
			import java.util.List;

			class Sample {
			%s
			%s
			%s
				void plain(int n) {
					if (n > 0) {
						log("n", n);
					}
				}

			%s	void run() {
			%s		prepare(n);
			%s%s%s%s	}
			}
			""".formatted(LAYOUTS.toArray());

	@Test
	void theSampleIsOnlyLayouts() {
		assertEquals(SAMPLE, Setup.DEFAULT.format(SAMPLE));
		assertNotEquals(SAMPLE, Setup.DEFAULT.stock(Request.ofFile("Sample.java", SAMPLE)));
	}

	@Test
	void noOtherLayoutIsLostWhicheverTokenIsMissing() {
		for (MatchResult token : RandomCase.TOKEN.matcher(SAMPLE).results().toList()) {
			if (!token.group().startsWith("/")) {
				assertKept(token.start(), token.end(), false);
			}
		}
	}

	@Test
	void notEvenItsOwnLayoutIsLostWhenPunctuationIsMissing() {
		for (int i = 0; i < SAMPLE.length(); i++) {
			if ("{}();\"".indexOf(SAMPLE.charAt(i)) >= 0) {
				assertKept(i, i + 1, true);
			}
		}
	}

	private static Outcome salvage(String text) {
		return Salvage.formatWhatItCan(Setup.DEFAULT.engine(), Request.ofFile("Sample.java", text), false);
	}

	@ParameterizedTest
	@ValueSource(strings = { "void  f() {\n\t\tgo( 1 )\n\t}", "void  f() {\n\t\tgo( 1 ).\n\t}",
			"void  f() {\n\t\tx = 1 +\n\t}", "void  f() {\n\t\tint  x = ;\n\t}",
			"void  f() {\n\t\tif (is(\"open)) {\n\t\t}\n\t}", "void  f() {\n\t\tgo( 1,\n\t}",
			"void  f() {\n\t\tif (a) {\n\t}", "int  x =\n\t\t1", "int  x =\n\t\tgo( 1;" })
	void onlyTheBrokenMemberStaysAsWritten(String member) {
		for (String frame : List.of("class A {\n%s}\n", "class A {\n\tenum B {\n\t\tC;\n%s\t}\n}\n")) {
			String indent = frame.contains("enum") ? "\t\t" : "\t";
			String members = ("\n\tlong   a=1 ;\n\n\t" + member + "\n\n\tlong   b=2 ;\n").replace("\n\t",
					"\n" + indent);
			String text = frame.formatted(members);
			Outcome outcome = salvage(text);
			assertEquals(text.replace("   a=1 ;", " a = 1;").replace("   b=2 ;", " b = 2;"),
					Edit.apply(text, outcome.edits()));
			long line = text.substring(0, text.indexOf(member.substring(0, 7))).lines().count();
			assertEquals(1, outcome.skipped().size());
			assertTrue(outcome.skipped().get(0).line() >= line
					&& outcome.skipped().get(0).line() < line + member.lines().count());
		}
	}

	@Test
	void tagsAndTablesReachAcrossABrokenMember() {
		String text = "class A {\n\tint    a = ;\n\tString b = \"\";\n\n\tvoid f() {\n\t\t// @formatter:off\n\t\tgo(\n\t}\n\tint   c;\n"
				+ "\t// @formatter:on\n\n\tlong   d;\n}\n";
		assertEquals(text.replace("long   d", "long d"), Edit.apply(text, salvage(text).edits()));
	}

	@Test
	void nothingChangesAfterAnOpenTextBlockOrComment() {
		for (String open : List.of("String s = \"\"\"", "/* open")) {
			assertTrue(assertThrows(Refusal.class, () -> salvage("class A {\n\t" + open + "\n\tint   a;\n}\n"))
					.isSyntaxError());
		}
	}

	private static void assertKept(int start, int end, boolean evenTheBrokenOne) {
		String broken = SAMPLE.substring(0, start) + SAMPLE.substring(end);
		List<String> wanted = new ArrayList<>();
		for (String layout : LAYOUTS) {
			int at = SAMPLE.indexOf(layout);
			if (end <= at || start >= at + layout.length()) {
				wanted.add(layout);
			} else if (evenTheBrokenOne) {
				wanted.add(broken.substring(at, at + layout.length() - (end - start)));
			}
		}
		int body = SAMPLE.indexOf('{') + 1;
		boolean isInMember = start >= body && end <= SAMPLE.lastIndexOf('}');
		String text = broken.replaceFirst("\\{?\n(?=\tint  )", "$0" + SLOPPY + "\n").replaceFirst("\n}?\n$",
				"\n\n" + SLOPPY.replace("first", "last").stripTrailing() + "$0");
		try {
			String result = Edit.apply(text,
					Salvage.formatWhatItCan(Setup.DEFAULT.engine(), Request.ofFile("Sample.java", text), true).edits());
			wanted.forEach(layout -> assertTrue(result.contains(layout), () -> layout + " is lost in\n" + result));
			assertTrue(!isInMember || !result.contains("=1 ;"),
					() -> "An intact member is not formatted in\n" + result);
		} catch (Refusal refusal) {
			assertTrue(refusal.isSyntaxError() && !isInMember, () -> refusal + " for\n" + text);
		}
	}
}
