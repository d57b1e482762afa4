package dev.stet.core.rules.series;

import java.util.regex.Pattern;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Kind;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;

/** Keeps concatenations that are broken where their text has a seam. */
public final class StringsRule extends SeriesRule {
	private static final Pattern KEYWORD = Pattern.compile("[A-Z]{2,}+( |$)");

	@Override
	public RuleId id() {
		return RuleId.STRINGS;
	}

	@Override
	boolean reads(Series.Sort sort) {
		return sort == Series.Sort.CONCATENATION;
	}

	@Override
	Verdict judge(Page page, Wrapping text) {
		Verdict verdict = new Verdict();
		int breaks = text.rows() - 1;
		if (breaks == 0) {
			return verdict;
		}
		int seams = seams(page.source(), text);
		boolean regular = text.isOnePerLineFrom(0) || seams == breaks;
		int chosen = text.chosenBreaks(regular) + text.remarks();
		if (seams == breaks) {
			return verdict.note(Evidence.SEAM, seams).note(Evidence.CHOSEN_BREAK, chosen);
		}
		if (regular && isAllLiterals(page.source(), text)) {
			// Only an author splits a literal.
			return verdict.note(Evidence.CHOSEN_BREAK, chosen).noteIf(breaks > 1, Evidence.EVEN_ROWS);
		}
		return verdict.note(Evidence.CHOSEN_BREAK, regular && breaks > 1 ? chosen : chosen - 1);
	}

	private static boolean isAllLiterals(Source source, Wrapping text) {
		return text.series().items().stream().allMatch(item -> source.kind(item.last()) == Kind.STRING);
	}

	/** Counts the breaks at a line end in the text, between tags, or before a clause or list item of a query. */
	private static int seams(Source source, Wrapping text) {
		boolean query = KEYWORD.matcher(literal(source, text.series().first())).lookingAt();
		int seams = 0;
		for (int row = 1; row < text.rows(); row++) {
			String before = literal(source, text.lastOfRow(row - 1).last());
			String after = literal(source, text.firstOfRow(row).first());
			if (before.endsWith("\\n") || before.endsWith("%n") || after.startsWith("\\n") || after.startsWith("%n")
					|| before.endsWith(">") && after.startsWith("<")
					|| query && (KEYWORD.matcher(after).lookingAt() || after.startsWith("(") || before.endsWith(","))) {
				seams++;
			}
		}
		return seams;
	}

	private static String literal(Source source, int token) {
		return source.kind(token) != Kind.STRING ? ""
				: source.text().substring(source.start(token) + 1, source.end(token) - 1).strip();
	}

	@Override
	String name(Wrapping text) {
		return "text broken by meaning into " + text.rows() + " lines";
	}
}
