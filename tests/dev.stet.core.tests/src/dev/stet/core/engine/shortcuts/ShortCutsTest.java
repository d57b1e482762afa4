package dev.stet.core.engine.shortcuts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.StetFormatter;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Request;

/** What saves time must not show in the result. */
class ShortCutsTest {
	private static final String KEPT = "\t// NOFORMAT\n\tint   a;\n";

	@ParameterizedTest
	@ValueSource(strings = { "import c.C;", "import  c.C;", "import c .C;", "import c.C ;", " import c.C;",
			"import static\tc.C.*;", "import c.C; import e.E;", "import c.C;  ", "import c.C;//note", "import\nc.C;",
			"import /* a */ c.C;", "\n\n\nimport c.C;", "import c.C;\r" })
	void anImportAmongTidyOnesIsFormattedAsEver(String line) {
		String head = "package p;\nimport a.A;\nimport static b.B.*;\n" + line + "\nimport d.D;\nclass A {\n";
		for (Map<String, String> changes : List.of(Map.<String, String>of(),
				Map.of(Setup.JDT + "insert_space_before_semicolon", "insert"))) {
			Setup setup = new Setup(changes);
			String stock = setup.stock(Request.ofFile("A.java", head + "}\n"));
			assertEquals(stock, setup.format(head + "}\n"));
			assertEquals(stock.replace("class A {\n", "class A {\n" + KEPT), setup.format(head + KEPT + "}\n"));
		}
	}

	@Test
	void markedImportsAmongTidyOnesStay() {
		String text = "import a.A;\n// NOFORMAT\nimport b.B;\nimport c.C; // NOSONAR\nimport  d.D;\n\nclass A {\n}\n";
		assertEquals(text.replace("  d", " d"), Setup.DEFAULT.format(text));
	}

	@Test
	void optionsThatChangeBetweenCallsAreFollowed() {
		Map<String, String> options = Setup.DEFAULT.options();
		String text = "class A {\nint a;\n}\n";
		for (String indentation : List.of("\t", "    ", "\t")) {
			options.put(Setup.JDT + "tabulation.char", indentation.equals("\t") ? "tab" : "space");
			StetFormatter formatter = new StetFormatter();
			formatter.setOptions(options);
			assertEquals(text.replace("int", indentation + "int"), Setup.apply(text,
					formatter.format(CodeFormatter.K_COMPILATION_UNIT, text, 0, text.length(), 0, "\n")));
		}
	}
}
