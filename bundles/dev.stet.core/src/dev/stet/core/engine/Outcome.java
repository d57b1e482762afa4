package dev.stet.core.engine;

import java.util.List;

import dev.stet.core.source.Refusal;

/**
 * The edits for a text.
 *
 * @param skipped why some of its members stay as they are
 */
public record Outcome(List<Edit> edits, List<Refusal> skipped) {
}
