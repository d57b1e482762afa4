package dev.stet.core.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
	public static final String SKIP_IGNORED = "skip-ignored";

	private static final List<String> OWN_KEYS = List.of(PROFILE, PROFILE_NAME, SOURCE, EXCLUDE, SKIP_IGNORED);
	/** The commas in {@code *.{a,b}} belong to the glob. */
	private static final Pattern GLOB = Pattern.compile("(?:\\{[^}]*+}|[^,])++");
	private static final Pattern REMARK = Pattern.compile("\\s#(?:\\s.*)?$");

	/** @throws InvalidSetting naming the file and the key */
	static SharedFile parse(Path path, byte[] bytes) {
		SharedFile file = new SharedFile(path, valuesIn(bytes));
		file.check();
		return file;
	}

	/** The globs that can be used, whatever else is wrong in the file. */
	static Globs exclusionsIn(byte[] bytes) {
		return new Globs(globsIn(valuesIn(bytes).getOrDefault(EXCLUDE, "")).stream().filter(Globs::isValid).toList());
	}

	/**
	 * The globs in a value. One with quotes, a semicolon or a remark also counts as it was meant, since a name may have
	 * those too.
	 */
	private static List<String> globsIn(String value) {
		List<String> globs = new ArrayList<>();
		GLOB.matcher(REMARK.matcher(value).replaceFirst("")).results().map(glob -> glob.group().strip())
				.forEach(written -> {
					globs.add(written);
					Stream.of(written.replaceFirst("\\s#.*", "").split(";"))
							.forEach(meant -> globs.add(meant.strip().replaceAll("^[\"']|[\"']$", "")));
				});
		return globs.stream().filter(glob -> !glob.isEmpty()).distinct().toList();
	}

	private static Map<String, String> valuesIn(byte[] bytes) {
		Map<String, String> values = new LinkedHashMap<>();
		TypedProperties.entries(new String(bytes, TypedProperties.charsetOf(bytes))).stream()
				.filter(entry -> !entry.key().isEmpty()).forEach(entry -> values.put(entry.key(), entry.value()));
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
		skipsIgnored();
		value(EXCLUDE, list -> new Globs(globsIn(list)));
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

	/** Whether it says how to format, and not only what. */
	public boolean namesAStyle() {
		return values.containsKey(PROFILE) || !settings().isEmpty();
	}

	public Optional<Path> profilePath() {
		return value(PROFILE, name -> folder().resolve(name).normalize());
	}

	public Optional<String> level() {
		return value(SOURCE, SourceLevel::require);
	}

	/** Whether a walk through folders leaves out what git ignores. */
	public boolean skipsIgnored() {
		return value(SKIP_IGNORED, flag -> {
			if (!flag.matches("(?i)true|false")) {
				throw new IllegalArgumentException("'" + flag + "' is not one of true, false");
			}
			return Boolean.valueOf(flag);
		}).orElse(false);
	}

	/** @throws InvalidSetting naming this file and the key, if the reader cannot use the value */
	<T> Optional<T> value(String key, Function<String, T> reader) {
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
