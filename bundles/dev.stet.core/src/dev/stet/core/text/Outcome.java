package dev.stet.core.text;

import java.util.List;

/**
 * The edits for a text.
 *
 * @param skipped why some of its members stay as they are
 */
public record Outcome(List<Edit> edits, List<Refusal> skipped) {
}
