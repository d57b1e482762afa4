package dev.stet.core;

import static org.eclipse.jdt.core.formatter.CodeFormatter.F_INCLUDE_COMMENTS;
import static org.eclipse.jdt.core.formatter.CodeFormatter.K_CLASS_BODY_DECLARATIONS;
import static org.eclipse.jdt.core.formatter.CodeFormatter.K_COMPILATION_UNIT;
import static org.eclipse.jdt.core.formatter.CodeFormatter.K_EXPRESSION;
import static org.eclipse.jdt.core.formatter.CodeFormatter.K_JAVA_DOC;
import static org.eclipse.jdt.core.formatter.CodeFormatter.K_MODULE_INFO;
import static org.eclipse.jdt.core.formatter.CodeFormatter.K_MULTI_LINE_COMMENT;
import static org.eclipse.jdt.core.formatter.CodeFormatter.K_SINGLE_LINE_COMMENT;
import static org.eclipse.jdt.core.formatter.CodeFormatter.K_STATEMENTS;
import static org.eclipse.jdt.core.formatter.CodeFormatter.K_UNKNOWN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.settings.RuleId;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** Stet as JDT's callers see it. */
class ContractTest {
	private static final int FILE = K_COMPILATION_UNIT | F_INCLUDE_COMMENTS;
	private static final String TABLE = "int[] a = {\n\t1, 2,\n\t3, 4\n};\n";
	private static final String MISPLACED = """
			class A {
				int   far;

			  int[] a = {
			    1,  2,
			    30, 40
			  };
				int   near;

				long    last;
			}
			""";

	private final CodeFormatter stock = ToolFactory.createCodeFormatter(Setup.DEFAULT.options(),
			ToolFactory.M_FORMAT_EXISTING);
	private final CodeFormatter stet = new StetFormatter();

	ContractTest() {
		Map<String, String> options = Setup.DEFAULT.options();
		options.put(JavaCore.JAVA_FORMATTER, StetFormatter.ID);
		stet.setOptions(options);
	}

	static List<Arguments> sloppySnippets() {
		return List.of(
				arguments(K_EXPRESSION, "a+b*c"),
				arguments(K_STATEMENTS, "if(a)return;int b=1;"),
				arguments(K_STATEMENTS, "if (a) return;"),
				arguments(K_CLASS_BODY_DECLARATIONS, "/** \n * Gets  it.\n */\nint get(){return x;}"),
				arguments(K_COMPILATION_UNIT, "class A{\n// a   remark\nint x;}"),
				arguments(FILE, "class A{\n\t// a   remark\nint x;}"),
				arguments(FILE, ""),
				arguments(K_MODULE_INFO, "module a{requires  b;}"),
				arguments(K_UNKNOWN, "int a=1;\nfoo( a );"),
				arguments(K_JAVA_DOC, "/** Some\n   text. */"),
				arguments(K_MULTI_LINE_COMMENT, "/* Some\n   text. */"),
				arguments(K_SINGLE_LINE_COMMENT, "//some    text\n"));
	}

	@ParameterizedTest
	@MethodSource("sloppySnippets")
	void withoutALayoutEveryKindGetsTheStockEdits(int kind, String source) {
		for (String separator : Arrays.asList("\n", "\r\n", null)) {
			assertEquals(stock.format(kind, source, 0, source.length(), 2, separator).toString(),
					stet.format(kind, source, 0, source.length(), 2, separator).toString());
		}
	}

	static List<Arguments> laidOutSnippets() {
		String moved = "\tint[] a = {\n\t\t1, 2,\n\t\t3, 4\n\t};\n";
		return List.of(
				arguments(K_STATEMENTS, TABLE + "foo( a );", moved + "\tfoo(a);"),
				arguments(K_CLASS_BODY_DECLARATIONS, TABLE + "int  b;", moved + "\tint b;"),
				arguments(K_UNKNOWN, TABLE + "foo( a );", moved + "\tfoo(a);"),
				arguments(K_EXPRESSION, "a\n\t.b()\n\t.c()", "\ta\n\t\t.b()\n\t\t.c()"),
				arguments(K_JAVA_DOC, "/**\n * A   list:\n * - a\n * - b\n */", "/**\n * A list:\n * - a\n * - b\n */"));
	}

	@ParameterizedTest
	@MethodSource("laidOutSnippets")
	void snippetsKeepTheirLayoutAtTheIndentationLevel(int kind, String source, String expected) {
		int level = kind == K_JAVA_DOC ? 0 : 1;
		assertEquals(expected, Setup.apply(source, stet.format(kind, source, 0, source.length(), level, "\n")));
	}

	@Test
	void aSnippetOfAnotherKindGivesNull() {
		assertNull(stet.format(K_EXPRESSION, TABLE, 0, TABLE.length(), 0, "\n"));
		assertNull(stet.format(K_EXPRESSION, "int a;", 0, 6, 0, "\n"));
	}

	@Test
	void badRegionsAreIllegalArguments() {
		IRegion[] unsorted = { new Region(5, 3), new Region(0, 2) };
		assertThrows(IllegalArgumentException.class, () -> stet.format(FILE, TABLE, -1, 2, 0, "\n"));
		assertThrows(IllegalArgumentException.class, () -> stet.format(FILE, TABLE, 0, -1, 0, "\n"));
		assertThrows(IllegalArgumentException.class, () -> stet.format(FILE, TABLE, 1, TABLE.length(), 0, "\n"));
		assertThrows(IllegalArgumentException.class, () -> stet.format(FILE, TABLE, unsorted, 0, "\n"));
		assertThrows(IllegalArgumentException.class, () -> stet.format(FILE, TABLE, new IRegion[0], 0, "\n"));
		assertThrows(IllegalArgumentException.class, () -> stet.format(FILE, TABLE, null, 0, "\n"));
	}

	@Test
	void indentationStringsFollowTheOptions() {
		assertEquals("\t\t", stet.createIndentationString(2));
		stet.setOptions(new Setup(Map.of(Setup.JDT + "tabulation.char", "space")).options());
		assertEquals("    ", stet.createIndentationString(1));
		assertThrows(IllegalArgumentException.class, () -> stet.createIndentationString(-1));
	}

	@Test
	void jdtFindsStetByItsId() {
		assertInstanceOf(StetFormatter.class,
				ToolFactory.createCodeFormatter(Map.of(JavaCore.JAVA_FORMATTER, "dev.stet.formatter")));
	}

	@Test
	void editsAreFlatAndTouchOnlyWhiteSpace() {
		TextEdit edit = stet.format(FILE, MISPLACED, 0, MISPLACED.length(), 0, "\n");
		assertInstanceOf(MultiTextEdit.class, edit);
		assertEquals(7, edit.getChildrenSize());
		for (TextEdit child : edit.getChildren()) {
			assertFalse(child.hasChildren());
			assertTrue(MISPLACED.substring(child.getOffset(), child.getExclusiveEnd()).isBlank());
		}
	}

	@Test
	void aSelectionThatCutsARegionMovesItWhole() {
		String moved = MISPLACED.replace("\n    ", "\n\t  ").replace("\n  ", "\n\t");
		assertEquals(moved.replace("int   near", "int near"), formatBetween(MISPLACED, "    30", "\n\n\tlong"));
		assertEquals(moved.replace("int   far", "int far"), formatBetween(MISPLACED, "\tint   far", "  2,"));
	}

	@ParameterizedTest
	@ValueSource(strings = {
			"  // @formatter:off\n  lift(1,0,  0,1);\n  // @formatter:on\n",
			"\t\t// NOFORMAT\nlift(1,0,  0,1);\n",
			"//#if heavy\n",
			"\t\tthread(\n\t\t\t\twarp,\n\t\t\t\tweft,\n\t\t\t\tselvedge);\n",
			"\t\tint[] a = {\n\t\t\t1, 2,\n\t\t\t3, 4,\n\t\t  };\n",
	})
	void whatIsKeptAboveASelectedLineDoesNotDragItAlong(String kept) {
		String source = "class A {\n\tvoid set() {\n" + kept + "\t\t beat( );\n\t}\n}\n";
		assertEquals(source.replace(" beat( )", "beat()"), formatBetween(source, "\t\t beat", "\n\t}"));
	}

	@Test
	void theFirstLineOfAKeptStatementIsMendedAloneIfItsRowsStandRight() {
		String clean = "class A {\n\tint[] a = {\n\t\t1, 2,\n\t\t3, 4\n\t};\n}\n";
		String source = clean.replace("int", " int");
		assertEquals(clean, formatBetween(source, "\t int", "\n\t\t1"));
		assertEquals(clean, Setup.DEFAULT.format(source));
	}

	@Test
	void aSelectionRoundARegionMovesIt() {
		assertEquals(MISPLACED.replace("\n    ", "\n\t  ").replace("\n  ", "\n\t"),
				formatBetween(MISPLACED, "  int[]", "\n\tint   near"));
	}

	@Test
	void aSelectionInsideANestedBodyFormatsOnlyThat() {
		String source = "class A {\n\tObject o = a\n\t\t.b(() -> {\n\t\t\tx( 1 );\n\t\t\ty( 2 );\n\t\t})\n\t\t.c();\n}\n";
		assertEquals(source.replace("( 2 )", "(2)"), formatBetween(source, "\t\t\ty", "\n\t\t})"));
	}

	@Test
	void aSelectionFromInsideAMarkerSparesTheLineAbove() {
		String source = "class A {\n\tString s = \"a\"; //$NON-NLS-1$\n"
				+ "\t/* @formatter:off */ int  a; /* @formatter:on */\n\tint  b;\n}\n";
		assertEquals(source.replace("int  b", "int b"), formatBetween(source, "off */", "\n}"));
	}

	@Test
	void aSelectionThatCutsATextBlockMovesAllOfIt() {
		String source = "class A {\n\tString s = \"\"\"\n\tone\n\ttwo\n\t\"\"\";\n}\n";
		Request cut = Request.ofFile("A.java", source)
				.with(Selection.of(source, source.indexOf("\ttwo"), source.indexOf("\n\t\"\"\";")));
		assertEquals(source.replaceAll("\n\t([ot\"])", "\n\t\t\t$1"),
				new Setup(Map.of(RuleId.STRINGS.key(), "false")).format(cut));
		assertEquals(source, Setup.DEFAULT.format(cut));
	}

	@Test
	void anEmptyRegionAtTheStartMayBeFollowedByAnother() {
		IRegion[] regions = { new Region(0, 0), new Region(MISPLACED.indexOf("\tlong"), 14) };
		assertEquals(MISPLACED.replace("long    ", "long "),
				Setup.apply(MISPLACED, stet.format(FILE, MISPLACED, regions, 0, "\n")));
	}

	@Test
	void alsoWhereTheFirstLineIsEmpty() {
		String source = "\nclass A {\n\tlong    last;\n}\n";
		IRegion[] regions = { new Region(0, 0), new Region(source.indexOf("\tlong"), 14) };
		assertEquals(source.replace("long    ", "long "),
				Setup.apply(source, stet.format(FILE, source, regions, 0, "\n")));
	}

	@Test
	void outsideKeptRegionsTheEditsAreTheStockFormatters() {
		String prose = "class A {\n  /** Sums\n   them.\n   * @param a one\n   */\n  int sum(int a);\n";
		String source = prose + "\n\tint b() { return 1; }\n}\n";
		Function<CodeFormatter, List<String>> edits = formatter -> Arrays
				.stream(formatter.format(FILE, source, 0, source.length(), 0, "\n").getChildren())
				.filter(edit -> edit.getOffset() < prose.length()).map(TextEdit::toString).toList();
		assertEquals(edits.apply(stock), edits.apply(stet));
	}

	private String formatBetween(String source, String from, String to) {
		int start = source.indexOf(from);
		return Setup.apply(source, stet.format(FILE, source, start, source.indexOf(to) - start, 0, "\n"));
	}
}
