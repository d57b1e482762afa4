package dev.stet.files.cache;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the operating system wants a user's caches. */
public final class CacheFolder {
	private CacheFolder() {
	}

	/** Empty if the user has no home folder, as in some containers. */
	public static Optional<Path> of(Map<String, String> environment) {
		String system = System.getProperty("os.name", "");
		String home = environment.getOrDefault("HOME", System.getProperty("user.home", ""));
		String usual = system.startsWith("Windows") ? environment.getOrDefault("LOCALAPPDATA", "")
				: home.isEmpty() ? "" : home + (system.startsWith("Mac") ? "/Library/Caches" : "/.cache");
		try {
			return Stream.of(environment.getOrDefault("XDG_CACHE_HOME", ""), usual).map(Path::of)
					.filter(Path::isAbsolute).findFirst().map(folder -> folder.resolve("stet"));
		} catch (InvalidPathException e) {
			return Optional.empty();
		}
	}
}
