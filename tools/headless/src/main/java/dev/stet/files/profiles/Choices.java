package dev.stet.files.profiles;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.settings.InvalidSetting;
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
	private static final Pattern LEVEL = Pattern.compile("(?:1\\.)?([1-9]\\d?)");
	private static final int LAST_WITH_PREFIX = 8;

	/**
	 * @throws InvalidSetting           if an override is unknown or unusable
	 * @throws IllegalArgumentException if the level is none
	 */
	public Choices {
		SettingsFormat.read(overrides);
		overrides = Map.copyOf(overrides);
		if (level != null && !LEVEL.matcher(level).matches()) {
			throw new IllegalArgumentException("'" + level + "' is no source level, such as 8 or 17");
		}
		level = spelt(level);
		buildLevel = spelt(buildLevel);
	}

	/** As JDT spells it; null for anything else, such as a property that the build did not resolve. */
	private static @Nullable String spelt(@Nullable String level) {
		Matcher number = LEVEL.matcher(level == null ? "" : level.strip());
		return number.matches() ? (Integer.parseInt(number.group(1)) <= LAST_WITH_PREFIX ? "1." : "") + number.group(1)
				: null;
	}
}
