package dev.stet.core.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.rules.Rules;
import dev.stet.core.rules.shared.Habits;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;

/**
 * Finds the regions that are worth keeping under a profile.
 *
 * @param model the text whose habits count, if not the one in hand
 */
record Finder(Profile profile, List<Settings> settings, Rules rules, Stock stock, @Nullable Source model) {
	/** What one rule finds among the bare tokens of a text that does not parse. */
	List<Region> findUnparsed(Source source, int kind, RuleId rule) {
		Syntax none = new Syntax(source, profile);
		return settings.stream().filter(one -> one.isOn(rule)).map(one -> one.withRules(Set.of(rule)))
				.flatMap(one -> rules
						.find(new Page(source, none, profile, one, kind, Habits.of(source, profile, one), new BitSet()))
						.stream())
				.filter(region -> region.rule() == rule).toList();
	}

	Findings find(Source source, Request request) {
		Findings findings = find(rules, source, request, null);
		if (!findings.amidColumns()) {
			return findings;
		}
		// The profile's own columns look hand-made, and keeping them would disturb the rows that it aligns with them.
		StockChanges changes = new StockChanges(stock, findings, request.forAllOf(source.text()));
		return findings.only(region -> region.rule() == RuleId.DOC_COMMENTS || changes.affectLayout(source, region));
	}

	/** A quick search that is complete only for the code at these tokens. */
	Findings findCodeAt(Source source, Request request, BitSet tokens) {
		return find(rules.without(RuleId.DOC_COMMENTS), source, request, tokens);
	}

	private Findings find(Rules chosen, Source source, Request request, @Nullable BitSet within) {
		Source habits = model;
		List<Page> pages = chosen.read(source, habits == null ? source : habits, request.kind(), profile, settings,
				within);
		List<Region> regions = new ArrayList<>();
		for (Page page : pages) {
			regions.addAll(chosen.find(page));
			regions.addAll(StockFaults.shields(page));
		}
		return new Findings(pages, regions);
	}
}
