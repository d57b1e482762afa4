package dev.stet.core.settings;

/** The rules, by the ids that users see. */
public enum RuleId {
	MARKERS(Keeps.MARKED_TEXT),
	NEXT_MARKER(Keeps.MARKED_TEXT),
	COLUMNS(Keeps.BLOCKS),
	ONE_LINERS(Keeps.SINGLE_LINES),
	ARRAYS(Keeps.STATEMENTS),
	STRINGS(Keeps.STATEMENTS),
	CHAINS(Keeps.STATEMENTS),
	LISTS(Keeps.STATEMENTS),
	DOC_COMMENTS(Keeps.COMMENTS);

	/** What the regions of a rule are. The engine goes by this, and knows no rule by its id. */
	public enum Keeps {
		/** What the author has marked with a comment. */
		MARKED_TEXT,
		/** Several statements that make sense only together. */
		BLOCKS,
		/** Lines that each have their own depth, and are judged without the file's margin. */
		SINGLE_LINES,
		/** Wrapped statements and headers. */
		STATEMENTS,
		/** Comments, which are found again wherever they are moved. */
		COMMENTS
	}

	private final Keeps keeps;

	RuleId(Keeps keeps) {
		this.keeps = keeps;
	}

	public Keeps keeps() {
		return keeps;
	}

	public String id() {
		return SettingsFormat.word(this);
	}

	/** The setting that switches this rule on or off. */
	public String key() {
		return "rule." + id();
	}

	public boolean isMarked() {
		return keeps == Keeps.MARKED_TEXT;
	}
}
