package dev.stet.core.text;

import java.util.List;

import dev.stet.core.settings.RuleId;

/**
 * The edits of the present text that restore its layouts.
 *
 * @param layouts those that were broken, from the top
 */
public record Restoration(List<Edit> edits, List<Broken> layouts) {
	public static final Restoration NONE = new Restoration(List.of(), List.of());

	/**
	 * One layout that the edits restore.
	 *
	 * @param line      where it begins in the present text, counted from 1
	 * @param lastLine  where it ends
	 * @param flattened whether another formatter took its shape; otherwise an edit put its rows out of line
	 */
	public record Broken(int line, int lastLine, RuleId rule, boolean flattened) {
		public String cause() {
			return flattened ? "another formatter has flattened this layout"
					: "these rows are no longer aligned after an edit";
		}
	}
}
