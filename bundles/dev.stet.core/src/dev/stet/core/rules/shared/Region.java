package dev.stet.core.rules.shared;

import java.util.List;

import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Source;

/**
 * A stretch of text that a rule keeps, by its offsets.
 *
 * @param needsNeighbours whether its evidence lies partly in the code round it
 */
public record Region(RuleId rule, String reason, int start, int end, List<Part> parts, boolean needsNeighbours) {
	/** The reason of the region that an off tag opens when no on tag follows. */
	public static final String NEVER_CLOSED = "off tag with no on tag, kept to the end of the file";

	public Region(RuleId rule, String reason, int start, int end, List<Part> parts) {
		this(rule, reason, start, end, parts, false);
	}

	public Region amongNeighbours() {
		return new Region(rule, reason, start, end, parts, true);
	}

	public static Region ofTokens(RuleId rule, String reason, Source source, int first, int last, List<Part> parts) {
		return new Region(rule, reason, source.start(first), source.end(last), parts);
	}
}
