package dev.stet.core.rules.series;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Kind;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;

/** Keeps concatenations that are broken where their text has a seam. */
public final class StringsRule extends SeriesRule {
	private static final Pattern KEYWORD = Pattern.compile("[A-Z]{2,}+([ (]|$)");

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
		Breaks wraps = new Breaks(page, text);
		int chosen = wraps.chosen();
		verdict.noteIf(text.hasRemarks(), Evidence.REMARKS);
		if (seams == breaks || seams > 1 && seams * 2 > breaks) {
			return verdict.note(Evidence.SEAM, seams).note(Evidence.CHOSEN_BREAK, chosen);
		}
		if (!text.isOnePerLineFrom(0)) {
			return verdict.noteIf(wraps.areFilled(), Evidence.FILLED).note(Evidence.CHOSEN_BREAK, chosen - 1);
		}
		boolean literals = isAllLiterals(page.source(), text);
		if (breaks == 1) {
			return verdict.noteIf(literals && chosen > 0, Evidence.CHOSEN_BREAK);
		}
		verdict.note(Evidence.CHOSEN_BREAK, chosen).noteIf(literals, Evidence.EVEN_ROWS);
		return literals ? noteStack(page, text, wraps, verdict) : verdict;
	}

	@Override
	public void markNeeded(Source source, Settings settings, BitSet tokens) {
		super.markNeeded(source, settings, tokens);
		TextBlocks.markNeeded(source, tokens);
	}

	@Override
	public List<Region> find(Page page) {
		List<Region> regions = super.find(page);
		regions.addAll(TextBlocks.find(page));
		return regions;
	}

	private static boolean isAllLiterals(Source source, Wrapping text) {
		return text.series().items().stream().allMatch(item -> source.kind(item.last()) == Kind.STRING);
	}

	/**
	 * Counts the breaks at a line end in the text, between tags or members of JSON, or before a clause or list item of
	 * a query.
	 */
	private static int seams(Source source, Wrapping text) {
		boolean query = KEYWORD.matcher(literal(source, text.series().first())).lookingAt();
		boolean json = literal(source, text.series().first()).matches("[{\\[]\\s*+([{\\[]|\\\\\"|$).*");
		int seams = 0;
		for (int row = 1; row < text.rows(); row++) {
			String before = literal(source, text.lastOfRow(row - 1).last());
			String after = literal(source, text.firstOfRow(row).first());
			if (before.endsWith("\\n") || before.endsWith("%n") || after.startsWith("\\n") || after.startsWith("%n")
					|| before.endsWith(">") && after.startsWith("<")
					|| json && (before.matches(".*[{\\[,]") || after.matches("[}\\]].*"))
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
