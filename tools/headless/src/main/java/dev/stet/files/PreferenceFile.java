package dev.stet.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Reads Eclipse's {@code .prefs} and {@code .epf} files. */
final class PreferenceFile {
	private PreferenceFile() {
	}

	static Map<String, String> readIfPresent(Path file) {
		return Files.exists(file) ? read(file) : Map.of();
	}

	static Map<String, String> read(Path file) {
		Properties properties = new Properties();
		try {
			byte[] bytes = Files.readAllBytes(file);
			Encoding encoding = Encoding.of(bytes, null);
			// Eclipse writes Latin-1 with escapes; an editor may have saved it with a byte-order mark.
			if (encoding.marked()) {
				properties.load(new StringReader(encoding.decode(file, bytes)));
			} else {
				properties.load(new ByteArrayInputStream(bytes));
			}
		} catch (IOException e) {
			throw FileError.of(file, "read", e);
		} catch (IllegalArgumentException e) {
			throw new FileError(file, 0, String.valueOf(e.getMessage()), e);
		}
		Map<String, String> values = new TreeMap<>();
		properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key).strip()));
		return values;
	}

	/** The entries whose keys begin with the prefix. */
	static Map<String, String> select(Map<String, String> values, String prefix, boolean dropPrefix) {
		Map<String, String> selected = new TreeMap<>();
		values.forEach((key, value) -> {
			if (key.startsWith(prefix)) {
				selected.put(dropPrefix ? key.substring(prefix.length()) : key, value);
			}
		});
		return selected;
	}
}
