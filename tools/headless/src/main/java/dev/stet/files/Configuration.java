package dev.stet.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.config.Choices;
import dev.stet.core.config.Found;
import dev.stet.core.config.Migration;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.config.Resolver;
import dev.stet.core.config.SettingsFiles;
import dev.stet.core.disk.Disk;
import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;
import dev.stet.core.facade.Stet;
import dev.stet.core.settings.PreferenceFile;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;

/** The settings of one run over many files. It reads each settings file once, and prepares one engine for a folder. */
public final class Configuration {
	/** @param fingerprint changes with any option, setting or source level */
	record Prepared(Stet stet, String fingerprint, Optional<ProfileFile> profile) {
	}

	private final Choices choices;
	private final @Nullable Charset encoding;
	private final Consumer<String> warnings;
	private final SettingsFiles files;
	private final Map<Path, Prepared> byFolder = new ConcurrentHashMap<>();
	private final Map<List<String>, Prepared> byOrigins = new ConcurrentHashMap<>();
	private final Map<Path, Optional<FileError>> faults = new ConcurrentHashMap<>();

	/**
	 * @param encoding outranks the projects' encodings
	 * @param warnings is called on any thread
	 */
	public Configuration(Choices choices, @Nullable Charset encoding, Consumer<String> warnings) {
		this.choices = choices;
		this.encoding = encoding;
		this.warnings = warnings;
		files = new SettingsFiles(Disk.once(), warnings);
		ProfileFile chosen = choices.profile();
		if (chosen != null) {
			chosen.warning().ifPresent(warnings);
		}
	}

	/** The same, but with Eclipse's built-in profile for every file. */
	public Configuration withoutProfile() {
		ProfileFile builtIn = new ProfileFile(Path.of(""), Profile.builtInOptions(), Migration.CURRENT, Map.of(),
				false);
		return new Configuration(new Choices(builtIn, choices.overrides(), choices.level(), choices.buildLevel()),
				encoding, warnings);
	}

	public Choices choices() {
		return choices;
	}

	public Resolver at(Path place) {
		return new Resolver(List.of(place), choices, files);
	}

	public boolean excludes(Path file) {
		return at(file).excludedBy().isPresent();
	}

	public void warn(String message) {
		warnings.accept(message);
	}

	Prepared prepared(Path file) {
		return byFolder.computeIfAbsent(file.toAbsolutePath().normalize().resolve("..").normalize(), folder -> {
			Resolver resolver = at(folder);
			Found<Profile> profile = resolver.profile();
			Found<Settings> settings = resolver.settings();
			return byOrigins.computeIfAbsent(
					List.of(profile.origin(), profile.value().sourceLevel(), settings.origin()), unused -> {
						String all = profile.value() + "\n" + SettingsFormat.write(settings.value());
						return new Prepared(new Stet(profile.value(), List.of(settings.value())),
								UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8)).toString(),
								resolver.profileFile());
					});
		});
	}

	/** The profile, source level, encoding and Stet settings of a file, each with its origin. */
	List<String> describe(Path file, Found<String> used) {
		Resolver resolver = at(file);
		Found<Profile> profile = resolver.profile();
		Found<String> level = resolver.level();
		Found<Settings> settings = resolver.settings();
		String style = "%s, indentation %s, width %s".formatted(profile.value().text("tabulation.char", ""),
				profile.value().indentWidth(), profile.value().margin());
		List<String> lines = new ArrayList<>(List.of(
				line("profile", style, profile.origin()),
				line("source level", level.value(), level.origin()),
				line("encoding", used.value(), used.origin()),
				line("Stet", "settings", settings.origin())));
		SettingsFormat.write(settings.value())
				.forEach((key, value) -> lines.add(Names.printable("  " + key + "=" + value)
						+ (choices.overrides().containsKey(key) ? " (" + Choices.CHOSEN + ")" : "")));
		resolver.excludedBy().ifPresent(shared -> lines.add(line("excluded", "yes", Names.forMessage(shared))));
		return lines;
	}

	private static String line(String name, String value, String origin) {
		return "%-13s %s (%s)".formatted(name, Names.printable(value), origin);
	}

	/** @throws FileError naming the file's profile, if JDT cannot format with it */
	void tryProfileOf(Path file) {
		prepared(file).profile().ifPresent(profile -> faults.computeIfAbsent(profile.file(), unused -> {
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
		return changing.stream().filter(file -> prepared(file).profile().isEmpty()).findFirst()
				.map(unused -> "no formatter profile was found, so Eclipse's built-in one is used; "
						+ "\"stet init FOLDER\" sets up one that fits your code");
	}

	/** Empty if nothing declares it. */
	Optional<Found<Charset>> encoding(Path file) {
		Charset chosen = encoding;
		if (chosen != null) {
			return Optional.of(new Found<>(chosen, Choices.CHOSEN));
		}
		Path absolute = file.toAbsolutePath().normalize();
		for (Path root = absolute.getParent(); root != null; root = root.getParent()) {
			Path stored = root.resolve(PreferenceFile.FOLDER).resolve("org.eclipse.core.resources.prefs");
			String name = encodingIn(files.preferences(stored), root.relativize(absolute));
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
}
