package dev.stet.core.engine.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

import dev.stet.core.testing.Setup;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** After an edit to a formatted file, formatting the edited line gives what formatting the whole file would. */
class FinishingTest {
	private static final String SLOPPY = "\tlong   far=1 ;\n";

	/** A caret stands on the line that was edited. */
	static List<String> edits() {
		return List.of("""
				if (ripe) {^
				crate.stream()
				\t\t.filter(ripe)^
				\t\t.map(fig -> {
				\t\t\treturn fig.peel();
				\t\t})
				\t\t.count();
				}^""", """
				\t int    rows  = 1;
				\t String title = "";^
				\t long   cells = 2;""", """
				try {
				\tfire();
				}
				catch (Crack crack) {^
				\tsweep();^
				}^""", """
				int    rows = 1;
				Shelf[] shelves = null;^""", """
				load(pots, plates,^
				\t\tjugs);""", """
				glaze(pot,
				\t\t celadon,
				\t\tbrush,^
				\t\tthin);""", """
				int[] cones = {
				\t1, 2,
				\t3, 4,^
				};


				fire();""");
	}

	@ParameterizedTest
	@MethodSource("edits")
	void nothingIsLeftForTheCheckAndNothingElseChanges(String statements) {
		String marked = "class A {\n" + SLOPPY + "\n\tvoid run() {\n" + statements.replaceAll("(?m)^(?=.)", "\t\t")
				+ "\n\t}\n}\n";
		String text = marked.replace("^", "");
		List<IRegion> lines = new ArrayList<>();
		for (int caret = marked.indexOf('^'); caret >= 0; caret = marked.indexOf('^', caret + 1)) {
			int end = caret - lines.size();
			lines.add(new Region(Lines.startOfLine(text, end), end - Lines.startOfLine(text, end)));
		}
		String wanted = Setup.DEFAULT.format(text).replace("\tlong far = 1;\n", SLOPPY);
		assertNotEquals(text, wanted);
		assertEquals(wanted, Setup.DEFAULT
				.format(Request.ofFile("A.java", text).with(new Selection(text, lines.toArray(IRegion[]::new)))));
	}
}
