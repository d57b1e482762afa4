package dev.stet.files.profiles;

import java.nio.charset.Charset;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.profiles.ProfileFile;
import dev.stet.core.profiles.SourceLevel;
import dev.stet.core.settings.SettingsFormat;

/**
 * What a user or a build lays over the projects' own settings.
 *
 * @param profile    replaces the projects' formatter options
 * @param overrides  Stet settings that outrank the projects'
 * @param encoding   outranks the projects' encodings
 * @param level      outranks the projects' source levels
 * @param buildLevel the source level where no project names one
 */
public record Choices(@Nullable ProfileFile profile, Map<String, String> overrides, @Nullable Charset encoding,
		@Nullable String level, @Nullable String buildLevel) {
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
