package dev.stet.core.disk;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Paths as text for people. */
public final class Names {
	/** The same on every system. Paths themselves are compared without letter case on Windows. */
	public static final Comparator<Path> ORDER = Comparator.comparing(Names::of);

	private Names() {
	}

	/** With forward slashes. */
	public static String of(Path file) {
		String name = file.toString().replace(File.separatorChar, '/');
		if (name.indexOf('\uFFFD') < 0 && name.indexOf('?') < 0) {
			return name;
		}
		// Under an ASCII locale only the URI still has the name's bytes.
		List<String> real = Arrays.asList(file.toUri().getPath().split("/"));
		String tail = String.join("/", real.subList(Math.max(0, real.size() - file.getNameCount()), real.size()));
		return file.isAbsolute() ? "/" + tail : tail;
	}

	/** The file's own name; empty for the root folder. */
	public static String last(Path path) {
		Path name = path.getFileName();
		return name == null ? "" : name.toString();
	}

	public static String forMessage(Path file) {
		return printable(of(file));
	}

	/** Control characters in a name or a source must not steer the terminal. */
	public static String printable(String text) {
		StringBuilder printable = new StringBuilder();
		text.chars().forEach(c -> printable.append(Character.isISOControl(c) ? "\\x%02x".formatted(c) : (char) c));
		return printable.toString();
	}
}
