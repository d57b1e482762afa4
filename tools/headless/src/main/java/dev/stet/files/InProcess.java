package dev.stet.files;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.config.Choices;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.disk.Disk;
import dev.stet.core.disk.FileError;

/** Formats texts for a host that has a class loader of its own, and so can pass only the JDK's types. */
public final class InProcess {
	private final Configuration configuration;

	public InProcess(@Nullable Path profile, @Nullable String profileName, Map<String, String> overrides,
			@Nullable String level, Consumer<String> warnings) {
		configuration = new Configuration(
				new Choices(profile == null ? null : ProfileFile.read(profile, profileName, Disk.NOW), overrides, level,
						null),
				StandardCharsets.UTF_8, warnings);
	}

	/** @throws FileError if the text cannot be formatted */
	public String format(Path file, String text) {
		return configuration.excludes(file) ? text : new String(
				SourceFile.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), file, configuration)
						.format(List.of()),
				StandardCharsets.UTF_8);
	}

	/** The files whose change could change how the sources in some folders are formatted. */
	public List<Path> watched(List<Path> folders) {
		return folders.stream().flatMap(folder -> configuration.at(folder).watched()).distinct().toList();
	}
}
