package dev.stet.core.config;

import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.SettingsFormat;

/**
 * What a user or a build adds to the projects' own settings.
 *
 * @param profile    replaces the projects' formatter options
 * @param overrides  Stet settings that outrank the projects'
 * @param level      outranks the projects' source levels
 * @param buildLevel the source level where no project names one
 */
public record Choices(@Nullable ProfileFile profile, Map<String, String> overrides, @Nullable String level,
		@Nullable String buildLevel) {
	public static final Choices NONE = new Choices(null, Map.of(), null, null);
	/** The origin of a choice. */
	public static final String CHOSEN = "chosen for this run";

	/**
	 * @throws InvalidSetting           if an override is unknown or unusable
	 * @throws IllegalArgumentException if the level is none
	 */
	public Choices {
		SettingsFormat.read(overrides);
		overrides = Map.copyOf(overrides);
		level = level == null ? null : SourceLevel.require(level);
		buildLevel = buildLevel == null || SourceLevel.spelt(buildLevel).isEmpty() ? null
				: SourceLevel.require(buildLevel);
	}
}
