package dev.stet.core.settings;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

import dev.stet.core.disk.ByteOrderMark;
import dev.stet.core.disk.FileError;

/** Reads Eclipse's {@code .prefs} and {@code .epf} files. */
public final class PreferenceFile {
	public static final String FOLDER = ".settings";
	/** The name of the one with Stet's settings. */
	public static final String OF_STET = SettingsFormat.QUALIFIER + ".prefs";

	private PreferenceFile() {
	}

	/** Eclipse writes Latin-1 with escapes. An editor may have saved the file with a byte-order mark. */
	public static Map<String, String> parse(Path file, byte[] bytes) {
		String text = new String(bytes, ByteOrderMark.of(bytes).orElse(StandardCharsets.ISO_8859_1))
				.replaceFirst("^\uFEFF", "");
		Properties properties = new Properties();
		try {
			properties.load(new StringReader(text));
		} catch (IOException | IllegalArgumentException e) {
			throw new FileError(file, 0, "cannot read: " + e.getMessage(), e);
		}
		Map<String, String> values = new TreeMap<>();
		properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key).strip()));
		return values;
	}

	/** The entries whose keys begin with the prefix. */
	public static Map<String, String> select(Map<String, String> values, String prefix, boolean dropPrefix) {
		Map<String, String> selected = new TreeMap<>();
		values.forEach((key, value) -> {
			if (key.startsWith(prefix)) {
				selected.put(dropPrefix ? key.substring(prefix.length()) : key, value);
			}
		});
		return selected;
	}
}
