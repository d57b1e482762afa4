package dev.stet.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.files.Configuration;

import picocli.CommandLine.Option;

/** A command that applies the rules, and so takes options that override their settings. */
abstract class RulesVerb extends Verb {
	@Option(names = "--keep", paramLabel = "all|none|ID,...", description = "The rules to apply: markers, next-marker, "
			+ "columns, one-liners, arrays, strings, chains, lists, doc-comments.")
	@Nullable
	String keep;

	@Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override one Stet setting. Can be repeated.")
	Map<String, String> settings = new LinkedHashMap<>();

	Configuration configuration(Consumer<String> warnings) {
		Map<String, String> overrides = new LinkedHashMap<>();
		if (keep != null) {
			Set<RuleId> kept = SettingsFormat.readRules("--keep", keep);
			for (RuleId rule : RuleId.values()) {
				overrides.put(rule.key(), String.valueOf(kept.contains(rule)));
			}
		}
		overrides.putAll(settings);
		require(profile != null || profileName == null, "--profile-name needs --profile");
		return configuration(overrides, warnings);
	}
}
