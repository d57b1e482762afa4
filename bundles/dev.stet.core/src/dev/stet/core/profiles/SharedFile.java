package dev.stet.core.profiles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Globs;
import dev.stet.core.disk.Names;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;

/**
 * A {@code stet.properties}: the settings that a team commits. What it names outranks any {@code .settings} folder.
 *
 * @param values all its keys, which are known to be usable
 */
public record SharedFile(Path path, Map<String, String> values) {
	public static final String NAME = "stet.properties";

	public static final String PROFILE      = "profile";
	public static final String PROFILE_NAME = "profile-name";
	public static final String SOURCE       = "source";
	public static final String EXCLUDE      = "exclude";

	private static final List<String> OWN_KEYS = List.of(PROFILE, PROFILE_NAME, SOURCE, EXCLUDE);

	/** The nearest at or above a place, without reading it. */
	public static Optional<Path> locate(Path place) {
		for (Path folder = place.toAbsolutePath().normalize(); folder != null; folder = folder.getParent()) {
			if (folder.resolve(NAME).toFile().isFile()) {
				return Optional.of(folder.resolve(NAME));
			}
		}
		return Optional.empty();
	}

	/** @throws InvalidSetting naming the file and the key */
	public static Optional<SharedFile> nearest(Path place) {
		return locate(place).map(SharedFile::read);
	}

	/** @throws InvalidSetting naming the file and the key */
	public static SharedFile read(Path path) {
		SharedFile file = new SharedFile(path, valuesIn(path));
		file.check();
		return file;
	}

	/** Not yet checked. */
	static Map<String, String> valuesIn(Path path) {
		Map<String, String> values = new LinkedHashMap<>();
		try {
			byte[] bytes = Files.readAllBytes(path);
			TypedProperties.entries(new String(bytes, TypedProperties.charsetOf(bytes))).stream()
					.filter(entry -> !entry.key().isEmpty()).forEach(entry -> values.put(entry.key(), entry.value()));
		} catch (IOException e) {
			throw new InvalidSetting(String.valueOf(FileError.of(path, "read", e).getMessage()), path);
		}
		return values;
	}

	private void check() {
		Set<String> known = new LinkedHashSet<>(OWN_KEYS);
		known.addAll(SettingsFormat.write(Settings.DEFAULTS).keySet());
		try {
			settings().keySet().stream().filter(key -> !known.contains(key)).findFirst().ifPresent(key -> {
				throw SettingsFormat.unknown(key, known);
			});
			SettingsFormat.read(settings());
		} catch (InvalidSetting e) {
			throw fault(String.valueOf(e.getMessage()));
		}
		if (values.containsKey(PROFILE_NAME) && !values.containsKey(PROFILE)) {
			throw fault(PROFILE_NAME + ": needs the key " + PROFILE);
		} else if ("".equals(values.get(PROFILE))) {
			throw fault(PROFILE + ": must not be empty");
		}
		profilePath();
		level();
		value(EXCLUDE, list -> new Globs(Exclusions.globsIn(list)));
	}

	public Path folder() {
		return path.resolve("..").normalize();
	}

	/** Those of its keys that {@code dev.stet.prefs} has too. */
	public Map<String, String> settings() {
		Map<String, String> settings = new LinkedHashMap<>(values);
		settings.keySet().removeAll(OWN_KEYS);
		settings.remove(SettingsFormat.ECLIPSE_VERSION_KEY);
		return settings;
	}

	/** The stored settings, with its own in their place. */
	public Map<String, String> outranking(Map<String, String> stored) {
		Map<String, String> both = new LinkedHashMap<>(stored);
		both.putAll(settings());
		return both;
	}

	/** Whether it says how to format, and not only what. */
	public boolean namesAStyle() {
		return values.containsKey(PROFILE) || !settings().isEmpty();
	}

	public Optional<Path> profilePath() {
		return value(PROFILE, name -> folder().resolve(name).normalize());
	}

	/** @throws InvalidSetting naming this file and the profile, if that cannot be used */
	public Optional<ProfileFile> readProfile() {
		return value(PROFILE, name -> {
			ProfileFile profile = ProfileFile.read(profilePath().orElseThrow(), values.get(PROFILE_NAME));
			profile.tryOut();
			return profile;
		});
	}

	public Optional<String> level() {
		return value(SOURCE, SourceLevel::require);
	}

	private <T> Optional<T> value(String key, Function<String, T> reader) {
		try {
			return Optional.ofNullable(values.get(key)).map(reader);
		} catch (IllegalArgumentException | FileError e) {
			throw fault(key + ": " + e.getMessage());
		}
	}

	private InvalidSetting fault(String cause) {
		return new InvalidSetting(Names.forMessage(path) + ": " + Names.printable(cause), path);
	}
}
