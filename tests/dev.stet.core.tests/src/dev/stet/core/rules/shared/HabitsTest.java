package dev.stet.core.rules.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;

import dev.stet.core.explain.Explanation;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** A statement is judged by the habits of its file. */
class HabitsTest {
	/** Two rows, which no sure sign keeps. */
	private static final String STACK = """
				\t\tvar answer = requestThatWasBuiltFurtherAbove.withAnotherRatherLongName()
				\t\t\t\t.sendToTheServer();
				""";
	private static final String WIDE = "\t\tweigh(" + "anArgument, ".repeat(8) + "last);\n";
	private static final String TABLE = "\t\tint[] table = {\n\t\t\t1, 2,\n\t\t\t3, 4\n\t\t};\n";
	private static final Setup NARROW = new Setup(Map.of(Setup.JDT + "lineSplit", "80"));

	private static String file(String statements) {
		return "class A {\n\tvoid run() {\n" + statements + "\t}\n}\n";
	}

	private static String filledTo80() {
		return NARROW.stock(Request.ofFile("A.java", file(WIDE.repeat(4) + STACK + WIDE.repeat(4))));
	}

	private static Habits habitsOf(String text) {
		return Habits.of(new Source(text, 4), new Profile(Setup.DEFAULT.options()), Settings.DEFAULTS);
	}

	@Test
	void aFileShowsItsMarginUnitAndContinuation() {
		Setup other = new Setup(Map.of(Setup.JDT + "lineSplit", "100", Setup.JDT + "tabulation.char", "space",
				Setup.JDT + "tabulation.size", "2", Setup.JDT + "continuation_indentation", "3"));
		assertEquals(new Habits(100, 100, 2, 6), habitsOf(other.stock(Request.ofFile("A.java", file(WIDE.repeat(3))))));
		assertEquals(new Habits(80, 80, 4, 8), habitsOf(filledTo80()));
	}

	@Test
	void whatItDoesNotShowIsTheProfiles() {
		assertEquals(new Habits(120, 80, 4, 8), habitsOf("int a = f(1,\n  2);"));
	}

	@Test
	void theSameBreaksAreAFormattersInANarrowFileAndAnAuthorsInAWideOne() {
		assertTrue(filledTo80().contains(STACK));
		assertEquals(Setup.DEFAULT.stock(Request.ofFile("A.java", filledTo80())), Setup.DEFAULT.format(filledTo80()));
		assertEquals(file(WIDE + STACK), Setup.DEFAULT.format(file(WIDE + STACK)));
	}

	@Test
	void aBreakThatTheFilesMarginDidNotForceIsKeptUnderANarrowerProfile() {
		String once = NARROW.format(file(WIDE + STACK.replace("\t\t\t\t", "\t\t\t")));
		assertTrue(once.contains(STACK.replace("\t\t\t\t", "\t\t\t")), once);
		assertEquals(once, NARROW.format(once));
	}

	@Test
	void aSecondRunChangesNothingThoughTheFirstChangedTheHabits() {
		String source = filledTo80().replace(STACK, STACK + TABLE).replace("\t", "  ");
		String once = Setup.DEFAULT.format(source);
		assertNotEquals(habitsOf(source), habitsOf(once));
		assertTrue(once.contains(TABLE), once);
		assertEquals(once, Setup.DEFAULT.format(once));
	}

	@Test
	void aSelectionGetsTheVerdictOfTheWholeFile() {
		for (String source : List.of(filledTo80(), file(WIDE + STACK))) {
			int start = source.indexOf(STACK);
			String selected = Setup.DEFAULT.format(
					Request.ofFile("A.java", source).with(Selection.of(source, start, start + STACK.length() - 1)));
			assertEquals(Setup.DEFAULT.format(source).contains(STACK), selected.contains(STACK));
		}
	}

	@Test
	void editingOneLineFlipsNoVerdictFarAway() {
		for (String source : List.of(filledTo80(), file(WIDE.repeat(4) + STACK))) {
			boolean kept = Setup.DEFAULT.format(source).contains(STACK);
			for (String line : List.of(WIDE, WIDE.replace("last", "last, ".repeat(20) + "last"), "\t\tgo(1,\n 2);\n",
					"  if (a) {\n   b();\n  }\n")) {
				String edited = source.replace("run() {\n", "run() {\n" + line);
				assertEquals(kept, Setup.DEFAULT.format(edited).contains(STACK), line);
			}
		}
	}

	@Test
	void explainNamesTheEvidence() {
		assertEquals(List.of("one call per line: a line break that the line width does not require"),
				Explanation.of(Setup.DEFAULT.engine(), Request.ofFile("A.java", file(WIDE + STACK))).stream()
						.map(Region::reason).toList());
	}
}
