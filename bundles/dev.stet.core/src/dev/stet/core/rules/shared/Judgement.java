package dev.stet.core.rules.shared;

import java.util.function.Supplier;
import java.util.stream.Stream;

import dev.stet.core.settings.RuleId;

/**
 * What a rule has observed in a stretch of text, by its offsets.
 *
 * @param evidence is only asked when a user wants the reasons
 */
public record Judgement(RuleId rule, int start, int end, Supplier<Stream<Evidence>> evidence) {
}
