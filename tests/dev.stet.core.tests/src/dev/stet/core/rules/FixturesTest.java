package dev.stet.core.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.core.JavaCore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

import dev.stet.core.rules.series.ChainsRule;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;
import dev.stet.core.testing.Fixtures;
import dev.stet.core.testing.NewerSyntax;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Request;

/**
 * Formats each {@code NAME.java} with the settings in {@code NAME.prefs}, if any, and compares it with
 * {@code NAME.expected}, or with itself if there is none.
 */
class FixturesTest {
	@ParameterizedTest
	@MethodSource("dev.stet.core.testing.Fixtures#names")
	void comesOutAsExpectedWithAnyLineEndAndStaysSo(String name) throws IOException {
		String source = read(name + ".java", "");
		String expected = read(name + ".expected", source);
		Map<String, String> changes = new HashMap<>();
		read(name + ".prefs", "").lines().map(line -> line.split("=", 2))
				.forEach(entry -> changes.put(entry[0], entry[1]));
		Setup setup = new Setup(changes);
		String file = Path.of(name).getFileName() + ".java";
		if (NewerSyntax.isRefused(changes.getOrDefault(JavaCore.COMPILER_SOURCE, "17"), setup, source)) {
			return;
		}
		assertEquals(Optional.empty(), UnparsedLayouts.in(setup.engine().finder(), Request.ofFile(file, source)), name);
		for (String end : Setup.lineEndsFor(source)) {
			String wanted = expected.replace("\n", end);
			assertEquals(wanted, setup.format(Request.ofFile(file, source.replace("\n", end))), name);
			assertEquals(wanted, setup.format(Request.ofFile(file, wanted)), name + ", a second time");
		}
	}

	private static String read(String name, String fallback) throws IOException {
		return Files.exists(Fixtures.FOLDER.resolve(name)) ? Files.readString(Fixtures.FOLDER.resolve(name)) : fallback;
	}

	@Test
	void aRuleThatDoesNotAskForItsStatementsIsNamed() {
		Rule forgetful = new Rule() {
			@Override
			public RuleId id() {
				return RuleId.CHAINS;
			}

			@Override
			public void markNeeded(Source source, Settings settings, BitSet tokens) {
				// This is the mistake.
			}

			@Override
			public List<Region> find(Page page) {
				return new ChainsRule().find(page);
			}
		};
		Request request = Request.ofFile("A.java", "class A {\n\tint a = b()\n\t\t.c()\n\t\t.d();\n}\n");
		String message = UnparsedLayouts
				.in(Setup.DEFAULT.engine().finder().with(new Rules(List.of(forgetful))), request).orElseThrow();
		assertTrue(message.contains("chains") && message.contains("line 2") && message.contains("markNeeded"), message);
	}
}
