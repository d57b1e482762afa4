package dev.stet.core.settings;

/** The rules, by the ids that users see. */
public enum RuleId {
	MARKERS, NEXT_MARKER, COLUMNS, ONE_LINERS, ARRAYS, STRINGS, CHAINS, LISTS, DOC_COMMENTS;

	public String id() {
		return SettingsFormat.word(this);
	}

	/** The setting that switches this rule on or off. */
	public String key() {
		return "rule." + id();
	}

	/** Whether the author asked for the region with a comment. */
	public boolean isMarked() {
		return this == MARKERS || this == NEXT_MARKER;
	}
}
