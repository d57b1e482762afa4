package dev.stet.core.rules.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.explain.Explanation;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** A stack stays whatever its file is like, and a slip in it costs only the slip. */
class SureSignsTest {

	private static final String STACK = """
				\t\tplant(
				\t\t\t\tapples,
				\t\t\t\tpears,
				\t\t\t\tplums,
				\t\t\t\tquinces);
				""";
	private static final String SLIPPED = STACK.replace("pears", " pears");

	private static String file(String statements) {
		return "class A {\n\tvoid run() {\n" + statements + "\t}\n}\n";
	}

	private static List<String> reasons(String text) {
		return Explanation.of(Setup.DEFAULT.engine(), Request.ofFile("A.java", text)).stream().map(Region::reason)
				.toList();
	}

	@ParameterizedTest
	@ValueSource(strings = { "20", "80", "200" })
	void noMarginAndNoHabitOverrulesAStack(String margin) {
		Setup setup = new Setup(Map.of(Setup.JDT + "lineSplit", margin));
		String filled = new Setup(Map.of(Setup.JDT + "lineSplit", "80"))
				.format(file(("weigh(" + "anArgument, ".repeat(8) + "last);\n").repeat(9)));
		assertTrue(setup.format(filled.replace("run() {\n", "run() {\n" + STACK)).contains(STACK));
	}

	@Test
	void explainSaysWhenARowWillBeMoved() {
		assertEquals(List.of("one item per line: three or more rows of one item each"), reasons(file(STACK)));
		assertEquals(List.of("one item per line: three or more rows of one item each; one row will be moved"),
				reasons(file(SLIPPED)));
	}

	@Test
	void markedAndPinnedRowsAreNotMended() {
		String marked = file("\t\t// @formatter:off\n" + SLIPPED + "\t\t// @formatter:on\n");
		assertEquals(marked, Setup.DEFAULT.format(marked));
		assertEquals(file(SLIPPED), new Setup(Map.of("move-with-indentation", "false")).format(file(SLIPPED)));
		assertEquals(file(STACK), Setup.DEFAULT.format(file(SLIPPED)));
	}

	@Test
	void aSelectionMendsEveryRowOfItsStatement() {
		String text = file(STACK.replace("plums", "plums,\n\t\t\t\t  sloes").replace("pears", " pears"));
		int row = text.indexOf("\t\t\t\t pears");
		assertEquals(text.replace(" pears", "pears").replace("  sloes", "sloes"), Setup.DEFAULT
				.format(Request.ofFile("A.java", text).with(Selection.of(text, row, text.indexOf('\n', row)))));
	}
}
