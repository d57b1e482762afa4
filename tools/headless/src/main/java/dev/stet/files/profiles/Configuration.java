package dev.stet.files.profiles;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;
import dev.stet.core.engine.Engine;
import dev.stet.core.profiles.Exclusions;
import dev.stet.core.profiles.Migration;
import dev.stet.core.profiles.PreferenceFile;
import dev.stet.core.profiles.ProfileFile;
import dev.stet.core.profiles.SharedFile;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFile;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.source.Profile;

/**
 * Finds what Eclipse would use for a file, and lays the user's choices over it. Each thing comes from
 * {@code stet.properties}, or else from the nearest {@code .settings} folder that has it, since m2e gives every module
 * such a folder with only some of them.
 */
public final class Configuration {
	private static final String CHOSEN = "chosen for this run";

	/** All that decides how the files of a folder are formatted. */
	private record Setup(Found<Map<String, String>> profile, Found<String> level, Found<Map<String, String>> settings) {
	}

	private record Prepared(Engine engine, String fingerprint) {
	}

	private final Choices choices;
	private final Exclusions exclusions = new Exclusions();
	private final Consumer<String> warnings;
	private final Map<Path, Map<String, String>> preferences = new ConcurrentHashMap<>();
	private final Map<Path, ProfileFile> profiles = new ConcurrentHashMap<>();
	private final Map<Path, Optional<SharedFile>> sharedByFolder = new ConcurrentHashMap<>();
	private final Map<Path, Optional<ProfileFile>> sharedProfiles = new ConcurrentHashMap<>();
	private final Map<Path, Optional<FileError>> faults = new ConcurrentHashMap<>();
	private final Map<Path, Prepared> byFolder = new ConcurrentHashMap<>();
	private final Map<List<String>, Prepared> byOrigins = new ConcurrentHashMap<>();

	/** @param warnings is called on any thread */
	public Configuration(Choices choices, Consumer<String> warnings) {
		this.choices = choices;
		this.warnings = warnings;
		ProfileFile chosen = choices.profile();
		if (chosen != null) {
			chosen.warning().ifPresent(warnings);
		}
	}

	/** The same, but with Eclipse's built-in profile for every file. */
	public Configuration withoutProfile() {
		ProfileFile builtIn = new ProfileFile(Path.of(""), Profile.builtInOptions(), Migration.CURRENT, Map.of(),
				false);
		return new Configuration(
				new Choices(builtIn, choices.overrides(), choices.encoding(), choices.level(), choices.buildLevel()),
				warnings);
	}

	public void warn(String message) {
		warnings.accept(message);
	}

	public Engine engine(Path file) {
		return prepared(file).engine();
	}

	/** Changes with any option, setting or source level of the file. */
	public String fingerprint(Path file) {
		return prepared(file).fingerprint();
	}

	private Prepared prepared(Path file) {
		return byFolder.computeIfAbsent(file.toAbsolutePath().normalize().resolve("..").normalize(), folder -> {
			Setup setup = setup(folder);
			return byOrigins.computeIfAbsent(
					List.of(setup.profile().origin(), setup.level().origin(), setup.settings().origin()), unused -> {
						Map<String, String> options = new HashMap<>(setup.profile().value());
						options.put(JavaCore.COMPILER_SOURCE, setup.level().value());
						Settings settings = settingsOf(setup);
						String all = new TreeMap<>(options) + "\n" + SettingsFormat.write(settings);
						return new Prepared(new Engine(new Profile(options), List.of(settings)),
								UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8)).toString());
					});
		});
	}

	/** The profile, source level, encoding and Stet settings of a file, each with its origin. */
	public List<String> describe(Path file, Found<String> encoding) {
		Setup setup = setup(file.toAbsolutePath().normalize());
		Profile profile = new Profile(setup.profile().value());
		List<String> lines = new ArrayList<>(List.of(
				line("profile", "%s, indentation %s, width %s".formatted(profile.text("tabulation.char", ""), profile.indentWidth(), profile.margin()), setup.profile().origin()),
				line("source level", setup.level().value(), setup.level().origin()),
				line("encoding", encoding.value(), encoding.origin()),
				line("Stet", "settings", setup.settings().origin())));
		SettingsFormat.write(settingsOf(setup))
				.forEach((key, value) -> lines.add(Names.printable("  " + key + "=" + value)
						+ (choices.overrides().containsKey(key) ? " (" + CHOSEN + ")" : "")));
		exclusions.excluding(file).ifPresent(shared -> lines.add(line("excluded", "yes", Names.forMessage(shared))));
		return lines;
	}

	private static String line(String name, String value, String origin) {
		return "%-13s %s (%s)".formatted(name, Names.printable(value), origin);
	}

	private Setup setup(Path place) {
		return new Setup(profile(place), level(place), settings(place));
	}

	/** The nearest at or above a file or folder. */
	public Optional<SharedFile> shared(Path place) {
		Path absolute = place.toAbsolutePath().normalize();
		Path folder = Files.isDirectory(absolute) ? absolute : absolute.resolve("..").normalize();
		return sharedByFolder.computeIfAbsent(folder, unused -> reading(() -> SharedFile.nearest(folder)));
	}

	public boolean excludes(Path file) {
		return exclusions.excluding(file).isPresent();
	}

	private static <T> T reading(Supplier<T> settings) {
		try {
			return settings.get();
		} catch (InvalidSetting e) {
			throw new FileError(e);
		}
	}

	/** The profile that {@code stet.properties} names. */
	public Optional<ProfileFile> sharedProfile(Path place) {
		return shared(place).flatMap(shared -> sharedProfiles.computeIfAbsent(shared.path(), unused -> {
			Optional<ProfileFile> profile = reading(shared::readProfile);
			profile.flatMap(ProfileFile::warning).ifPresent(warnings);
			return profile;
		}));
	}

	/** The profile of the nearest {@code .settings} folder that has one. */
	public Optional<ProfileFile> storedProfile(Path place) {
		return nearest(place.toAbsolutePath().normalize(), ProfileFile.PROJECT_FILE,
				key -> key.startsWith(ProfileFile.FORMATTER_KEYS)).map(this::projectProfile);
	}

	private Optional<ProfileFile> profileFile(Path place) {
		ProfileFile chosen = choices.profile();
		return chosen != null ? Optional.of(chosen) : sharedProfile(place).or(() -> storedProfile(place));
	}

	/** @throws FileError naming the file's profile, if JDT cannot format with it */
	public void tryProfileOf(Path file) {
		profileFile(file).ifPresent(profile -> faults.computeIfAbsent(profile.file(), unused -> {
			try {
				profile.tryOut();
				return Optional.empty();
			} catch (FileError e) {
				return Optional.of(e);
			}
		}).ifPresent(fault -> {
			throw fault;
		}));
	}

	/** What to tell a user once some files would change, if that is for want of a profile. */
	public Optional<String> adviceOn(List<Path> changing) {
		return changing.stream().filter(file -> profileFile(file).isEmpty()).findFirst().map(
				unused -> "no formatter profile was found, so Eclipse's built-in one is used; \"stet init FOLDER\" sets up one that fits your code");
	}

	private Found<Map<String, String>> profile(Path place) {
		String naming = shared(place).filter(shared -> choices.profile() == null && shared.profilePath().isPresent())
				.map(shared -> ", named in " + Names.forMessage(shared.path())).orElse("");
		return profileFile(place)
				.map(profile -> new Found<>(profile.jdtOptions(), Names.forMessage(profile.file()) + naming
						+ (profile.version() < Migration.CURRENT ? ", migrated from version " + profile.version() : "")))
				.orElseGet(() -> new Found<>(Profile.builtInOptions(), "Eclipse's built-in profile"));
	}

	private ProfileFile projectProfile(Path file) {
		return profiles.computeIfAbsent(file, unused -> {
			ProfileFile profile = ProfileFile.read(file, null);
			profile.warning().ifPresent(warnings);
			return profile;
		});
	}

	public Found<String> level(Path place) {
		String chosen = choices.level();
		String ofBuild = choices.buildLevel();
		return chosen != null ? new Found<>(chosen, CHOSEN)
				: shared(place).flatMap(shared -> shared.level().map(level -> Found.in(shared.path(), level)))
						.or(() -> nearest(place, ProfileFile.PROJECT_FILE, JavaCore.COMPILER_SOURCE::equals)
						.map(file -> Found.in(file, read(file).getOrDefault(JavaCore.COMPILER_SOURCE, ""))))
						.orElseGet(() -> ofBuild != null ? new Found<>(ofBuild, "the build's compiler")
								: new Found<>(JavaCore.latestSupportedJavaVersion(), "the newest that this JDT knows"));
	}

	private Found<Map<String, String>> settings(Path place) {
		Found<Map<String, String>> stored = storedSettings(place);
		return shared(place).filter(shared -> !shared.settings().isEmpty())
				.map(shared -> new Found<>(shared.outranking(stored.value()),
						Names.forMessage(shared.path()) + (stored.value().isEmpty() ? "" : ", then " + stored.origin())))
				.orElse(stored);
	}

	private Found<Map<String, String>> storedSettings(Path place) {
		return reading(() -> SettingsFile.nearest(place)).map(file -> Found.in(file.path(), file.values()))
				.or(() -> profileFile(place).filter(profile -> !profile.stetValues().isEmpty())
						.map(profile -> Found.in(profile.file(), profile.stetValues())))
				.orElseGet(() -> new Found<>(Map.of(), "the defaults"));
	}

	private Settings settingsOf(Setup setup) {
		Map<String, String> values = new HashMap<>(setup.settings().value());
		values.putAll(choices.overrides());
		try {
			return SettingsFormat.read(values);
		} catch (InvalidSetting e) {
			throw new FileError(new InvalidSetting(setup.settings().origin() + ": " + e.getMessage()));
		}
	}

	/** Empty if nothing declares it. */
	public Optional<Found<Charset>> encoding(Path file) {
		Charset chosen = choices.encoding();
		if (chosen != null) {
			return Optional.of(new Found<>(chosen, CHOSEN));
		}
		Path absolute = file.toAbsolutePath().normalize();
		for (Path root = absolute.getParent(); root != null; root = root.getParent()) {
			Path stored = root.resolve(SettingsFile.FOLDER).resolve("org.eclipse.core.resources.prefs");
			String name = encodingIn(read(stored), root.relativize(absolute));
			try {
				if (!name.isEmpty()) {
					return Optional.of(Found.in(stored, Charset.forName(name)));
				}
			} catch (IllegalArgumentException e) {
				throw new FileError(stored, 0, "unknown encoding '" + name + "'", e);
			}
		}
		return Optional.empty();
	}

	/** A path of one name is stored after one slash, and a longer one after two. */
	private static String encodingIn(Map<String, String> stored, Path relative) {
		String name = stored.getOrDefault("encoding/<project>", "");
		for (int length = 1; length <= relative.getNameCount() && !stored.isEmpty(); length++) {
			String path = Names.of(relative.subpath(0, length));
			name = stored.getOrDefault("encoding//" + path, stored.getOrDefault("encoding/" + path, name));
		}
		return name;
	}

	private Optional<Path> nearest(Path place, String name, Predicate<String> wantedKey) {
		for (Path folder = place; folder != null; folder = folder.getParent()) {
			Path file = folder.resolve(SettingsFile.FOLDER).resolve(name);
			if (read(file).keySet().stream().anyMatch(wantedKey)) {
				return Optional.of(file);
			}
		}
		return Optional.empty();
	}

	private Map<String, String> read(Path file) {
		return preferences.computeIfAbsent(file, PreferenceFile::readIfPresent);
	}
}
