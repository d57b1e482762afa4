package dev.stet.core.config;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.disk.Disk;
import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Globs;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.PreferenceFile;
import dev.stet.core.settings.Profile;

/**
 * Reads the files that hold settings, and parses one again only if its bytes have changed. Safe for any number of
 * threads. A file that cannot be used is an {@link InvalidSetting}.
 */
public final class SettingsFiles {
	/** The latest value for each key, and the state that it was made from. */
	private static final class Memo<T> {
		private final Map<Object, Map.Entry<Object, T>> latest = new ConcurrentHashMap<>();

		T get(Object key, Object state, Supplier<T> fresh) {
			return Objects.requireNonNull(latest.compute(key, (unused,
					known) -> known != null && state.equals(known.getKey()) ? known : Map.entry(state, fresh.get())))
					.getValue();
		}
	}

	private final Disk disk;
	private final Consumer<String> warnings;
	private final Memo<Map<String, String>> preferences = new Memo<>();
	private final Memo<SharedFile> sharedFiles = new Memo<>();
	private final Memo<Globs> exclusions = new Memo<>();
	private final Memo<ProfileFile> profileFiles = new Memo<>();
	private final Memo<Profile> profiles = new Memo<>();

	/** @param warnings hears once of each doubtful profile, on any thread */
	public SettingsFiles(Disk disk, Consumer<String> warnings) {
		this.disk = disk;
		this.warnings = warnings;
	}

	/** Empty if there is no such file. */
	public Map<String, String> preferences(Path file) {
		return parsed(file, preferences, PreferenceFile::parse).orElse(Map.of());
	}

	boolean has(Path file) {
		try {
			return disk.read(file).isPresent();
		} catch (FileError reportedOnUse) {
			return true;
		}
	}

	Optional<SharedFile> shared(Path file) {
		return parsed(file, sharedFiles, SharedFile::parse);
	}

	/** A fault in the file is reported for the sources that it is the nearest to. It ends no other exclusion. */
	Optional<Globs> exclusions(Path shared) {
		try {
			return parsed(shared, exclusions, (file, bytes) -> SharedFile.exclusionsIn(bytes));
		} catch (InvalidSetting unreadable) {
			return Optional.empty();
		}
	}

	/** The profile that a shared file names. */
	Optional<ProfileFile> profileOf(SharedFile shared) {
		return shared.value(SharedFile.PROFILE, unused -> profile(shared.path(), shared.profilePath().orElseThrow(),
				shared.values().get(SharedFile.PROFILE_NAME), ProfileFile::tryOut));
	}

	/** The profile in a {@code .settings} folder. */
	ProfileFile storedProfile(Path file) {
		return reading(file, () -> profile(file, file, null, profile -> { }));
	}

	/** The same object for as long as nothing changes, since it holds a stock formatter that is ready. */
	Profile atLevel(ProfileFile profile, String level) {
		return profiles.get(List.of(profile.file(), level), List.of(profile),
				() -> new Profile(profile.jdtOptions()).withLevel(level));
	}

	Profile builtIn(String level) {
		return profiles.get(level, level, () -> new Profile(Profile.builtInOptions()).withLevel(level));
	}

	private ProfileFile profile(Path owner, Path file, @Nullable String name, Consumer<ProfileFile> check) {
		List<Object> state = List.of(file, Optional.ofNullable(name),
				ProfileFile.inputs(file).stream().map(input -> disk.read(input).map(ByteBuffer::wrap)).toList());
		return profileFiles.get(owner, state, () -> {
			ProfileFile profile = ProfileFile.read(file, name, disk);
			check.accept(profile);
			profile.warning().ifPresent(warnings);
			return profile;
		});
	}

	private <T> Optional<T> parsed(Path file, Memo<T> memo, BiFunction<Path, byte[], T> parser) {
		return reading(file, () -> disk.read(file)
				.map(bytes -> memo.get(file, ByteBuffer.wrap(bytes), () -> parser.apply(file, bytes))));
	}

	private static <T> T reading(Path file, Supplier<T> work) {
		try {
			return work.get();
		} catch (FileError e) {
			throw new InvalidSetting(String.valueOf(e.getMessage()), file);
		}
	}
}
