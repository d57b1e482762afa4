package dev.stet.core.config;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

import dev.stet.core.settings.PreferenceFile;
import dev.stet.core.settings.Profile;

/** Brings the options of an old profile up to date in the ways that Eclipse does. JDT has no API for that. */
public final class Migration {
	public static final int CURRENT = 23;

	private static final String ANNOTATION = "insert_new_line_after_annotation";
	/**
	 * The options that were split, and that JDT still reads in a project: the old name's end, then those of the new
	 * names.
	 */
	private static final Map<String, List<String>> SPLIT = Map.of(
			ANNOTATION + "_on_member", names(ANNOTATION + "_on_%s", "field method package type"),
			ANNOTATION, names(ANNOTATION + "_on_%s", "field method package type local_variable parameter"),
			"alignment_for_binary_expression", operators("alignment_for_%s", ""),
			"wrap_before_binary_operator", operators("wrap_before_%s", ""),
			"insert_space_before_binary_operator", operators("insert_space_before_%s", " shift_operator relational_operator"),
			"insert_space_after_binary_operator", operators("insert_space_after_%s", " shift_operator relational_operator"));

	private Migration() {
	}

	private static List<String> operators(String pattern, String more) {
		return names(pattern,
				"multiplicative_operator additive_operator string_concatenation bitwise_operator logical_operator"
						+ more);
	}

	private static List<String> names(String pattern, String words) {
		return Stream.of(words.split(" ")).map(word -> ProfileFile.FORMATTER_KEYS + pattern.formatted(word)).toList();
	}

	/** As on importing an exported profile. JDT also does this to an old project's options before it formats. */
	public static Map<String, String> ofExport(Map<String, String> options, int version) {
		Map<String, String> migrated = new HashMap<>(options);
		// Eclipse takes a version that it does not know for its own.
		if (version >= 1 && version < CURRENT) {
			MigrationStep.after(version).forEach(step -> step.applyTo(migrated));
		}
		Map<String, String> complete = builtInFormatterOptions();
		complete.replaceAll(migrated::getOrDefault);
		return complete;
	}

	private static Map<String, String> builtInFormatterOptions() {
		return PreferenceFile.select(Profile.builtInOptions(), ProfileFile.FORMATTER_KEYS, false);
	}

	/**
	 * As on formatting in a project. JDT drops the options that it no longer knows first, so less of them is migrated.
	 */
	static Map<String, String> ofProject(Map<String, String> stored, int version) {
		Map<String, String> options = builtInFormatterOptions();
		Set<String> known = new HashSet<>(options.keySet());
		new TreeMap<>(SPLIT).forEach((name, successors) -> {
			String key = ProfileFile.FORMATTER_KEYS + name;
			known.add(key);
			if (stored.containsKey(key)) {
				successors.forEach(successor -> options.put(successor, stored.getOrDefault(key, "")));
			}
		});
		stored.entrySet().stream().filter(option -> known.contains(option.getKey()))
				.forEach(option -> options.put(option.getKey(), option.getValue()));
		return version == CURRENT ? options : ofExport(options, version);
	}
}
