package dev.stet.core.text;

/**
 * How git marks a conflict.
 *
 * @param name the value of {@code merge.conflictStyle}
 * @param size the length of a marker
 */
public record ConflictStyle(String name, int size, Versions<String> labels) {
	public static final ConflictStyle USUAL = new ConflictStyle("merge", 7, new Versions<>("base", "ours", "theirs"));

	public boolean showsBase() {
		return name.endsWith("diff3");
	}

	/** Whether the lines that both sides begin or end with are left outside the markers. */
	public boolean isTight() {
		return !name.equals("diff3");
	}
}
