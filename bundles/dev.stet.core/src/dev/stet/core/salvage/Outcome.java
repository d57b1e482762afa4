package dev.stet.core.salvage;

import java.util.List;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.source.Refusal;

/**
 * The edits for a text.
 *
 * @param skipped why some of its members stay as they are
 */
public record Outcome(List<Edit> edits, List<Refusal> skipped) {
}
