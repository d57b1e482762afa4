package dev.stet.core.config;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import dev.stet.core.disk.ByteOrderMark;

/** A properties file that people type by hand. In a path, a backslash separates folders and escapes nothing. */
public final class TypedProperties {
	/**
	 * @param key  empty for a comment or a blank line
	 * @param text its lines as they are written, with their ends
	 */
	public record Entry(String key, String value, String text) {
	}

	private static final Pattern LINE = Pattern.compile("[^\\r\\n]*+(?:\\r\\n?|\\n)|[^\\r\\n]++");
	private static final Pattern KEY = Pattern.compile("([^\\s=:]*+)\\s*+[=:]?\\s*+(.*)", Pattern.DOTALL);
	private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})|\\\\(.)");
	/** Editors for properties write these escapes by themselves. */
	private static final Pattern ESCAPE_IN_PATH = Pattern.compile("\\\\u(\\p{XDigit}{4})|\\\\([:=#! ])|\\\\{1,2}");
	/** In {@code \\server\share}, the single backslash shows that nobody has doubled them. */
	private static final Pattern TYPED_SERVER = Pattern.compile("^\\\\\\\\(?=[^\\\\]++\\\\[^\\\\ :=#!])");
	private static final Set<String> PATH_KEYS = Set.of(SharedFile.PROFILE, SharedFile.EXCLUDE);

	private TypedProperties() {
	}

	/** UTF-8 unless a byte-order mark says otherwise. Java's old default, Latin-1, serves where that fails. */
	public static Charset charsetOf(byte[] bytes) {
		return ByteOrderMark.of(bytes).orElseGet(
				() -> Arrays.equals(new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes)
						? StandardCharsets.UTF_8
						: StandardCharsets.ISO_8859_1);
	}

	public static List<Entry> entries(String text) {
		List<Entry> entries = new ArrayList<>();
		Matcher line = LINE.matcher(text);
		while (line.find()) {
			int start = line.start();
			int end = line.end();
			String joined = line.group().replace("\uFEFF", "").strip();
			Matcher halves = KEY.matcher(joined);
			String key = !joined.startsWith("#") && !joined.startsWith("!") && halves.matches() ? halves.group(1)
					: null;
			if (key == null || joined.isEmpty()) {
				entries.add(new Entry("", "", line.group()));
				continue;
			}
			String value = halves.group(2);
			while (continues(key, value) && line.find()) {
				value = value.substring(0, value.length() - 1) + line.group().strip();
				end = line.end();
			}
			entries.add(
					new Entry(key.isEmpty() ? joined : key, unescaped(key, value).strip(), text.substring(start, end)));
		}
		return entries;
	}

	/** {@code exclude=a,\} goes on in the next line, but {@code exclude=gen\} names a folder. */
	private static boolean continues(String key, String value) {
		String rest = value.replaceFirst("\\\\+$", "");
		boolean endsInPath = PATH_KEYS.contains(key) && !rest.isBlank() && !rest.stripTrailing().endsWith(",");
		return (value.length() - rest.length()) % 2 == 1 && !endsInPath;
	}

	private static String unescaped(String key, String value) {
		Pattern escapes = PATH_KEYS.contains(key) ? ESCAPE_IN_PATH : ESCAPE;
		return escapes.matcher(PATH_KEYS.contains(key) ? TYPED_SERVER.matcher(value).replaceFirst("//") : value)
				.replaceAll(escape -> Matcher.quoteReplacement(
						escape.group(1) != null ? Character.toString(Integer.parseInt(escape.group(1), 16))
								: escape.group(2) != null ? escape.group(2) : "/"));
	}
}
