package dev.stet.core.engine.shortcuts;

/** The ways in which the engine saves time. */
public enum ShortCut {
	/** Only the statements that a rule needs are parsed. */
	PARTIAL_PARSE,
	/** The stock formatter does not see imports that it would leave. */
	TIDY_IMPORTS,
	/** Nor what is in brackets that are kept whole. */
	KEPT_BRACKETS,
	/** Nor, when it runs again for the profile's columns, the blocks with nothing kept in them. */
	FOCUS,
	/** Only the regions whose verdict may have changed get a second look. */
	GLANCE,
	/** The blocks and doc comments far from a selection are left out altogether. */
	WINDOW
}
