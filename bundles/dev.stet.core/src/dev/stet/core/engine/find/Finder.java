package dev.stet.core.engine.find;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.engine.stock.StockFaults;
import dev.stet.core.rules.Rules;
import dev.stet.core.rules.shared.Habits;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;

/**
 * Runs the rules under a profile.
 *
 * @param model the text whose habits count, if not the one in hand
 */
public record Finder(Profile profile, List<Settings> settings, Rules rules, @Nullable Source model) {

	public Finder judgingBy(Source other) {
		return new Finder(profile, settings, rules, model != null ? model : other);
	}

	public Finder with(Rules other) {
		return new Finder(profile, settings, other, model);
	}

	/** @param parsed the tokens whose statements the rules get to see in the syntax */
	public Findings find(Source source, int kind, BitSet parsed) {
		Syntax syntax = Syntax.of(source, kind, profile, parsed);
		Profile sufficient = syntax.level().equals(profile.sourceLevel()) ? profile : profile.atLevel(syntax.level());
		List<Page> pages = settings.stream()
				.map(one -> new Page(source, syntax, sufficient, one, kind, habits(source, one)))
				.toList();
		List<Region> regions = new ArrayList<>();
		for (Page page : pages) {
			regions.addAll(rules.find(page));
			regions.addAll(StockFaults.shields(page));
		}
		return new Findings(pages, regions);
	}

	public Habits habits(Source source, Settings one) {
		Source other = model;
		return Habits.of(other == null ? source : other, profile, one);
	}
}
