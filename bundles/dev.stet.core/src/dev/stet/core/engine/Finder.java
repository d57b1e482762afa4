package dev.stet.core.engine;

import java.util.ArrayList;
import java.util.List;

import dev.stet.core.rules.Rules;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;

/** Finds the regions that are worth keeping under a profile. */
record Finder(Profile profile, List<Settings> settings, Rules rules, Stock stock) {
	Findings find(Source source, Request request) {
		List<Page> pages = rules.read(source, request.kind(), profile, settings);
		List<Region> regions = new ArrayList<>();
		for (Page page : pages) {
			regions.addAll(rules.find(page));
			regions.addAll(StockFaults.shields(page));
		}
		if (profile.alignsColumns()) {
			// The profile's own columns look hand-made, and keeping them would disturb the rows that it aligns with
			// them.
			StockChanges changes = new StockChanges(stock, profile, request.forAllOf(source.text()));
			regions.removeIf(region -> region.rule() != RuleId.DOC_COMMENTS && !changes.affect(region));
		}
		return new Findings(pages, regions);
	}
}
