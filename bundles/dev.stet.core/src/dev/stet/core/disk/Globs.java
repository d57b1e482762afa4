package dev.stet.core.disk;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * Glob patterns. One matches a path if it matches any run of its names, so naming a folder takes in all below it. One
 * that begins with {@code ./} has to match from the first name.
 */
public final class Globs {
	private record Glob(PathMatcher matcher, boolean anchored) {
	}

	private final List<Glob> globs;

	/** @throws IllegalArgumentException naming a malformed pattern */
	public Globs(List<String> patterns) {
		globs = patterns.stream().flatMap(written -> {
			String pattern = written.replaceAll("^(\\./|\\*\\*/)+|/$", "");
			boolean anchored = written.startsWith("./") && !written.startsWith("./**/");
			// In a glob, two stars between slashes would need a folder to match.
			return Stream.of(pattern, pattern.replace("/**/", "/")).distinct()
					.map(one -> new Glob(compile(one), anchored));
		}).toList();
	}

	/** The glob that matches this name, whatever signs it has. */
	public static String literal(String name) {
		return name.replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0").replaceAll("\\p{Cntrl}|^\\s|\\s$", "?");
	}

	public static boolean isValid(String pattern) {
		try {
			compile(pattern);
			return true;
		} catch (IllegalArgumentException malformed) {
			return false;
		}
	}

	private static PathMatcher compile(String pattern) {
		try {
			return FileSystems.getDefault().getPathMatcher("glob:" + pattern);
		} catch (PatternSyntaxException e) {
			throw new IllegalArgumentException("'" + pattern + "' is not a valid glob: " + e.getDescription(), e);
		}
	}

	public boolean matches(Path path) {
		Path normal = path.normalize();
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
