package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

import dev.stet.testing.Command;

/** The profile that {@code init} works out. The teams' styles are model-written. */
class InferenceTest extends CliFixture {
	private static final String CORE = ".settings/org.eclipse.jdt.core.prefs";

	/** Writes files with this member many times, and gives what {@code init} prints. */
	private Command init(String member, String... options) throws IOException {
		for (int file = 0; file < 4; file++) {
			write("A" + file + ".java", "class A {\n"
					+ String.join("\n", Collections.nCopies(20, member.indent(4).replaceAll("(?m)^ +$", ""))) + "}\n");
		}
		return stet(Stream.concat(Stream.of("init", "--force", "--infer", folder), Stream.of(options)).toArray())
				.expect(0);
	}

	private void assertChosen(String... options) throws IOException {
		List<String> lines = read(CORE).lines().toList();
		Stream.of(options)
				.forEach(option -> assertTrue(lines.contains("org.eclipse.jdt.core.formatter." + option), option));
	}

	@Test
	void eachSpaceIsCountedByItselfAndEveryChoiceIsPrinted() throws IOException {
		init("""
				int f(int a,int b)
				{
				    if(a>b) {
				        g( a, b );
				    }
				    else {
				        h( (int)a[ 1 ] );
				    }
				    return a + b;
				}
				""").expect(0, "a space after opening parenthesis in method invocation",
				"no space after relational operator", "no space after comma in method declaration parameters",
				"a space before closing bracket in array reference", "a new line before else",
				"braces on the next line: method declaration", "no space before opening parenthesis in if");
		assertChosen("insert_space_after_opening_paren_in_method_declaration=do not insert",
				"brace_position_for_block=end_of_line", "insert_space_before_opening_paren_in_while=insert");
		stet("check", folder).expect(0);
	}

	@Test
	void whatTheCodeDoesNotShowFollowsItsKin() throws IOException {
		init("void f()\n{\n    if (a)\n    {\n        g();\n    }\n}\n");
		assertChosen("brace_position_for_record_declaration=next_line",
				"brace_position_for_type_declaration=end_of_line");
	}

	@Test
	void linesAndCommentsThatAreNotFilledAreNotJoinedAndGetNoTrailingBlanks() throws IOException {
		String member = """
				/**
				 * Weighs the parcel and all that is in it,
				 * and then some more.
				 * @param parcel what to weigh
				 */
				int weigh(Parcel parcel) {
				    // First the box, which is always heavier than we think,
				    // and then the rest.
				    return box + paper
				            + parcel.weight();
				}
				""";
		init(member).expect(0, "wrapped lines never joined", "their lines never joined");
		assertChosen("indent_empty_lines=false", "comment.insert_new_line_before_root_tags=do not insert",
				"comment.line_length=72");
		stet("check", folder).expect(0);
	}

	@Test
	void aTeamWithNoMarginGetsNoWrapping() throws IOException {
		init("void f() {\n    g(" + "argument, ".repeat(30) + "1);\n    g(1, 2,\n            3);\n}\n").expect(0,
				"lines never wrapped");
		stet("check", folder).expect(0);
	}

	@Test
	void editorConfigCountsWhereTheCodeAllowsIt() throws IOException {
		write(".editorconfig",
				"root = true\n[*]\nindent_style = tab\nmax_line_length = 200\n"
				+ "[*.{java,kt}]\nmax_line_length = 97\n[*.md]\nmax_line_length = 60\n");
		init("void f() {\n    g();\n}\n");
		assertChosen("lineSplit=97", "tabulation.char=space");
		write(".editorconfig", "[*.java]\nindent_style = tab\ntab_width = 8\nmax_line_length = 5\n");
		for (int file = 0; file < 4; file++) {
			write("A" + file + ".java", "class A {\n\tint a;\n}\n");
		}
		stet("init", "--infer", folder).expect(0);
		assertChosen("lineSplit=120", "tabulation.char=tab", "tabulation.size=8");
	}

	@Test
	void theNumberOfJobsMakesNoDifference() throws IOException {
		String member = "void f( int a ) {\n    g(a, 1,\n        2);\n}\n";
		init(member, "--jobs", "1");
		String alone = read(CORE);
		init(member, "--jobs", "7");
		assertEquals(alone, read(CORE));
	}

	@Test
	void editorConfigSectionsHaveAnchorsAndNestedBraces() throws IOException {
		write(".editorconfig", "\uFEFFroot = true\n[*.{md,{kt,java}}]\nmax_line_length = 97\n"
				+ "[/src/*.java]\nmax_line_length = 98\n[[]\nno such line\n");
		write("old/src/A.java", "class A {\n\tint a;\n}\n");
		stet("init", "--infer", folder).expect(0);
		assertChosen("lineSplit=97");
	}

	@Test
	void oneFileWithManyLoopsDoesNotOutvoteTheOthers() throws IOException {
		for (int file = 0; file < 4; file++) {
			String loops = file == 0 ? "\t\twhile(a) {\n\t\t}\n".repeat(9) : "\t\twhile (a) {\n\t\t}\n";
			write("A" + file + ".java", "class A {\n\tvoid f() {\n" + loops + "\t}\n}\n");
		}
		stet("init", "--infer", folder).expect(0);
		assertChosen("insert_space_before_opening_paren_in_while=insert");
	}
}
