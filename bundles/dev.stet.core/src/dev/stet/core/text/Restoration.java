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
	 * @param flattened whether another formatter took its shape; otherwise an edit put its rows out of line
	 */
	public record Broken(int line, RuleId rule, boolean flattened) {
	}
}
