package dev.stet.core.settings;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder's {@code .settings/dev.stet.prefs}, found and read alike by every host. */
public record SettingsFile(Path path, Map<String, String> values) {
	public static final String FOLDER = ".settings";
	public static final String NAME = SettingsFormat.QUALIFIER + ".prefs";

	/**
	 * The nearest at or above a place that holds any of Stet's settings.
	 *
	 * @throws InvalidSetting if one cannot be read
	 */
	public static Optional<SettingsFile> nearest(Path place) {
		for (Path folder = place.toAbsolutePath().normalize(); folder != null; folder = folder.getParent()) {
			Path file = folder.resolve(FOLDER).resolve(NAME);
			try {
				Map<String, String> values = file.toFile().isFile() ? parse(Files.readAllBytes(file)) : Map.of();
				if (values.keySet().stream().anyMatch(key -> !key.equals(SettingsFormat.ECLIPSE_VERSION_KEY))) {
					return Optional.of(new SettingsFile(file, values));
				}
			} catch (IOException | IllegalArgumentException e) {
				throw new InvalidSetting(file + ": cannot read: " + e.getMessage(), file);
			}
		}
		return Optional.empty();
	}

	/**
	 * Reads any of Eclipse's preference files. It writes Latin-1 with escapes; an editor may have saved one with a
	 * byte-order mark.
	 *
	 * @throws IllegalArgumentException for a malformed escape
	 */
	public static Map<String, String> parse(byte[] bytes) throws IOException {
		String text = new String(bytes, markedCharset(bytes).orElse(StandardCharsets.ISO_8859_1))
				.replaceFirst("^\uFEFF", "");
		Properties properties = new Properties();
		properties.load(new StringReader(text));
		Map<String, String> values = new TreeMap<>();
		properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key).strip()));
		return values;
	}

	/** The encoding that a byte-order mark names. */
	public static Optional<Charset> markedCharset(byte[] bytes) {
		// The mark of UTF-32LE begins with that of UTF-16LE.
		return Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE").map(Charset::forName)
				.filter(charset -> {
					byte[] mark = "\uFEFF".getBytes(charset);
					return Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)));
				}).findFirst();
	}
}
