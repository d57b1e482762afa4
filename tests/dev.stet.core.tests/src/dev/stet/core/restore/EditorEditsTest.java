package dev.stet.core.restore;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jface.text.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.testing.Setup;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;

/** What Stet adds to the edits of an editor's tools, of its indenter, of Enter and of paste. */
class EditorEditsTest {
	private static final String CHAIN = """
			long n = items.stream()
			              .filter(ripe)
			              .map(tag)
			              .count();
			""";
	private static final String TABLE = "int[] t = {\n\t1, 2,\n\t3, 4,\n};\n";
	private static final String FLAT = "long n = items.stream()\n\t\t.filter(ripe)\n\t\t.map(tag)\n\t\t.count();\n";

	private static String deeper(String lines) {
		return lines.replaceAll("(?m)^", "\t");
	}

	private static String inMethod(String statements) {
		return "class A {\n\tvoid f() {\n" + deeper(deeper(statements)) + "\t}\n}\n";
	}

	private static Restorer from(String earlier) {
		return new Restorer(Setup.DEFAULT.engine(), earlier);
	}

	private static String afterTool(String earlier, String present) {
		return Edit.apply(present, from(earlier).afterTool(Request.ofFile("A.java", present)));
	}

	private static String afterIndenting(String earlier, String present) {
		return Edit.apply(present, from(earlier).undoIndenting(Request.ofFile("A.java", present)));
	}

	@ParameterizedTest
	@ValueSource(strings = { CHAIN, TABLE, FLAT })
	void rowsStayIfOnlyTheirFirstLineWasOutOfPlace(String layout) {
		for (String typed : List.of(" ", "   ")) {
			assertEquals(inMethod(layout), afterIndenting(inMethod(typed + layout), inMethod(layout)));
		}
	}

	@ParameterizedTest
	@ValueSource(strings = { CHAIN, TABLE, FLAT })
	void rowsFollowIfAllOfTheirLayoutWasOutOfPlace(String layout) {
		assertEquals(inMethod(layout), afterIndenting(inMethod(deeper(layout)), inMethod(deeper(layout).substring(1))));
	}

	@ParameterizedTest
	@ValueSource(strings = { CHAIN, TABLE, FLAT })
	void aLayoutThatAToolPutIntoABlockFollowsItsFirstLine(String layout) {
		String tooDeep = deeper(deeper(layout)).substring(1);
		assertEquals(inMethod("if (ok) {\n" + deeper(layout) + "}\n"),
				afterTool(inMethod(layout), inMethod("if (ok) {\n" + tooDeep + "}\n")));
	}

	@Test
	void itAlsoDoesWhenItsDeclarationStaysOutside() {
		String assignment = CHAIN.replace("long ", "");
		assertEquals(inMethod("long n;\nif (ok) {\n" + deeper(assignment.replace("      .", " .")) + "}\n"), afterTool(
				inMethod(CHAIN), inMethod("long n;\nif (ok) {\n" + deeper(deeper(assignment)).substring(1) + "}\n")));
	}

	@Test
	void anItemThatAToolAddsGetsALineOfItsOwn() {
		String list = "class A {\n\tvoid weigh(int first,\n\t           int second,\n"
				+ "\t           int third) {\n\t}\n}\n";
		String added = list.replace("int second", "Map<K, V> m, int second").replace("third", "third, int last");
		assertEquals(added.replaceAll("(m|third), ", "$1,\n\t           "), afterTool(list, added));
		assertEquals(List.of(), from(list).lineUp(Request.ofFile("A.java", added)).edits());
	}

	@Test
	void aListWithSeveralItemsALineTakesOneMore() {
		String list = inMethod("weigh(first, 1,\n      second, 2,\n      third, 3);\n");
		assertEquals(list.replace("3", "3, 4"), afterTool(list, list.replace("3", "3, 4")));
	}

	/** The caret is at the bar. JDT is taken to indent the first line of what is inserted by two tabs. */
	private static Optional<String> insert(String textWithCaret, String inserted, String... origins) {
		int caret = textWithCaret.indexOf('|');
		String text = textWithCaret.replace("|", "");
		Edit byJdt = new Edit(caret, caret, inserted.isBlank() ? inserted + "\t\t" : "\t\t" + inserted.stripLeading());
		return assertDoesNotThrow(() -> Insertion.into(Setup.DEFAULT.engine().finder().profile(), new Document(text),
				new Edit(caret, caret, inserted), () -> byJdt, Stream.of(origins)))
				.map(edit -> Edit.apply(text, List.of(edit)));
	}

	@ParameterizedTest
	@ValueSource(strings = { "\n", "\r\n" })
	void aNewLineAndAPastedRowTakeTheColumnOfTheRowBelow(String end) {
		String text = inMethod(CHAIN).replace("\n", end);
		String row = end + "\t\t              ";
		String caret = text.replace("stream()", "stream()|");
		assertEquals(Optional.of(caret.replace("|", row)), insert(caret, end));
		assertEquals(Optional.of(caret.replace("|", row + ".sorted()")), insert(caret, end + ".sorted()"));
		assertEquals(Optional.of(caret.replace("|", row + ".sorted()")),
				insert(text.replace("stream()" + end, "stream()" + end + "|"), "  .sorted()" + end));
	}

	@Test
	void aPastedStatementKeepsItsShapeWhereverItsFirstLineWas() {
		String origin = deeper(inMethod(CHAIN));
		String copied = origin.substring(origin.indexOf("long"), origin.indexOf(";\n") + 2);
		assertEquals(Optional.of(inMethod(CHAIN)), insert("class A {\n\tvoid f() {\n|\t}\n}\n", copied, origin));
	}

	@ParameterizedTest
	@ValueSource(strings = { "a();|\n\tb();", "if (a) { // why|\n\tb();", "/* a|\n * b */", "a(|b,\n  c);",
			"a(b|\n\t\n" })
	void anyOtherNewLineIsJdts(String text) {
		assertEquals(Optional.empty(), insert(text, "\n"));
	}

	@Test
	void anyOtherPasteIsJdts() {
		assertEquals(Optional.empty(), insert(inMethod(CHAIN).replace("tag", "|"), "price"));
		assertEquals(Optional.empty(), insert("/**\n * A.\n */\n|class A {\n}\n", "@Deprecated\n"));
		assertEquals(Optional.empty(), insert("class A {\n|}\n", "void f() {\n\tg();\n}\n"));
	}
}
