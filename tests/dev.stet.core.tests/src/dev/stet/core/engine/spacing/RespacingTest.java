package dev.stet.core.engine.spacing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;

import org.junit.jupiter.api.Test;

import dev.stet.core.testing.Setup;

class RespacingTest {
	@Test
	void theHeadsOfKeptFieldsStayInTheProfilesColumns() {
		Setup setup = new Setup(Map.of("rows.spacing", "format", Setup.JDT + "align_type_members_on_columns", "true",
				Setup.JDT + "use_tabs_only_for_leading_indentations", "true"));
		String wanted = """
				class Kiln {
				\tint    cones = 1;   // at least
				\tlong   firing;

				\tString\tnameOfTheFirstGlaze\t=
				\t\t\t"celadon with a little iron and ash";
				\tString\tfinish =
				\t\t\tpolished ? glossy : Map.of(
				\t\t\t\t"b", 42);
				}
				""";
		String typed = wanted.replaceAll("(?<=\\w)\t", " ").replace(", 42", " , 42");
		assertEquals(wanted, setup.format(typed));
	}
}
