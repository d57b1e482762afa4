package dev.stet.cli.init.writing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.StetFormatter;
import dev.stet.core.config.Migration;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.config.Resolver;
import dev.stet.core.disk.FileError;
import dev.stet.core.settings.PreferenceFile;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.text.Lines;
import dev.stet.files.disk.AtomicFile;

/** A folder's {@code .settings}, as far as they choose the formatter, its profile and the source level. */
public record SettingsFolder(Path folder, Resolver resolver) {

	private static final List<String> LEVELS = List.of(JavaCore.COMPILER_SOURCE, JavaCore.COMPILER_COMPLIANCE,
			JavaCore.COMPILER_CODEGEN_TARGET_PLATFORM);
	/** A line, with those that continue it. */
	private static final Pattern ENTRY = Pattern
			.compile("[ \\t]*+[#!][^\\r\\n]*+\\R?|(?:[^\\\\\\r\\n]++|\\\\\\R|\\\\.?)*+\\R?");

	public Path coreFile() {
		return folder.resolve(PreferenceFile.FOLDER).resolve(ProfileFile.PROJECT_FILE);
	}

	private Path uiFile() {
		return coreFile().resolveSibling(ProfileFile.UI_NODE + ".prefs");
	}

	public boolean hasProfile() {
		return resolver.files().preferences(coreFile()).keySet().stream()
				.anyMatch(key -> key.startsWith(ProfileFile.FORMATTER_KEYS));
	}

	/** Whether it has every one of these formatter options, and needs no migration. */
	public boolean holds(Map<String, String> options) {
		return String.valueOf(Migration.CURRENT)
				.equals(resolver.files().preferences(uiFile()).get(ProfileFile.VERSION_KEY))
				&& resolver.files().preferences(coreFile()).entrySet()
						.containsAll(PreferenceFile.select(options, ProfileFile.FORMATTER_KEYS, false).entrySet());
	}

	public Optional<String> sourceLevel() {
		Map<String, String> stored = resolver.files().preferences(coreFile());
		return LEVELS.stream().filter(stored::containsKey).map(key -> stored.getOrDefault(key, "")).findFirst();
	}

	/**
	 * The new text of each file that has to change.
	 *
	 * @param profile its options; none to leave the profile that is there
	 * @param level   none to leave the compiler's keys as they are
	 */
	public Map<Path, String> texts(Map<String, String> profile, String name, Optional<String> level) {
		Map<String, String> core = PreferenceFile.select(profile, ProfileFile.FORMATTER_KEYS, false);
		core.put(JavaCore.JAVA_FORMATTER, StetFormatter.ID);
		Map<String, String> stored = resolver.files().preferences(coreFile());
		// The compiler refuses levels that disagree.
		level.ifPresent(known -> LEVELS.stream().filter(key -> !stored.containsKey(key) || !sourceLevel().equals(level))
				.forEach(key -> core.put(key, known)));
		Map<Path, String> texts = new LinkedHashMap<>();
		merge(coreFile(), core, key -> !profile.isEmpty() && key.startsWith(ProfileFile.FORMATTER_KEYS), texts);
		if (!profile.isEmpty()) {
			merge(uiFile(),
					ProfileFile.uiValues(name),
					key -> false, texts);
		}
		return texts;
	}

	/** The text of the file with these Stet settings. None if the team has chosen Stet's settings already. */
	public Map<Path, String> textsForStet(Map<String, String> values) {
		Map<Path, String> texts = new LinkedHashMap<>();
		if (!values.isEmpty() && resolver.storedSettings().isEmpty()) {
			merge(coreFile().resolveSibling(PreferenceFile.OF_STET), values, key -> false, texts);
		}
		return texts;
	}

	/** Whether Stet was set up here before. */
	public boolean hasStet() {
		return resolver.storedSettings().isPresent()
				|| StetFormatter.ID.equals(resolver.files().preferences(coreFile()).get(JavaCore.JAVA_FORMATTER));
	}

	/** All other lines stay as they are. */
	private void merge(Path file, Map<String, String> values, Predicate<String> obsolete, Map<Path, String> texts) {
		Map<String, String> stored = resolver.files().preferences(file);
		Map<String, String> wanted = new TreeMap<>(stored);
		wanted.keySet().removeIf(obsolete);
		wanted.putAll(values);
		wanted.putIfAbsent(SettingsFormat.ECLIPSE_VERSION_KEY, "1");
		if (wanted.equals(stored)) {
			return;
		}
		try {
			String old = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
			String end = Lines.separator(old, "\n");
			StringBuilder text = new StringBuilder();
			// Eclipse cannot read a file with a byte-order mark, so that is written anew.
			for (MatchResult entry : ENTRY.matcher(old.matches("(?s)[\\x00\\xef\\xfe\\xff].*") ? "" : old).results()
					.toList()) {
				Map<String, String> one = PreferenceFile.parse(file,
						entry.group().getBytes(StandardCharsets.ISO_8859_1));
				if (wanted.entrySet().containsAll(one.entrySet())) {
					text.append(entry.group());
					wanted.keySet().removeAll(one.keySet());
				}
			}
			text.append(text.isEmpty() || Lines.isBreak(text.charAt(text.length() - 1)) ? "" : end);
			wanted.forEach((key, value) -> text.append(escaped(key).replace(" ", "\\ ")).append('=')
					.append(escaped(value)).append(end));
			texts.put(file, text.toString());
		} catch (IOException e) {
			throw FileError.of(file, "read", e);
		}
	}

	private static String escaped(String text) {
		return text.chars().mapToObj(
				c -> c < ' ' || c > '~' ? "\\u%04X".formatted(c) : ("\\:=#!".indexOf(c) >= 0 ? "\\" : "") + (char) c)
				.collect(Collectors.joining());
	}

	public static void write(Path file, byte[] bytes) {
		try {
			if (Files.exists(file)) {
				AtomicFile.replace(file, Files.readAllBytes(file), bytes);
			} else {
				Files.createDirectories(file.toAbsolutePath().getParent());
				Files.write(file, bytes);
			}
		} catch (IOException e) {
			throw FileError.of(file, "write", e);
		}
	}
}
