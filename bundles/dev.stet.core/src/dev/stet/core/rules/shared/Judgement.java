package dev.stet.core.rules.shared;

import dev.stet.core.settings.RuleId;

/** Why a rule does not keep a stretch of text, by its offsets. */
public record Judgement(RuleId rule, int start, int end, Verdict verdict) {
}
