package dev.stet.core.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.stet.core.testing.Setup;

/** The stored form, which every later release must go on reading. */
class SettingsFormatTest {
	private static final String VERSION_1 = """
			version=1
			rule.markers=true
			rule.next-marker=false
			rule.columns=true
			rule.one-liners=false
			rule.arrays=false
			rule.strings=false
			rule.chains=false
			rule.lists=false
			rule.doc-comments=false
			markers.off=stop
			markers.on=go
			markers.next=skip,leave
			move-with-indentation=false
			columns.mode=repair
			columns.kinds=assignments,comments
			columns.min-rows=3
			columns.blank-line-ends=false
			columns.comment-line-ends=true
			one-liners.max-statements=1
			narrowest-margin=60
			""";

	@Test
	void version1OpensWholeAndIsWrittenBack() {
		Map<String, String> stored = new HashMap<>();
		VERSION_1.lines().map(line -> line.split("=")).forEach(entry -> stored.put(entry[0], entry[1]));
		// Rules that were added later are on.
		Set<RuleId> rules = Stream.of(RuleId.values()).filter(rule -> !stored.containsKey(rule.key()))
				.collect(Collectors.toCollection(HashSet::new));
		rules.addAll(Set.of(RuleId.MARKERS, RuleId.COLUMNS));
		Settings expected = new Settings(rules, "stop", "go", true, false, List.of("skip", "leave"), false,
				new Settings.Columns(ColumnMode.REPAIR, Set.of(ColumnKind.ASSIGNMENTS, ColumnKind.COMMENTS), 3, false,
						true),
				1, 60, Settings.DEFAULTS.directives(), RowSpacing.KEEP);
		assertEquals(expected, SettingsFormat.read(stored));
		assertEquals(stored, SettingsFormat.forStorage(SettingsFormat.write(expected)));
	}

	@Test
	void aFileWithEveryRuleOffMeansTheStockFormatterWhateverRulesWereAdded() {
		assertFalse(SettingsFormat.read(VERSION_1.lines().filter(line -> line.startsWith("rule."))
				.collect(Collectors.toMap(line -> line.split("=")[0], line -> "false"))).isAnyOn());
	}

	@Test
	void directivesCanBeAddedToOrReplaced() {
		for (String list : List.of("default,//lint", "//lint", "")) {
			Settings settings = SettingsFormat.read(Map.of("comments.directives", list));
			assertEquals(list.contains("default"), settings.directives().contains("NOSONAR"));
			assertEquals(!list.isEmpty(), settings.directives().contains("//lint"));
			assertEquals(list, SettingsFormat.forStorage(SettingsFormat.write(settings)).get("comments.directives"));
		}
	}

	@ParameterizedTest
	@CsvSource({ "version, 2", "rule.array, true", "rule.arrays, yes", "columns.mode, mend", "columns.kinds, names",
			"columns.min-rows, 1", "markers.off, ' '", "markers.on, @formatter:off", "markers.next, ','" })
	void aBadEntryIsNamed(String key, String value) {
		InvalidSetting error = assertThrows(InvalidSetting.class, () -> SettingsFormat.read(Map.of(key, value)));
		assertTrue(error.getMessage().startsWith(key + ": "), error::getMessage);
	}

	@Test
	void theManualListsEveryKeyWithItsDefault() throws IOException {
		String page = Files.readString(Setup.ROOT.resolve("docs/settings.md"));
		SettingsFormat.write(Settings.DEFAULTS)
				.forEach((key, value) -> assertTrue(
						page.contains("| `" + key.replaceFirst("^rule\\..*", "rule.ID") + "` | `" + value + "` |"),
						key));
	}
}
