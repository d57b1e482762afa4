package dev.stet.core.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.disk.Names;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.PreferenceFile;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;

/**
 * Decides what is in force for a file or folder, in every host. Each thing comes from the user's choices, or else from
 * the nearest {@code stet.properties}, or else from the nearest {@code .settings} folder that has it. (m2e gives every
 * module such a folder with only some of them.) A method reads only what it needs, and throws an {@link InvalidSetting}
 * if that cannot be used.
 *
 * @param places the file or folder, and then further folders whose settings count if it finds none
 */
public record Resolver(List<Path> places, Choices choices, SettingsFiles files) {
	private static final Found<Map<String, String>> DEFAULTS = new Found<>(Map.of(), "the defaults");

	public Resolver {
		places = places.stream().map(place -> place.toAbsolutePath().normalize()).toList();
	}

	/** The nearest {@code stet.properties}, even if it is broken. */
	public Optional<Path> sharedPath() {
		return folders().map(folder -> folder.resolve(SharedFile.NAME)).filter(files::has).findFirst();
	}

	public Optional<SharedFile> shared() {
		return sharedPath().flatMap(files::shared);
	}

	/** The profile that {@code stet.properties} names. */
	public Optional<ProfileFile> sharedProfile() {
		return shared().flatMap(files::profileOf);
	}

	/** The profile of the nearest {@code .settings} folder that has one. */
	public Optional<ProfileFile> storedProfile() {
		return stored(folders(), ProfileFile.PROJECT_FILE, key -> key.startsWith(ProfileFile.FORMATTER_KEYS))
				.map(files::storedProfile);
	}

	private Optional<ProfileFile> namedProfile() {
		ProfileFile chosen = choices.profile();
		return chosen != null ? Optional.of(chosen) : sharedProfile();
	}

	/** Empty if Eclipse's built-in profile is in force. */
	public Optional<ProfileFile> profileFile() {
		return namedProfile().or(this::storedProfile);
	}

	/** The profile, at the source level. */
	public Found<Profile> profile() {
		String level = level().value();
		String naming = shared().filter(shared -> choices.profile() == null && shared.profilePath().isPresent())
				.map(shared -> ", named in " + Names.forMessage(shared.path())).orElse("");
		return profileFile()
				.map(file -> new Found<>(files.atLevel(file, level), Names.forMessage(file.file()) + naming
						+ (file.version() < Migration.CURRENT ? ", migrated from version " + file.version() : "")))
				.orElseGet(() -> new Found<>(files.builtIn(level), "Eclipse's built-in profile"));
	}

	/** The same inside Eclipse, where JDT has read the stored profile and level, and passes them. */
	public Profile profile(Profile passed) {
		String level = namedLevel().map(Found::value).orElse(passed.sourceLevel());
		return namedProfile().map(file -> files.atLevel(file, level))
				.orElseGet(() -> level.equals(passed.sourceLevel()) ? passed : passed.withLevel(level));
	}

	private Optional<Found<String>> namedLevel() {
		String chosen = choices.level();
		return chosen != null ? Optional.of(new Found<>(chosen, Choices.CHOSEN))
				: shared().flatMap(shared -> shared.level().map(level -> Found.in(shared.path(), level)));
	}

	public Found<String> level() {
		String ofBuild = choices.buildLevel();
		return namedLevel()
				.or(() -> stored(folders(), ProfileFile.PROJECT_FILE, JavaCore.COMPILER_SOURCE::equals).map(
						file -> Found.in(file, files.preferences(file).getOrDefault(JavaCore.COMPILER_SOURCE, ""))))
				.orElseGet(() -> ofBuild != null ? new Found<>(ofBuild, "the build's compiler")
						: new Found<>(JavaCore.latestSupportedJavaVersion(), "the newest that this JDT knows"));
	}

	public Found<Settings> settings() {
		return settings(() -> DEFAULTS);
	}

	/** @param ofHost gives the host's own settings, which count if no file says how to format */
	public Found<Settings> settings(Supplier<Found<Map<String, String>>> ofHost) {
		Found<Map<String, String>> below = storedSettings().or(this::settingsWithProfile).orElseGet(ofHost);
		Map<String, String> values = new LinkedHashMap<>(below.value());
		String origin = below.origin();
		Optional<SharedFile> shared = shared().filter(file -> !file.settings().isEmpty());
		if (shared.isPresent()) {
			origin = Names.forMessage(shared.get().path()) + (values.isEmpty() ? "" : ", then " + origin);
			values.putAll(shared.get().settings());
		}
		values.putAll(choices.overrides());
		try {
			return new Found<>(SettingsFormat.read(values), origin);
		} catch (InvalidSetting e) {
			// The shared file and the choices were checked on reading.
			throw new InvalidSetting(
					Names.printable((below.value().isEmpty() ? origin : below.origin()) + ": " + e.getMessage()),
					below.file());
		}
	}

	/** Those of the nearest {@code .settings} folder that has any, not yet checked. */
	public Optional<Found<Map<String, String>>> storedSettings() {
		return settingsIn(folders());
	}

	/** Those that a folder would get without its own {@code .settings}. Empty if they are the host's. */
	public Optional<Found<Map<String, String>>> inheritedSettings() {
		return settingsIn(folders().filter(folder -> !places.contains(folder))).or(this::settingsWithProfile);
	}

	private Optional<Found<Map<String, String>>> settingsIn(Stream<Path> folders) {
		return stored(folders, PreferenceFile.OF_STET, key -> !key.equals(SettingsFormat.ECLIPSE_VERSION_KEY))
				.map(file -> Found.in(file, files.preferences(file)));
	}

	/** Exported preferences may hold some. A team's style never mixes with the settings of one workspace. */
	private Optional<Found<Map<String, String>>> settingsWithProfile() {
		return namedProfile().filter(profile -> !profile.stetValues().isEmpty())
				.map(profile -> Found.in(profile.file(), profile.stetValues()))
				.or(() -> shared().filter(SharedFile::namesAStyle).map(unused -> DEFAULTS));
	}

	/**
	 * The {@code stet.properties} that excludes the file, under its own name or under the one that a link leads to. The
	 * exclusions of all those above it add up.
	 */
	public Optional<Path> excludedBy() {
		return places.stream().limit(1).flatMap(file -> Stream.of(file, realPathOf(file))).distinct()
				.flatMap(name -> upFrom(name).skip(1).filter(folder -> excludes(folder, name)))
				.map(folder -> folder.resolve(SharedFile.NAME)).findFirst();
	}

	/** The globs see only the names below their file's folder. A slash at the start of one stands for that folder. */
	private boolean excludes(Path folder, Path name) {
		return files.exclusions(folder.resolve(SharedFile.NAME))
				.filter(globs -> globs.matches(Path.of("/").resolve(folder.relativize(name)))).isPresent();
	}

	/** The path itself if there is no such file. */
	private static Path realPathOf(Path file) {
		try {
			return file.toRealPath();
		} catch (IOException missing) {
			return file;
		}
	}

	/** The files whose change could change any of the answers. Most of them do not exist. */
	public Stream<Path> watched() {
		Stream<Path> nearby = folders().flatMap(folder -> Stream.concat(
				Stream.of(folder.resolve(SharedFile.NAME), inSettings(folder, PreferenceFile.OF_STET)),
				ProfileFile.inputs(inSettings(folder, ProfileFile.PROJECT_FILE)).stream()));
		ProfileFile chosen = choices.profile();
		try {
			Optional<Path> profile = chosen != null ? Optional.of(chosen.file())
					: shared().flatMap(SharedFile::profilePath);
			return Stream.concat(nearby, profile.stream().flatMap(file -> ProfileFile.inputs(file).stream()));
		} catch (InvalidSetting reportedOnFormatting) {
			return nearby;
		}
	}

	/** The nearest file of this name in a {@code .settings} folder that has a wanted key. */
	private Optional<Path> stored(Stream<Path> folders, String name, Predicate<String> wanted) {
		return folders.map(folder -> inSettings(folder, name))
				.filter(file -> files.preferences(file).keySet().stream().anyMatch(wanted)).findFirst();
	}

	private static Path inSettings(Path folder, String name) {
		return folder.resolve(PreferenceFile.FOLDER).resolve(name);
	}

	private Stream<Path> folders() {
		return places.stream().flatMap(Resolver::upFrom).distinct();
	}

	private static Stream<Path> upFrom(Path place) {
		List<Path> folders = new ArrayList<>();
		for (Path folder = place; folder != null; folder = folder.getParent()) {
			folders.add(folder);
		}
		return folders.stream();
	}
}
