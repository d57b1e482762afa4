package dev.stet.core.rules.shared;

import java.util.List;
import java.util.stream.Stream;

import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Source;

/** A stretch of text that a rule keeps, by its offsets. */
public record Region(RuleId rule, String reason, int start, int end, List<Part> parts, Footing footing) {
	/** What the verdict on a region rests on, and so what could change it. */
	public enum Footing {
		/** Its own tokens and line breaks. */
		SURE,
		/** Its columns too, and the habits of its file. */
		PLACE,
		/** The code round it too. */
		NEIGHBOURS
	}

	/** The reason of the region that an off tag opens when no on tag follows. */
	public static final String NEVER_CLOSED = "off tag with no on tag, kept to the end of the file";

	public Region(RuleId rule, String reason, int start, int end, List<Part> parts) {
		this(rule, reason, start, end, parts, Footing.PLACE);
	}

	public static Region ofTokens(RuleId rule, String reason, Source source, int first, int last, List<Part> parts) {
		return new Region(rule, reason, source.start(first), source.end(last), parts);
	}

	public Region amongNeighbours() {
		return new Region(rule, reason, start, end, parts, Footing.NEIGHBOURS);
	}

	public Region restingOn(Verdict verdict) {
		// Rows hang only as long as their columns are right.
		boolean holdsAnywhere = verdict.isSure() && !verdict.restsOn(Evidence.HANGING);
		return new Region(rule, reason, start, end, parts,
				holdsAnywhere ? Footing.SURE : verdict.restsOn(Evidence.SIBLINGS) ? Footing.NEIGHBOURS : Footing.PLACE);
	}

	/** The same region, with some of its rows put right. */
	public Region mending(List<Part.Mend> rows) {
		return rows.isEmpty() ? this
				: new Region(rule,
						reason + "; " + (rows.size() == 1 ? "one row" : rows.size() + " rows") + " will be moved",
						start, end, Stream.concat(parts.stream(), rows.stream()).toList(), footing);
	}

	/** Whether its rows are several statements that make sense only together. */
	public boolean isBlock() {
		return rule == RuleId.COLUMNS;
	}

	public boolean needsNeighbours() {
		return footing == Footing.NEIGHBOURS;
	}

	public boolean isDetectedCode() {
		return !rule.isMarked() && rule != RuleId.DOC_COMMENTS;
	}

	public boolean isSure() {
		return footing == Footing.SURE;
	}
}
