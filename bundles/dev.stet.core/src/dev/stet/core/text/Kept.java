package dev.stet.core.text;

import dev.stet.core.settings.RuleId;

/**
 * A kept region, by its offsets.
 *
 * @param firstLine counted from 1
 * @param unclosed  whether it begins with an off tag that no on tag follows
 */
public record Kept(RuleId rule, String reason, int start, int end, int firstLine, int lastLine, boolean unclosed) {
}
