package dev.stet.core.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.rules.columns.ColumnsRule;
import dev.stet.core.rules.comments.CommentsRule;
import dev.stet.core.rules.markers.MarkersRule;
import dev.stet.core.rules.markers.NextMarkerRule;
import dev.stet.core.rules.oneliners.OneLinersRule;
import dev.stet.core.rules.series.ArraysRule;
import dev.stet.core.rules.series.ChainsRule;
import dev.stet.core.rules.series.ListsRule;
import dev.stet.core.rules.series.StringsRule;
import dev.stet.core.rules.shared.Habits;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;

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

	/**
	 * Parses what any rule needs, once for all the settings.
	 *
	 * @param model  the text whose habits count
	 * @param within the tokens that are to be judged; null for all
	 */
	public List<Page> read(Source source, Source model, int kind, Profile profile, List<Settings> settings,
			@Nullable BitSet within) {
		BitSet needed = new BitSet();
		for (Settings one : settings) {
			rules.forEach(rule -> rule.markNeeded(source, one, needed));
		}
		if (within != null) {
			needed.and(within);
		}
		Syntax syntax = Syntax.of(source, kind, profile, needed);
		Profile sufficient = syntax.level().equals(profile.sourceLevel()) ? profile : profile.atLevel(syntax.level());
		return settings.stream().map(
				one -> new Page(source, syntax, sufficient, one, kind, Habits.of(model, profile, one), new BitSet()))
				.toList();
	}

	public Rules without(RuleId id) {
		return new Rules(rules.stream().filter(rule -> rule.id() != id).toList());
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
