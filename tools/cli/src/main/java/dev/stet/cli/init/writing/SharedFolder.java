package dev.stet.cli.init.writing;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

import dev.stet.core.config.Migration;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.config.SharedFile;
import dev.stet.core.config.TypedProperties;
import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;
import dev.stet.core.settings.PreferenceFile;
import dev.stet.core.text.Lines;

/** A folder's {@code stet.properties}, and the exported profile that it names. */
public record SharedFolder(Path folder) {
	private static final String EXPORT = "stet-profile.xml";
	private static final String HEADER = "# Stet reads these formatter settings in every editor and build.\n";

	public Path file() {
		return folder.resolve(SharedFile.NAME);
	}

	/** Where a profile goes that is in no file of the team. */
	public Path export() {
		return folder.resolve(EXPORT);
	}

	/** As the key {@code profile} takes it. */
	public String nameOf(Path profile) {
		return Names.of(folder.toAbsolutePath().normalize().relativize(profile.toAbsolutePath().normalize()));
	}

	/**
	 * The file with exactly these values. The lines of those that it has already stay as they are, and so do comments.
	 */
	public byte[] bytesWith(Map<String, String> values) {
		byte[] old = oldBytes();
		Charset charset = TypedProperties.charsetOf(old);
		String before = new String(old, charset);
		String end = Lines.separator(before, "\n");
		Map<String, String> missing = new LinkedHashMap<>(values);
		StringBuilder text = new StringBuilder(before.startsWith("\uFEFF") ? "\uFEFF" : "");
		for (TypedProperties.Entry entry : TypedProperties.entries(before.substring(text.length()))) {
			if (entry.key().isEmpty() || entry.value().equals(values.get(entry.key()))) {
				text.append(entry.text());
				missing.remove(entry.key());
			}
		}
		if (!missing.isEmpty() && !text.isEmpty() && !Lines.isBreak(text.charAt(text.length() - 1))) {
			text.append(end);
		}
		missing.forEach((key, value) -> text.append(key).append('=').append(escaped(value, charset)).append(end));
		return text.toString().getBytes(charset);
	}

	private byte[] oldBytes() {
		try {
			return file().toFile().length() > 0 ? Files.readAllBytes(file()) : HEADER.getBytes(StandardCharsets.UTF_8);
		} catch (IOException e) {
			throw FileError.of(file(), "read", e);
		}
	}

	private static String escaped(String value, Charset charset) {
		boolean unicode = charset.contains(StandardCharsets.UTF_8);
		return value.chars().mapToObj(
				c -> c < ' ' || c == '\\' || c > '~' && !unicode ? "\\u%04X".formatted(c) : String.valueOf((char) c))
				.collect(Collectors.joining());
	}

	/** As Eclipse exports a profile, and so can import it. */
	public static byte[] exported(Map<String, String> options, String name) {
		StringBuilder xml = new StringBuilder("""
				<?xml version="1.0" encoding="UTF-8" standalone="no"?>
				<profiles version="%1$s">
				    <profile kind="CodeFormatterProfile" name="%2$s" version="%1$s">
				""".formatted(Migration.CURRENT, attribute(name)));
		PreferenceFile.select(options, ProfileFile.FORMATTER_KEYS, false).forEach((key, value) -> xml
				.append("        <setting id=\"" + key + "\" value=\"" + attribute(value) + "\"/>\n"));
		return xml.append("    </profile>\n</profiles>\n").toString().getBytes(StandardCharsets.UTF_8);
	}

	private static String attribute(String text) {
		return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;").replaceAll("\\p{Cntrl}", " ");
	}
}
