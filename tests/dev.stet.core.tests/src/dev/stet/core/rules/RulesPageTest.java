package dev.stet.core.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** The examples in the documentation are true. */
class RulesPageTest {
	private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
	private static final Map<String, String> SPACES = Map.of(Setup.JDT + "tabulation.char", "space");

	@ParameterizedTest
	@EnumSource(RuleId.class)
	void eachRuleKeepsTheFirstExampleOfEachPairAndNotTheSecond(RuleId rule) throws IOException {
		String page = Files.readString(Setup.ROOT.resolve("docs/rules.md"));
		List<Request> examples = examples(page.split("\n## `" + rule.id() + "`\n")[1].split("\n## ")[0]);
		Setup setup = new Setup(SPACES);
		Setup without = new Setup(Map.of(Setup.JDT + "tabulation.char", "space", Setup.JDT + "use_on_off_tags", "false",
				rule.key(), "false"));
		assertTrue(!examples.isEmpty() && examples.size() % 2 == 0);
		for (int i = 0; i < examples.size(); i += 2) {
			Request kept = examples.get(i);
			assertEquals(kept.text(), setup.format(kept));
			assertNotEquals(kept.text(), without.format(kept));
			Request formatted = examples.get(i + 1);
			assertNotEquals(formatted.text(), setup.format(formatted));
			assertEquals(setup.stock(formatted), setup.format(formatted));
		}
	}

	@Test
	void everyShippedDirectiveIsListed() throws IOException {
		String page = Files.readString(Setup.ROOT.resolve("docs/rules.md"));
		Settings.DEFAULTS.directives().forEach(form -> assertTrue(page.contains("`" + form + "`"), form));
	}

	@Test
	void theReadmeShowsWhatBothFormattersWrite() throws IOException {
		List<Request> examples = examples(Files.readString(Setup.ROOT.resolve("README.md")));
		assertEquals(examples.get(1).text(), new Setup(SPACES).stock(examples.get(0)));
		assertEquals(examples.get(2).text(), new Setup(SPACES).format(examples.get(0)));
	}

	private static List<Request> examples(String markdown) {
		return EXAMPLE.matcher(markdown).results().map(example -> example.group(1))
				.map(text -> text.contains("\nmodule ") ? Request.ofFile("module-info.java", text) : new Request(CodeFormatter.K_UNKNOWN | CodeFormatter.F_INCLUDE_COMMENTS, text,
						Selection.all(text), 0, "\n"))
				.toList();
	}
}
