package dev.stet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

import dev.stet.cli.init.writing.SettingsFolder;
import dev.stet.cli.init.writing.SharedFolder;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.config.Resolver;
import dev.stet.core.config.SharedFile;
import dev.stet.core.config.SourceLevel;
import dev.stet.core.disk.Names;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.files.git.WorkTree;

/** What {@code init} writes so that a clone without {@code .settings} formats alike. */
record Sharing(Path path, Resolver resolver) {
	/** @param asked whether the user wants the file, whatever git does */
	boolean isNeeded(TeamProfile profile, boolean asked) {
		if (asked || Files.exists(new SharedFolder(path).file())) {
			return true;
		}
		// A module needs a file of its own only to outrank the one above it.
		return resolver.sharedProfile().map(above -> !profile.isSameAs(above))
				.orElseGet(() -> new WorkTree(path).ignores(new SettingsFolder(path, resolver).coreFile()));
	}

	/** The file of the profile, if a clone has it. */
	Optional<Path> inRepository(TeamProfile profile) {
		WorkTree tree = new WorkTree(path);
		return profile.file().map(ProfileFile::file)
				.filter(file -> isNamedAlready(file) || Names.last(file).endsWith(".xml")
						&& file.toAbsolutePath().normalize().startsWith(tree.top()) && !tree.ignores(file));
	}

	private boolean isNamedAlready(Path profile) {
		return resolver.shared().flatMap(SharedFile::profilePath)
				.equals(Optional.of(profile.toAbsolutePath().normalize()));
	}

	/**
	 * @param more     Stet settings, for the keys that are not set yet
	 * @param excludes those of a new file
	 */
	Map<Path, byte[]> files(TeamProfile profile, Optional<String> level, Map<String, String> more,
			List<String> excludes) {
		SharedFolder folder = new SharedFolder(path);
		Optional<Path> committed = inRepository(profile);
		// The new file hides the one above it, and so takes over its values. Exclusions add up by themselves.
		Map<String, String> values = new LinkedHashMap<>(resolver.shared().map(SharedFile::values).orElse(Map.of()));
		if (!Files.exists(folder.file()) || committed.filter(this::isNamedAlready).isEmpty()) {
			values.put(SharedFile.PROFILE, folder.nameOf(committed.orElse(folder.export())));
			values.remove(SharedFile.PROFILE_NAME);
			committed.flatMap(file -> profile.name()).ifPresent(name -> values.put(SharedFile.PROFILE_NAME, name));
		}
		level.filter(stated -> !SourceLevel.spelt(values.getOrDefault(SharedFile.SOURCE, "")).equals(level))
				.ifPresent(stated -> values.put(SharedFile.SOURCE, stated));
		if (!Files.exists(folder.file())) {
			values.putIfAbsent(SharedFile.SKIP_IGNORED, "true");
			values.remove(SharedFile.EXCLUDE);
		}
		if (!excludes.isEmpty()) {
			values.put(SharedFile.EXCLUDE, String.join(", ", excludes));
		}
		localSettings().forEach(values::putIfAbsent);
		more.forEach(values::putIfAbsent);
		Map<Path, byte[]> files = new LinkedHashMap<>(Map.of(folder.file(), folder.bytesWith(values)));
		if (committed.isEmpty()) {
			files.put(folder.export(), SharedFolder.exported(profile.options(), profile.title()));
		}
		return files;
	}

	/** Those that differ from the defaults, and that a clone would lack. */
	private Map<String, String> localSettings() {
		Map<String, String> settings = new TreeMap<>(resolver.storedSettings()
				.filter(stored -> new WorkTree(path).ignores(Objects.requireNonNull(stored.file())))
				.map(stored -> SettingsFormat.write(SettingsFormat.read(stored.value()))).orElse(Map.of()));
		settings.entrySet().removeAll(SettingsFormat.write(Settings.DEFAULTS).entrySet());
		return settings;
	}
}
