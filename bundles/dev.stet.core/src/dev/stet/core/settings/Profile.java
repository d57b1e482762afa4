package dev.stet.core.settings;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.eclipse.text.edits.TextEdit;

/** The user's JDT options. A missing one has the value that the stock formatter would assume. */
public final class Profile {
	private static final String PREFIX = JavaCore.PLUGIN_ID + ".formatter.";
	private static final String FIRST_COLUMN = "first_column";
	private static final List<String> INDENTATION_KEYS = List.of(DefaultCodeFormatterConstants.FORMATTER_TAB_CHAR,
			DefaultCodeFormatterConstants.FORMATTER_TAB_SIZE, DefaultCodeFormatterConstants.FORMATTER_INDENTATION_SIZE);

	private static final List<String> CHAIN_WRAPPING = List.of("selector_in_method_invocation");
	private static final List<String> BRACKET_WRAPPING = List.of("arguments_in_method_invocation",
			"arguments_in_allocation_expression", "parameters_in_method_declaration",
			"parameters_in_constructor_declaration", "expressions_in_array_initializer", "logical_operator");
	/** Soft, since its stock formatter holds on to the last text that it formatted. */
	private static final AtomicReference<SoftReference<@Nullable Profile>> LATEST = new AtomicReference<>(
			new SoftReference<>(null));

	private final Map<String, String> options;
	private final boolean markdown;
	private final int margin;
	private final int tabWidth;
	private final int indentWidth;
	private final AtomicReference<@Nullable CodeFormatter> idleFormatter = new AtomicReference<>();
	private final Map<String, Profile> flagged = new ConcurrentHashMap<>();

	public Profile(Map<String, String> options) {
		this(options,
				hasMarkdown(options.getOrDefault(JavaCore.COMPILER_SOURCE, JavaCore.latestSupportedJavaVersion())));
	}

	private Profile(Map<String, String> options, boolean markdown) {
		this.options = new HashMap<>(options);
		// With this key, asking JDT for the stock formatter would return Stet.
		this.options.remove(JavaCore.JAVA_FORMATTER);
		this.markdown = markdown;
		margin = number("lineSplit", 120);
		// With spaces only, JDT stores the two sizes under each other's keys.
		tabWidth = Math.max(1, number(usesOnlySpaces() ? "indentation.size" : "tabulation.size", 4));
		indentWidth = Math.max(1, number(mixesTabsAndSpaces() ? "indentation.size" : "tabulation.size", 4));
	}

	/**
	 * JDT hands over the same options for call after call. They get the same profile, whose stock formatter is ready.
	 */
	public static Profile shared(Map<String, String> options) {
		Profile latest = LATEST.get().get();
		if (latest == null
				|| latest.options.size() != options.size() - (options.containsKey(JavaCore.JAVA_FORMATTER) ? 1 : 0)
				|| !options.entrySet().containsAll(latest.options.entrySet())) {
			latest = new Profile(options);
			LATEST.set(new SoftReference<>(latest));
		}
		return latest;
	}

	/** Eclipse's built-in profile, for the newest Java that this JDT knows. */
	public static Map<String, String> builtInOptions() {
		Map<String, String> options = new HashMap<>();
		Map<?, ?> builtIn = DefaultCodeFormatterConstants.getEclipseDefaultSettings();
		builtIn.forEach((key, value) -> options.put(String.valueOf(key), String.valueOf(value)));
		options.put(JavaCore.COMPILER_SOURCE, JavaCore.latestSupportedJavaVersion());
		return options;
	}

	/** A stock formatter that knows only how to indent, which is far cheaper to make. */
	public CodeFormatter newIndenter() {
		Map<String, String> few = new HashMap<>();
		for (String key : INDENTATION_KEYS) {
			if (options.containsKey(key)) {
				few.put(key, options.getOrDefault(key, ""));
			}
		}
		return ToolFactory.createCodeFormatter(few, ToolFactory.M_FORMAT_EXISTING);
	}

	/** Lends a stock formatter. One serves one thread at a time, and making one costs as much as a small job. */
	public @Nullable TextEdit withStockFormatter(Function<CodeFormatter, @Nullable TextEdit> job) {
		CodeFormatter spare = idleFormatter.getAndSet(null);
		CodeFormatter formatter = spare != null ? spare
				: ToolFactory.createCodeFormatter(options, ToolFactory.M_FORMAT_EXISTING);
		TextEdit result = job.apply(formatter);
		idleFormatter.set(formatter);
		return result;
	}

	/** A copy with one formatter option changed. Like all names here, it goes without JDT's prefix. */
	public Profile with(String name, Object value) {
		Map<String, String> changed = new HashMap<>(options);
		changed.put(PREFIX + name, value.toString());
		return new Profile(changed, markdown);
	}

	/** The same for a flag. Call after call needs the same copies, so each is made once, with its stock formatter. */
	public Profile with(String name, boolean flag) {
		return flagged.computeIfAbsent(name + "=" + flag, unused -> with(name, String.valueOf(flag)));
	}

	/** A copy for code that needs a newer level. What counts as Markdown stays as the project has it. */
	public Profile atLevel(String level) {
		Map<String, String> changed = new HashMap<>(options);
		changed.put(JavaCore.COMPILER_SOURCE, level);
		return new Profile(changed, markdown);
	}

	private static boolean hasMarkdown(String level) {
		return level.length() == 2 && level.compareTo("23") >= 0;
	}

	/** JDT's migration of an old project's options drops the source level. This puts the project's back. */
	public Profile orAtLevel(String level) {
		return options.containsKey(JavaCore.COMPILER_SOURCE) ? this : withLevel(level);
	}

	/** A copy for a project at this level. */
	public Profile withLevel(String level) {
		return new Profile(atLevel(level).options);
	}

	/** A copy that treats comments in the first column as the other options say. */
	public Profile withFirstColumnOf(Map<String, String> other) {
		Map<String, String> changed = new HashMap<>(options);
		other.forEach((key, value) -> {
			if (key.endsWith(FIRST_COLUMN)) {
				changed.put(key, value);
			}
		});
		return new Profile(changed, markdown);
	}

	/** Whether the stock formatter takes three slashes for Markdown although the project does not. */
	public boolean misreadsSlashes() {
		return !markdown && hasMarkdown(sourceLevel());
	}

	/** Those that {@link #hasOptions} compares. JDT overrides the first-column ones when it formats new code. */
	public static Map<String, String> formatterOptions(Map<String, String> all) {
		Map<String, String> some = new HashMap<>(all);
		some.keySet().removeIf(key -> !key.startsWith(PREFIX) || key.endsWith(FIRST_COLUMN));
		return some;
	}

	/** Whether this profile has all of these options. */
	public boolean hasOptions(Map<String, String> other) {
		return options.entrySet().containsAll(other.entrySet());
	}

	public String text(String name, String fallback) {
		return options.getOrDefault(PREFIX + name, fallback);
	}

	public boolean flag(String name, boolean fallback) {
		return Boolean.parseBoolean(text(name, String.valueOf(fallback)));
	}

	public int number(String name, int fallback) {
		try {
			return Integer.parseInt(text(name, String.valueOf(fallback)));
		} catch (NumberFormatException e) {
			return fallback;
		}
	}

	public String sourceLevel() {
		return options.getOrDefault(JavaCore.COMPILER_SOURCE, JavaCore.latestSupportedJavaVersion());
	}

	/** Whether three slashes begin a doc comment. */
	public boolean readsMarkdown() {
		return markdown;
	}

	public int margin() {
		return margin;
	}

	public int commentWidth() {
		return number("comment.line_length", 80);
	}

	public boolean usesOnlySpaces() {
		return JavaCore.SPACE.equals(text("tabulation.char", JavaCore.TAB));
	}

	public boolean mixesTabsAndSpaces() {
		return DefaultCodeFormatterConstants.MIXED.equals(text("tabulation.char", JavaCore.TAB));
	}

	/** Otherwise tabs only indent, and spaces make up the rest of a wrapped line's depth. */
	public boolean wrapsWithTabs() {
		return !flag("use_tabs_only_for_leading_indentations", false);
	}

	public int tabWidth() {
		return tabWidth;
	}

	public int indentWidth() {
		return indentWidth;
	}

	public int continuationWidth() {
		return Math.max(1, number("continuation_indentation", 2)) * indentWidth();
	}

	/** Whether the stock formatter ever wraps between the attributes of an annotation. */
	public boolean wrapsAttributes() {
		return wraps("arguments_in_annotation");
	}

	public boolean wrapsAssignments() {
		return wraps("assignment");
	}

	/** Whether the stock formatter puts rows below a dot, or else below the first item in brackets. */
	public boolean indentsOnColumn(boolean belowDot) {
		return (belowDot ? CHAIN_WRAPPING : BRACKET_WRAPPING).stream()
				.anyMatch(option -> DefaultCodeFormatterConstants.getIndentStyle(
						text("alignment_for_" + option, "0")) == DefaultCodeFormatterConstants.INDENT_ON_COLUMN);
	}

	/** Whether the stock formatter ever wraps a sort of code, named as after {@code alignment_for_} in its option. */
	public boolean wraps(String sort) {
		return DefaultCodeFormatterConstants
				.getWrappingStyle(text("alignment_for_" + sort, "0")) != DefaultCodeFormatterConstants.WRAP_NO_SPLIT;
	}

	public String offTag() {
		return text("disabling_tag", "@formatter:off").strip();
	}

	public String onTag() {
		return text("enabling_tag", "@formatter:on").strip();
	}

	public boolean usesTags() {
		return flag("use_on_off_tags", true);
	}

	public boolean keepsTextBlockIndentation() {
		return number("text_block_indentation",
				DefaultCodeFormatterConstants.INDENT_DEFAULT) == DefaultCodeFormatterConstants.INDENT_PRESERVE;
	}

	/** Whether the stock formatter lines up declarations or assignments by itself. */
	public boolean alignsColumns() {
		return flag("align_type_members_on_columns", false) || flag("align_variable_declarations_on_columns", false)
				|| flag("align_assignment_statements_on_columns", false)
				|| flag("align_arrows_in_switch_on_columns", false);
	}

	/** All its options, in order. */
	@Override
	public String toString() {
		return new TreeMap<>(options).toString();
	}
}
