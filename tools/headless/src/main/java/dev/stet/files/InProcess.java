package dev.stet.files;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.profiles.ProfileFile;
import dev.stet.core.profiles.SharedFile;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.files.profiles.Choices;
import dev.stet.files.profiles.Configuration;

/** Formats texts for a host that has a class loader of its own, and so can pass only the JDK's types. */
public final class InProcess {
	private final Configuration configuration;

	public InProcess(@Nullable Path profile, @Nullable String profileName, Map<String, String> overrides,
			@Nullable String level, Consumer<String> warnings) {
		configuration = new Configuration(new Choices(profile == null ? null : ProfileFile.read(profile, profileName),
				overrides, StandardCharsets.UTF_8, level, null), warnings);
	}

	/** @throws FileError if the text cannot be formatted */
	public String format(Path file, String text) {
		return configuration.excludes(file) ? text : new String(
				SourceFile.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), file, configuration)
						.format(List.of()),
				StandardCharsets.UTF_8);
	}

	/**
	 * The files of the profile that a {@code stet.properties} names. None if it is broken, which formatting reports.
	 */
	public static List<Path> profileFiles(Path shared) {
		try {
			return SharedFile.read(shared).profilePath().map(ProfileFile::inputs).orElse(List.of());
		} catch (InvalidSetting broken) {
			return List.of();
		}
	}
}
