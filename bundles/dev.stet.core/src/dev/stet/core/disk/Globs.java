package dev.stet.core.disk;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Glob patterns. One matches a path if it matches any run of its names, so naming a folder takes in all below it. */
public final class Globs {
	private final List<PathMatcher> matchers;

	/** @throws IllegalArgumentException naming a malformed pattern */
	public Globs(List<String> patterns) {
		matchers = patterns.stream().map(pattern -> pattern.replaceAll("^(\\./|\\*\\*/)+|/$", ""))
				// In a glob, two stars between slashes would need a folder to match.
				.flatMap(pattern -> Stream.of(pattern, pattern.replace("/**/", "/")).distinct()).map(Globs::compile)
				.toList();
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
		for (PathMatcher matcher : matchers) {
			for (int end = 1; end <= normal.getNameCount(); end++) {
				for (int start = 0; start < end; start++) {
					Path names = normal.subpath(start, end);
					if (matcher.matches(names) || start == 0 && root != null && matcher.matches(root.resolve(names))) {
						return true;
					}
				}
			}
		}
		return false;
	}
}
