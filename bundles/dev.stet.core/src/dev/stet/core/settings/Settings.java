package dev.stet.core.settings;

import java.util.List;
import java.util.Set;

/**
 * All of Stet's settings. {@link SettingsFormat} reads and checks them.
 *
 * @param keepsGenerated     whether a file stays whose header says that it is generated
 * @param moves              whether detected regions follow the indentation around them
 * @param oneLinerStatements the most statements that a one-liner may hold
 * @param narrowestMargin    lines shorter than this were not filled up to a margin
 * @param directives         how the comments that other tools read begin, or a word in them
 */
public record Settings(Set<RuleId> rules, String offTag, String onTag, boolean spotlessTags, boolean keepsGenerated,
		List<String> nextMarkers, boolean moves, Columns columns, int oneLinerStatements, int narrowestMargin,
		List<String> directives, RowSpacing spacing) {
	/** By line: JBang, twice; preprocessors and JML; IntelliJ and folding; Sonar, PMD and Checkstyle. */
	private static final String DIRECTIVES = """
			///usr/bin/env,//usr/bin/env,//DEPS,//JAVA,//JAVAC_OPTIONS,//JAVAAGENT,//COMPILE_OPTIONS,//RUNTIME_OPTIONS,//NATIVE_OPTIONS,\
			//PREVIEW,//SOURCES,//FILES,//REPOS,//MAIN,//MODULE,//MANIFEST,//CDS,//GAV,//DESCRIPTION,//DOCS,//PROPS,//NOINTEGRATIONS,//Q:CONFIG,\
			//#,//$$,//?,//@,/*@,\
			//noinspection,// noinspection,//region,//endregion,// #region,// #endregion,<editor-fold,</editor-fold>,//GEN-,\
			NOSONAR,NOPMD,CPD-OFF,CPD-ON,CHECKSTYLE:OFF,CHECKSTYLE:ON,SUPPRESS CHECKSTYLE,CSOFF,CSON""";

	/** The options of the rule {@code columns}. */
	public record Columns(ColumnMode mode, Set<ColumnKind> kinds, int minRows, boolean blankLineEnds,
			boolean commentLineEnds) {
		public Columns {
			kinds = Set.copyOf(kinds);
		}
	}

	public static final Settings DEFAULTS = new Settings(Set.of(RuleId.values()), "@formatter:off", "@formatter:on",
			true, false, List.of("NOFORMAT", "@noformat"), true,
			new Columns(ColumnMode.KEEP, Set.of(ColumnKind.values()), 2, true, false), 2, 72,
			List.of(DIRECTIVES.split(",")), RowSpacing.KEEP);

	public Settings {
		rules = Set.copyOf(rules);
		nextMarkers = List.copyOf(nextMarkers);
		directives = List.copyOf(directives);
	}

	public boolean isOn(RuleId rule) {
		return rules.contains(rule) && (rule != RuleId.COLUMNS || columns.mode() != ColumnMode.FORMAT);
	}

	/** If not, they mean the stock formatter. */
	public boolean isAnyOn() {
		return rules.stream().anyMatch(this::isOn);
	}

	/** With these tags and no others. */
	public Settings withTags(String off, String on) {
		return new Settings(rules, off, on, false, false, nextMarkers, moves, columns, oneLinerStatements,
				narrowestMargin, directives, spacing);
	}

	public Settings withRules(Set<RuleId> only) {
		return new Settings(only, offTag, onTag, spotlessTags, keepsGenerated, nextMarkers, moves, columns,
				oneLinerStatements, narrowestMargin, directives, spacing);
	}
}
