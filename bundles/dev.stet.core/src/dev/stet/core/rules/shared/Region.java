package dev.stet.core.rules.shared;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;

/**
 * A stretch of text that a rule keeps, by its offsets.
 *
 * @param wording is only asked when a user wants to read the reason
 */
public record Region(RuleId rule, Verdict verdict, Supplier<String> wording, int start, int end, List<Part> parts,
		boolean needsNeighbours) {

	/** For a reason that is one piece of evidence. */
	public static Region of(RuleId rule, Evidence evidence, int start, int end, List<Part> parts) {
		return new Region(rule, Verdict.of(evidence), evidence::words, start, end, parts, false);
	}

	public static Region ofTokens(RuleId rule, Evidence evidence, Source source, int first, int last,
			List<Part> parts) {
		return of(rule, evidence, source.start(first), source.end(last), parts);
	}

	public static Region judged(RuleId rule, Verdict verdict, Supplier<String> wording, int start, int end,
			List<Part> parts) {
		return new Region(rule, verdict, wording, start, end, parts, verdict.has(Evidence.SIBLINGS));
	}

	/** The same region, whose verdict rests on the code around it too. */
	public Region amongNeighbours() {
		return new Region(rule, verdict, wording, start, end, parts, true);
	}

	/** The same region, with some of its rows put right. */
	public Region mending(List<Part.Mend> rows) {
		return rows.isEmpty() ? this
				: new Region(rule, verdict, wording, start, end, Stream.concat(parts.stream(), rows.stream()).toList(),
						needsNeighbours);
	}

	public String reason() {
		long moved = parts.stream().filter(Part.Mend.class::isInstance).count();
		return wording.get() + (moved == 0 ? "" : "; " + (moved == 1 ? "one row" : moved + " rows") + " will be moved");
	}

	public boolean keeps(Keeps what) {
		return rule.keeps() == what;
	}

	public boolean isMarked() {
		return rule.isMarked();
	}

	public boolean isDetectedCode() {
		return !isMarked() && !keeps(Keeps.COMMENTS);
	}

	/** Whether it rests on its own tokens and line breaks alone. Rows hang only as long as their columns are right. */
	public boolean isSure() {
		return verdict.isSure() && !verdict.has(Evidence.HANGING);
	}
}
