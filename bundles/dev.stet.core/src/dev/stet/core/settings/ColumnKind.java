package dev.stet.core.settings;

/** The sorts of column that can make a block count as aligned. */
public enum ColumnKind {
	DECLARATIONS, ASSIGNMENTS, ARGUMENTS, ARROWS, COMMENTS
}
