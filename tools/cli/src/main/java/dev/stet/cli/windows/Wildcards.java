package dev.stet.cli.windows;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import dev.stet.core.disk.Names;

/** Expands {@code *} and {@code ?} in a path, which the shells of Windows leave to the program. */
public final class Wildcards {
	private static final Pattern SIGN = Pattern.compile("[*?]");
	private static final Pattern SEPARATOR = Pattern.compile("[/\\\\:]");

	private Wildcards() {
	}

	/** A name without wildcards is returned even if there is no such file. */
	public static List<Path> expand(String name) {
		Matcher sign = SIGN.matcher(name);
		if (!sign.find()) {
			return List.of(Path.of(name));
		}
		int start = SEPARATOR.matcher(name).region(0, sign.start()).results().mapToInt(MatchResult::end).max()
				.orElse(0);
		int end = SEPARATOR.matcher(name).region(sign.start(), name.length()).results().mapToInt(MatchResult::start)
				.findFirst().orElse(name.length());
		Path folder = Path.of(name.substring(0, start));
		String glob = name.substring(start, end).replaceAll("[\\[{]", "\\\\$0").replaceFirst("^\\*\\.\\*$", "*");
		List<Path> matches = new ArrayList<>();
		try (DirectoryStream<Path> children = Files.newDirectoryStream(folder, glob)) {
			children.forEach(matches::add);
		} catch (IOException noSuchFolder) {
			return List.of();
		}
		return matches.stream().sorted(Names.ORDER).flatMap(match -> expand(match + name.substring(end)).stream())
				.filter(Files::exists).toList();
	}
}
