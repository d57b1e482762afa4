package dev.stet.core.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settings as keys and values: the form they have in preference files and on the command line. */
public final class SettingsFormat {
	/** The preference node, and so the name of the file in {@code .settings}. */
	public static final String QUALIFIER = "dev.stet";

	public static final String VERSION           = "version";
	public static final String OFF_TAG           = "markers.off";
	public static final String ON_TAG            = "markers.on";
	public static final String NEXT_MARKERS      = "markers.next";
	public static final String MOVES             = "move-with-indentation";
	public static final String COLUMN_MODE       = "columns.mode";
	public static final String COLUMN_KINDS      = "columns.kinds";
	public static final String MIN_ROWS          = "columns.min-rows";
	public static final String BLANK_LINE_ENDS   = "columns.blank-line-ends";
	public static final String COMMENT_LINE_ENDS = "columns.comment-line-ends";
	public static final String ONE_LINER_LENGTH  = "one-liners.max-statements";
	public static final String NARROWEST_MARGIN  = "narrowest-margin";
	public static final String SPOTLESS_TAGS     = "markers.spotless";
	public static final String GENERATED         = "markers.generated";
	public static final String DIRECTIVES        = "comments.directives";
	public static final String ROW_SPACING       = "rows.spacing";

	/** The word in a list of directives that stands for all those that Stet ships. */
	private static final String SHIPPED = "default";
	/** Those of the first release. */
	private static final Set<RuleId> FIRST_RULES = EnumSet.range(RuleId.MARKERS, RuleId.DOC_COMMENTS);
	private static final String CURRENT_VERSION = "1";
	public static final String ECLIPSE_VERSION_KEY = "eclipse.preferences.version";

	private final Map<String, String> values = write(Settings.DEFAULTS);

	private SettingsFormat() {
	}

	public static Map<String, String> write(Settings settings) {
		Map<String, String> values = new LinkedHashMap<>();
		values.put(VERSION, CURRENT_VERSION);
		for (RuleId rule : RuleId.values()) {
			values.put(rule.key(), String.valueOf(settings.rules().contains(rule)));
		}
		values.put(OFF_TAG, settings.offTag());
		values.put(ON_TAG, settings.onTag());
		values.put(NEXT_MARKERS, String.join(",", settings.nextMarkers()));
		values.put(MOVES, String.valueOf(settings.moves()));
		values.put(COLUMN_MODE, word(settings.columns().mode()));
		values.put(COLUMN_KINDS, words(settings.columns().kinds(), ","));
		values.put(MIN_ROWS, String.valueOf(settings.columns().minRows()));
		values.put(BLANK_LINE_ENDS, String.valueOf(settings.columns().blankLineEnds()));
		values.put(COMMENT_LINE_ENDS, String.valueOf(settings.columns().commentLineEnds()));
		values.put(ONE_LINER_LENGTH, String.valueOf(settings.oneLinerStatements()));
		values.put(NARROWEST_MARGIN, String.valueOf(settings.narrowestMargin()));
		values.put(SPOTLESS_TAGS, String.valueOf(settings.spotlessTags()));
		values.put(GENERATED, String.valueOf(settings.keepsGenerated()));
		List<String> directives = new ArrayList<>(settings.directives());
		if (directives.containsAll(Settings.DEFAULTS.directives())) {
			directives.removeAll(Settings.DEFAULTS.directives());
			directives.add(0, SHIPPED);
		}
		values.put(DIRECTIVES, String.join(",", directives));
		values.put(ROW_SPACING, word(settings.spacing()));
		return values;
	}

	/**
	 * Leaves out the keys that an earlier Stet would refuse, unless they matter, so that a team need not update all at
	 * once.
	 */
	public static Map<String, String> forStorage(Map<String, String> values) {
		Map<String, String> stored = new LinkedHashMap<>(values);
		Map<String, String> defaults = write(Settings.DEFAULTS);
		List.of(SPOTLESS_TAGS, GENERATED, DIRECTIVES, ROW_SPACING)
				.forEach(key -> stored.remove(key, defaults.get(key)));
		for (RuleId later : EnumSet.complementOf(EnumSet.copyOf(FIRST_RULES))) {
			Map<String, String> without = new HashMap<>(stored);
			if (without.remove(later.key()) != null && read(without).equals(read(stored))) {
				stored.remove(later.key());
			}
		}
		return stored;
	}

	/**
	 * A missing key has its default.
	 *
	 * @throws InvalidSetting for an unknown key or an unusable value
	 */
	public static Settings read(Map<String, String> stored) {
		String version = stored.getOrDefault(VERSION, CURRENT_VERSION).strip();
		if (!version.equals(CURRENT_VERSION)) {
			throw new InvalidSetting(
					VERSION + ": this Stet reads settings of version " + CURRENT_VERSION + ", not '" + version + "'");
		}
		SettingsFormat format = new SettingsFormat();
		stored.forEach((key, value) -> {
			if (format.values.containsKey(key)) {
				format.values.put(key, value.strip());
			} else if (!key.equals(ECLIPSE_VERSION_KEY)) {
				throw unknown(key, format.values.keySet());
			}
		});
		Settings settings = format.settings();
		// A file that has switched every rule off means the stock formatter, also after rules were added.
		Set<RuleId> known = settings.rules().stream()
				.filter(rule -> FIRST_RULES.contains(rule) || stored.containsKey(rule.key()))
				.collect(Collectors.toSet());
		return settings.withRules(known).isAnyOn() ? settings : settings.withRules(known);
	}

	/** Reads {@code all}, {@code none} or rule ids parted by commas. */
	public static Set<RuleId> readRules(String key, String text) {
		return switch (text) {
		case "all" -> Set.of(RuleId.values());
		case "none" -> Set.of();
		default -> choices(key, text, RuleId.class);
		};
	}

	/** How a choice is spelt in a stored value. */
	public static String word(Enum<?> choice) {
		return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
	}

	private Settings settings() {
		Set<RuleId> rules = Arrays.stream(RuleId.values()).filter(rule -> flag(rule.key())).collect(Collectors.toSet());
		if (tag(OFF_TAG).equals(tag(ON_TAG))) {
			throw new InvalidSetting(ON_TAG + ": must differ from " + OFF_TAG);
		}
		List<String> nextMarkers = split(text(NEXT_MARKERS));
		if (nextMarkers.isEmpty()) {
			throw new InvalidSetting(NEXT_MARKERS + ": must not be empty");
		}
		Settings.Columns columns = new Settings.Columns(choice(COLUMN_MODE, text(COLUMN_MODE), ColumnMode.class),
				choices(COLUMN_KINDS, text(COLUMN_KINDS), ColumnKind.class), number(MIN_ROWS, 2, 99),
				flag(BLANK_LINE_ENDS), flag(COMMENT_LINE_ENDS));
		List<String> directives = split(text(DIRECTIVES)).stream()
				.flatMap(form -> form.equals(SHIPPED) ? Settings.DEFAULTS.directives().stream() : Stream.of(form))
				.toList();
		return new Settings(rules, tag(OFF_TAG), tag(ON_TAG), flag(SPOTLESS_TAGS), flag(GENERATED), nextMarkers,
				flag(MOVES), columns, number(ONE_LINER_LENGTH, 0, 99), number(NARROWEST_MARGIN, 0, 999), directives,
				choice(ROW_SPACING, text(ROW_SPACING), RowSpacing.class));
	}

	private String text(String key) {
		String text = values.getOrDefault(key, "");
		// Tags get written into line comments, which either of these would end.
		if (text.chars().anyMatch(Character::isISOControl) || text.contains("\\u")) {
			throw new InvalidSetting(key + ": must be plain text on one line");
		}
		return text;
	}

	private String tag(String key) {
		if (text(key).isEmpty()) {
			throw new InvalidSetting(key + ": must not be empty");
		}
		return text(key);
	}

	private boolean flag(String key) {
		if (!text(key).matches("(?i)true|false")) {
			throw unexpected(key, text(key), "true or false");
		}
		return Boolean.parseBoolean(text(key));
	}

	private int number(String key, int least, int most) {
		int number = text(key).matches("[0-9]{1,9}") ? Integer.parseInt(text(key)) : -1;
		if (number < least || number > most) {
			throw unexpected(key, text(key), "a number from " + least + " to " + most);
		}
		return number;
	}

	private static <T extends Enum<T>> Set<T> choices(String key, String text, Class<T> type) {
		Set<T> chosen = new HashSet<>();
		split(text).forEach(word -> chosen.add(choice(key, word, type)));
		return chosen;
	}

	private static <T extends Enum<T>> T choice(String key, String text, Class<T> type) {
		Set<T> all = EnumSet.allOf(type);
		return all.stream().filter(choice -> word(choice).equals(text)).findFirst()
				.orElseThrow(() -> unexpected(key, text, "one of " + words(all, ", ")));
	}

	private static String words(Collection<? extends Enum<?>> choices, String separator) {
		return choices.stream().sorted().map(SettingsFormat::word).collect(Collectors.joining(separator));
	}

	private static List<String> split(String text) {
		return Arrays.stream(text.split(",")).map(String::strip).filter(part -> !part.isEmpty()).toList();
	}

	public static InvalidSetting unknown(String key, Collection<String> known) {
		return new InvalidSetting(key + ": no such key; the keys are " + String.join(", ", known));
	}

	private static InvalidSetting unexpected(String key, String value, String expected) {
		return new InvalidSetting(key + ": '" + value + "' is not " + expected);
	}
}
