package dev.stet.files.setup;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import dev.stet.core.disk.Globs;
import dev.stet.core.disk.Names;

/** What the {@code .editorconfig} files at and above a Java file say about it. */
record EditorConfig(Map<String, String> values) {
	private static final String NAME = ".editorconfig";

	static EditorConfig of(Path source) {
		Path file = source.toAbsolutePath().normalize();
		Map<String, String> values = new HashMap<>();
		for (Path folder = file.getParent(); folder != null
				&& !"true".equals(values.get("root")); folder = folder.getParent()) {
			read(Folder.peek(folder.resolve(NAME)), folder.relativize(file)).forEach(values::putIfAbsent);
		}
		return new EditorConfig(values);
	}

	private static Map<String, String> read(String text, Path source) {
		Map<String, String> values = new HashMap<>();
		boolean applies = true;
		for (String line : text.replace("\u00ef\u00bb\u00bf", "").lines().map(String::strip).toList()) {
			String[] halves = line.toLowerCase(Locale.ROOT).split("\\s*=\\s*", 2);
			if (line.startsWith("[") && line.endsWith("]")) {
				applies = matches(line.substring(1, line.length() - 1), source);
			} else if (applies && halves.length == 2) {
				values.put(halves[0], halves[1]);
			}
		}
		return values;
	}

	/** A section without a slash is for files of that name in any folder. */
	private static boolean matches(String section, Path source) {
		try {
			return section.contains("/") ? new Globs(List.of(section)).matches(Path.of("/").resolve(source))
					: new Globs(List.of(section)).matches(Path.of(Names.last(source)));
		} catch (IllegalArgumentException notAGlobOfJava) {
			return false;
		}
	}

	Optional<Boolean> usesTabs() {
		return Optional.ofNullable(values.get("indent_style")).filter(Set.of("tab", "space")::contains)
				.map("tab"::equals);
	}

	Optional<Integer> indentSize() {
		return number("indent_size");
	}

	Optional<Integer> tabWidth() {
		return number("tab_width").or(this::indentSize);
	}

	Optional<Integer> margin() {
		return number("max_line_length");
	}

	private Optional<Integer> number(String key) {
		return Optional.ofNullable(values.get(key)).filter(value -> value.matches("[1-9]\\d{0,3}"))
				.map(Integer::valueOf);
	}
}
