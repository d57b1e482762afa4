package dev.stet.core.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.rules.Page;
import dev.stet.core.rules.Region;
import dev.stet.core.rules.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;

/**
 * What the rules found in a source.
 *
 * @param pinned whether detected regions stay where they are
 */
record Findings(Source source, Syntax syntax, List<Region> regions, boolean pinned) {
	static Findings of(Source source, int kind, Profile profile, List<Settings> settings, List<Rule> rules) {
		List<Page> pages = Page.read(source, kind, profile, settings);
		List<Region> regions = new ArrayList<>();
		for (Page page : pages) {
			for (Rule rule : rules) {
				if (page.settings().isOn(rule.id())) {
					regions.addAll(rule.find(page));
				} else if (rule.id() == RuleId.MARKERS && profile.usesTags()) {
					// Tags that the profile honours must not be overrun by the other rules' work.
					regions.addAll(rule.find(page.withProfileTags()));
				}
			}
		}
		return new Findings(source, pages.get(0).syntax(), regions, !settings.stream().allMatch(Settings::moves));
	}

	/** Whether each edit lies on the lines of a region that meets a block, or in the gap after them. */
	boolean areAllAtBlocks(List<Edit> edits) {
		BitSet covered = new BitSet();
		regions.stream().filter(this::meetsBlock)
				.forEach(region -> covered.set(source.start(source.firstOnLine(source.at(region.start()))),
						source.end(source.lastOnLine(source.at(region.end() - 1))) + 1));
		return edits.stream().allMatch(
				edit -> covered.get(edit.start()) || covered.get(source.gapStart(source.at(edit.start()) + 1)));
	}

	/** Whether the region holds a body, or wraps inside a block that opens on its first line. */
	boolean meetsBlock(Region region) {
		int first = source.at(region.start());
		int last = source.at(region.end() - 1);
		return IntStream.rangeClosed(first, last).anyMatch(syntax::opensBody) || source.line(first) < source.line(last)
				&& IntStream.range(source.firstOnLine(first), first).anyMatch(token -> source.is(token, "{"));
	}
}
