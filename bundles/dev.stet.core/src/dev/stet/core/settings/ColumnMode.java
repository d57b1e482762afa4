package dev.stet.core.settings;

/** What becomes of an aligned block. */
public enum ColumnMode {
	KEEP, REPAIR, FORMAT
}
