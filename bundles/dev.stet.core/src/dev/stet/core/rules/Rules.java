package dev.stet.core.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

import dev.stet.core.rules.columns.ColumnsRule;
import dev.stet.core.rules.comments.CommentsRule;
import dev.stet.core.rules.markers.MarkersRule;
import dev.stet.core.rules.markers.NextMarkerRule;
import dev.stet.core.rules.oneliners.OneLinersRule;
import dev.stet.core.rules.series.ArraysRule;
import dev.stet.core.rules.series.ChainsRule;
import dev.stet.core.rules.series.ListsRule;
import dev.stet.core.rules.series.StringsRule;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;

/** Runs rules over a source. Those for marked regions come first, since the others pass over what they find. */
public record Rules(List<Rule> rules) {
	public static final Rules ALL = new Rules(List.of(
			new MarkersRule(),
			new NextMarkerRule(),
			new ColumnsRule(),
			new OneLinersRule(),
			new ArraysRule(),
			new StringsRule(),
			new ChainsRule(),
			new ListsRule(),
			new CommentsRule()));

	/** The tokens whose statements any rule needs in the syntax. */
	public BitSet needed(Source source, List<Settings> settings) {
		BitSet needed = new BitSet();
		settings.forEach(one -> rules.forEach(rule -> rule.markNeeded(source, one, needed)));
		return needed;
	}

	public Rules only(Predicate<RuleId> wanted) {
		return new Rules(rules.stream().filter(rule -> wanted.test(rule.id())).toList());
	}

	public List<Region> find(Page page) {
		List<Region> regions = new ArrayList<>();
		for (Rule rule : rules) {
			if (page.settings().isOn(rule.id())) {
				List<Region> found = rule.find(page);
				regions.addAll(found);
				if (rule.id().isMarked()) {
					found.forEach(page::noteMarked);
				}
			} else if (rule.id() == RuleId.MARKERS && page.profile().usesTags()) {
				// Tags that the profile honours must not be overrun by the other rules' work.
				regions.addAll(rule.find(page.withProfileTags()));
			}
		}
		return regions;
	}
}
