package dev.stet.core.settings;

/** Who decides about the spaces inside the rows of a detected region. */
public enum RowSpacing {
	/** The author. */
	KEEP,
	/** The profile, except for the padding that lines something up. */
	FORMAT
}
