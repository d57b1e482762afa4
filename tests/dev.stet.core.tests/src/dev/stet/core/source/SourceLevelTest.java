package dev.stet.core.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.core.JavaCore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.testing.NewerSyntax;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Request;

/** Code is formatted at the level that it needs, whatever the project says. */
class SourceLevelTest {
	private static final String LATEST = JavaCore.latestSupportedJavaVersion();

	private static Setup at(String level) {
		return new Setup(Map.of(JavaCore.COMPILER_SOURCE, level));
	}

	private static String inMethod(String statements) {
		return "class A {\n\tObject f(Object o) {\n" + statements + "\n\t}\n}\n";
	}

	static List<String> newerSyntax() {
		return List.of(
				"record P(int x) {\nint   y() {\nreturn x;\n}\n}\n",
				"sealed interface S permits T {\nint   a=1;\n}\n",
				"non-sealed class T implements S {\nint   a=1;\n}\n",
				"import module java.base;\n\nclass A {\nint   a=1;\n}\n",
				"void main() {\nint a=1;\n}\n",
				"class A {\nA(int a) {\nint b=a;\nsuper(b);\n}\n}\n",
				inMethod("if (o instanceof String s) {\nreturn s+1;\n}"),
				inMethod("if (o instanceof P(int x, _)) {\nreturn x+1;\n}"),
				inMethod("return switch (o) {\ncase P(int x) when x>0 -> 1;\ncase null, default -> {\nyield 2;\n}\n};"),
				inMethod("switch (n) {\ncase 1, 2 -> go(1+2);\n}"),
				inMethod("var _ = go(1+2);"),
				inMethod("enum L {\nA\n}\ngo(1+2);"),
				inMethod("run((var a) -> a+1);"));
	}

	@ParameterizedTest
	@MethodSource("newerSyntax")
	void newerSyntaxComesOutAsAtTheNewestLevel(String source) {
		if (NewerSyntax.isRefused("23", at("17"), source)) {
			return;
		}
		String expected = at(LATEST).stock(Request.ofFile("A.java", source));
		assertNotEquals(source, expected);
		for (String level : List.of("1.7", "1.8", "11", "17", "21", LATEST, "99")) {
			assertEquals(expected, at(level).format(source), level);
		}
	}

	@Test
	void oldCodeMayUseTheNewKeywordsAsNames() {
		String source = "class record {\nint _=1;\nvoid f(record sealed) {\nyield( 1 );\n}\n}\n";
		assertEquals(at("1.8").stock(Request.ofFile("A.java", source)), at("1.8").format(source));
		assertTrue(at("1.8").format(source).contains("\t\tyield(1);"));
	}

	@ParameterizedTest
	@ValueSource(strings = { "record A() {", "import module java.base;\n\nclass A {" })
	void slashesAreMarkdownOnlyAtTheProjectsLevel(String head) {
		String source = head + "\n\t/// One\n\t/// and two.\n\tstatic int a;\n}\n";
		if (NewerSyntax.isRefused("23", at("11"), source)) {
			return;
		}
		assertEquals(source, at("11").format(source));
		assertEquals(at(LATEST).stock(Request.ofFile("A.java", source)), at(LATEST).format(source));
	}

	@Test
	void aSyntaxErrorAtAnUnknownLevelMayBeNewerSyntax() {
		assertTrue(NewerSyntax.isRefused("99", at("99"), "future class A {\n}\n"));
	}
}
