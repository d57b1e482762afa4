package dev.stet.core.rules.series;

import java.util.BitSet;
import java.util.List;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;

/** Keeps concatenations that are broken where their text has a seam. */
public final class StringsRule extends SeriesRule {
	public StringsRule() {
		super(RuleId.STRINGS, Series.Sort.CONCATENATION);
	}

	@Override
	Verdict judge(Page page, Wrapping text) {
		boolean twoLiterals = text.isOnePerLineFrom(0)
				&& text.series().items().stream().allMatch(item -> page.source().isString(item.last()));
		return Verdict.of(Evidence.NO_SEAM).noteIf(text.hasRemarks(), Evidence.REMARKS)
				.noteIf(twoLiterals && text.breaks().chosen() > 0, Evidence.CHOSEN_BREAK);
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

	@Override
	String name(Wrapping text) {
		return "text split by its content into " + text.rows() + " lines";
	}
}
