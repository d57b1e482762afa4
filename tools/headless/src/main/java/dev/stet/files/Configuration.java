package dev.stet.files;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.engine.Engine;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.source.Profile;

/**
 * Finds what Eclipse would use for a file, in the nearest {@code .settings} folder, and lays the user's choices over
 * it.
 */
public final class Configuration {
	private static final String FOLDER = ".settings";

	/** What one {@code .settings} folder comes to. */
	private record Project(Engine engine, Map<String, String> encodings) {
	}

	private final @Nullable ProfileFile profile;
	private final Map<String, String> overrides;
	private final @Nullable Charset encoding;
	private final Map<Path, Project> projects = new ConcurrentHashMap<>();

	/**
	 * @param profile   replaces the projects' formatter profiles
	 * @param overrides Stet settings that outrank the projects'
	 * @param encoding  outranks the projects' encodings
	 * @throws InvalidSetting if an override is unknown or unusable
	 */
	public Configuration(@Nullable ProfileFile profile, Map<String, String> overrides, @Nullable Charset encoding) {
		SettingsFormat.read(overrides);
		this.profile = profile;
		this.overrides = Map.copyOf(overrides);
		this.encoding = encoding;
	}

	Engine engine(Path file) {
		return project(root(file)).engine();
	}

	/** Null if nothing declares it. */
	@Nullable
	Charset encoding(Path file) {
		if (encoding != null) {
			return encoding;
		}
		Path root = root(file);
		Map<String, String> encodings = project(root).encodings();
		String name = encodings.getOrDefault("<project>", "");
		StringBuilder key = new StringBuilder();
		for (Path segment : root.relativize(file.toAbsolutePath().normalize())) {
			name = encodings.getOrDefault(key.append('/').append(segment).toString(), name);
		}
		try {
			return name.isEmpty() ? null : Charset.forName(name);
		} catch (IllegalArgumentException e) {
			throw new FileError(resourcePreferences(root), 0, "unknown encoding '" + name + "'", e);
		}
	}

	/** The folder that holds the nearest settings, else the top of the file system. */
	private static Path root(Path file) {
		Path folder = file.toAbsolutePath().normalize();
		while (folder.getParent() != null && !Files.isDirectory(folder.resolve(FOLDER))) {
			folder = folder.getParent();
		}
		return folder;
	}

	private Project project(Path root) {
		return projects.computeIfAbsent(root, unused -> new Project(newEngine(root.resolve(FOLDER)),
				PreferenceFile.select(PreferenceFile.readIfPresent(resourcePreferences(root)), "encoding/", true)));
	}

	private static Path resourcePreferences(Path root) {
		return root.resolve(FOLDER).resolve("org.eclipse.core.resources.prefs");
	}

	private Engine newEngine(Path folder) {
		ProfileFile chosen = profile;
		Path jdtFile = folder.resolve("org.eclipse.jdt.core.prefs");
		Map<String, String> own = new HashMap<>(PreferenceFile.readIfPresent(jdtFile));
		if (chosen != null) {
			own.keySet().removeIf(key -> key.startsWith(ProfileFile.FORMATTER_KEYS));
			own.putAll(chosen.jdtOptions());
		}
		ProfileFile.check(jdtFile, own);
		Map<String, String> options = Profile.builtInOptions();
		options.putAll(own);

		Path stetFile = folder.resolve(SettingsFormat.QUALIFIER + ".prefs");
		Map<String, String> values = new HashMap<>(PreferenceFile.readIfPresent(stetFile));
		if (values.isEmpty() && chosen != null) {
			values.putAll(chosen.stetValues());
			stetFile = chosen.file();
		}
		values.putAll(overrides);
		try {
			return new Engine(new Profile(options), List.of(SettingsFormat.read(values)));
		} catch (InvalidSetting e) {
			throw new FileError(stetFile, 0, String.valueOf(e.getMessage()), e);
		}
	}
}
