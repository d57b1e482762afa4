package dev.stet.core.disk;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * Glob patterns. One matches a path if it matches any run of its names, so naming a folder takes in all below it. One
 * that begins with {@code ./} has to match from the first name. They mean the same on every system.
 */
public final class Globs {
	private record Glob(PathMatcher matcher, boolean anchored) {
	}

	/** Every Java has it, and it is the same everywhere. The globs of the default one ignore letter case on Windows. */
	private static final FileSystem NEUTRAL = FileSystems.getFileSystem(URI.create("jrt:/"));

	private final List<Glob> globs;

	/** @throws IllegalArgumentException naming a malformed pattern */
	public Globs(List<String> patterns) {
		globs = patterns.stream().flatMap(Globs::globsOf).toList();
	}

	/** A backslash may escape a sign or separate two names. {@code src\*.java} could be either. */
	private static List<String> validReadingsOf(String written) {
		return Stream.of(written, written.replace('\\', '/')).distinct().filter(Globs::compiles).toList();
	}

	private static Stream<Glob> globsOf(String written) {
		List<String> readings = validReadingsOf(written);
		return (readings.isEmpty() ? List.of(written) : readings).stream().flatMap(reading -> {
			String pattern = reading.replaceAll("^(\\./|\\*\\*/)+|/$", "");
			boolean anchored = reading.startsWith("./") && !reading.startsWith("./**/");
			// In a glob, two stars between slashes would need a folder to match.
			return Stream.of(pattern, pattern.replace("/**/", "/")).distinct()
					.map(one -> new Glob(compile(one), anchored));
		});
	}

	/** The glob that matches this name, whatever signs it has. */
	public static String literal(String name) {
		return name.replace('\\', '?').replaceAll("[*?\\[\\]{}]", "\\\\$0").replaceAll("\\p{Cntrl}|^\\s|\\s$", "?");
	}

	public static boolean isValid(String pattern) {
		return !validReadingsOf(pattern).isEmpty();
	}

	private static boolean compiles(String pattern) {
		try {
			compile(pattern);
			return true;
		} catch (IllegalArgumentException malformed) {
			return false;
		}
	}

	private static PathMatcher compile(String pattern) {
		try {
			return NEUTRAL.getPathMatcher("glob:" + Normalizer.normalize(pattern, Form.NFC));
		} catch (PatternSyntaxException e) {
			throw new IllegalArgumentException("'" + pattern + "' is not a valid glob: " + e.getDescription(), e);
		}
	}

	public boolean matches(Path path) {
		// macOS stores an accent apart from its letter.
		Path normal = NEUTRAL.getPath(Normalizer.normalize(Names.of(path.normalize()), Form.NFC).replace('\\', '?'));
		Path root = normal.getRoot();
		for (Glob glob : globs) {
			PathMatcher matcher = glob.matcher();
			for (int end = 1; end <= normal.getNameCount(); end++) {
				for (int start = 0; start < (glob.anchored() ? 1 : end); start++) {
					Path names = normal.subpath(start, end);
					if (matcher.matches(names) || start == 0 && root != null && matcher.matches(root.resolve(names))) {
						return true;
					}
				}
			}
		}
		return false;
	}

	/** Also by its name below a folder, and by the name there of the file that a link leads to. */
	public boolean matchesFrom(Path folder, Path path) {
		if (globs.isEmpty() || matches(path)) {
			return !globs.isEmpty();
		}
		try {
			Path base = folder.toRealPath();
			Path real = path.toRealPath();
			return real.startsWith(base) && matches(base.relativize(real));
		} catch (IOException missing) {
			return false;
		}
	}
}
