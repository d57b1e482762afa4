package dev.stet.core.settings;

import java.util.List;
import java.util.Set;

/**
 * All of Stet's settings. {@link SettingsFormat} reads and checks them.
 *
 * @param moves              whether detected regions follow the indentation around them
 * @param oneLinerStatements the most statements that a one-liner may hold
 * @param narrowestMargin    lines shorter than this were not filled up to a margin
 */
public record Settings(Set<RuleId> rules, String offTag, String onTag, List<String> nextMarkers, boolean moves,
		Columns columns, int oneLinerStatements, int narrowestMargin) {

	/** The options of the rule {@code columns}. */
	public record Columns(ColumnMode mode, Set<ColumnKind> kinds, int minRows, boolean blankLineEnds,
			boolean commentLineEnds) {
		public Columns {
			kinds = Set.copyOf(kinds);
		}
	}

	public static final Settings DEFAULTS = new Settings(Set.of(RuleId.values()), "@formatter:off", "@formatter:on",
			List.of("NOFORMAT", "@noformat"), true,
			new Columns(ColumnMode.KEEP, Set.of(ColumnKind.values()), 2, true, false), 2, 72);

	public Settings {
		rules = Set.copyOf(rules);
		nextMarkers = List.copyOf(nextMarkers);
	}

	public boolean isOn(RuleId rule) {
		return rules.contains(rule) && (rule != RuleId.COLUMNS || columns.mode() != ColumnMode.FORMAT);
	}

	public Settings withTags(String off, String on) {
		return new Settings(rules, off, on, nextMarkers, moves, columns, oneLinerStatements, narrowestMargin);
	}

	public Settings withRules(Set<RuleId> only) {
		return new Settings(only, offTag, onTag, nextMarkers, moves, columns, oneLinerStatements, narrowestMargin);
	}
}
