package dev.stet.core.workspace;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

import dev.stet.core.profiles.ProfileFile;
import dev.stet.core.profiles.SharedFile;
import dev.stet.core.source.Profile;

/**
 * The profiles that {@code stet.properties} files name. Nobody announces a change, so each call compares their bytes.
 */
public final class SharedProfiles {
	/** @param state all that it was read from */
	private record Loaded(List<Object> state, ProfileFile file, Map<String, Profile> byLevel) {
		Profile at(String level) {
			return new Profile(file.jdtOptions()).withLevel(level);
		}
	}

	public static final SharedProfiles INSTANCE = new SharedProfiles();

	private final Map<Path, Loaded> loaded = new ConcurrentHashMap<>();

	private SharedProfiles() {
	}

	/** @throws InvalidSetting if it names a profile that cannot be used */
	public Optional<ProfileFile> fileOf(SharedFile shared) {
		return load(shared).map(Loaded::file);
	}

	/** The Stet settings in the exported preferences that it names. */
	Map<String, String> settingsOf(SharedFile shared) {
		return fileOf(shared).map(ProfileFile::stetValues).orElse(Map.of());
	}

	/**
	 * What the file names, and the rest from the profile that JDT has passed.
	 *
	 * @throws InvalidSetting if it names a profile that cannot be used
	 */
	Profile outranking(SharedFile shared, Profile passed) {
		String level = shared.level().orElse(passed.sourceLevel());
		return load(shared)
				.map(named -> named.byLevel().computeIfAbsent(level, named::at))
				.orElseGet(() -> level.equals(passed.sourceLevel()) ? passed : passed.withLevel(level));
	}

	private Optional<Loaded> load(SharedFile shared) {
		List<Object> state = new ArrayList<>(List.of(shared));
		shared.profilePath()
				.ifPresent(profile -> ProfileFile.inputs(profile).forEach(file -> state.add(bytesOf(file))));
		Loaded known = loaded.get(shared.path());
		if (known != null && known.state().equals(state)) {
			return Optional.of(known);
		}
		Optional<Loaded> fresh = shared.readProfile().map(file -> new Loaded(state, file, new ConcurrentHashMap<>()));
		fresh.ifPresent(read -> loaded.put(shared.path(), read));
		return fresh;
	}

	private static ByteBuffer bytesOf(Path file) {
		try {
			return ByteBuffer.wrap(Files.readAllBytes(file));
		} catch (IOException reportedOnReadingTheProfile) {
			return ByteBuffer.allocate(0);
		}
	}
}
