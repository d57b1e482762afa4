package dev.stet.core.profiles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

import dev.stet.core.disk.FileError;
import dev.stet.core.settings.SettingsFile;

/** Reads Eclipse's {@code .prefs} and {@code .epf} files. */
public final class PreferenceFile {
	private PreferenceFile() {
	}

	public static Map<String, String> readIfPresent(Path file) {
		return Files.exists(file) ? read(file) : Map.of();
	}

	static Map<String, String> read(Path file) {
		try {
			return SettingsFile.parse(Files.readAllBytes(file));
		} catch (IOException e) {
			throw FileError.of(file, "read", e);
		} catch (IllegalArgumentException e) {
			throw new FileError(file, 0, String.valueOf(e.getMessage()), e);
		}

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
