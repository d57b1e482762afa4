package dev.stet.cli.init.builds;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

import dev.stet.core.disk.Globs;

/** The paths and globs that a build file has, where a variable often stands for the folder that they start from. */
final class BuildPaths {
	/** As in {@code $rootDir/}. An unknown property of Maven has become a question mark. */
	private static final String LEADING_VARIABLE = "^(\\$\\{[^}]*+}|\\$[\\w.]++|\\?)[/\\\\]";

	private BuildPaths() {
	}

	/** Looks in the folder, and then in those above it. */
	static Optional<Path> find(String written, Path folder) {
		String name = withoutStart(written);
		try {
			Path place = folder;
			for (int up = 0; up <= folder.toAbsolutePath().getNameCount(); up++, place = place.resolve("..")) {
				if (Files.isRegularFile(place.resolve(name))) {
					return Optional.of(place.resolve(name).normalize());
				}
			}
			return Optional.empty();
		} catch (InvalidPathException anAddress) {
			return Optional.empty();
		}
	}

	static String withoutStart(String written) {
		return written.replaceFirst(LEADING_VARIABLE, "").replace('\\', '/');
	}

	/** Empty if it depends on a variable. Without a name of its own, it would match all files. */
	static Optional<String> glob(String written) {
		String glob = withoutStart(written);
		boolean isGeneral = !glob.equals(written) && glob.replace(".java", "").matches("[*/]*");
		return isGeneral || glob.isBlank() || glob.matches(".*[$,].*|%regex.*") || !Globs.isValid(glob)
				? Optional.empty()
				: Optional.of(glob);
	}
}
