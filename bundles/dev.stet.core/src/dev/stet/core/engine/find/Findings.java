package dev.stet.core.engine.find;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

import dev.stet.core.engine.stock.StockChanges;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.RowSpacing;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;

/**
 * What the rules found in a source.
 *
 * @param pages       one for each of the settings
 * @param amidColumns whether the profile's own columns may reach the regions
 */
public record Findings(List<Page> pages, List<Region> regions, boolean amidColumns) {
	Findings(List<Page> pages, List<Region> regions) {
		this(pages, regions, AlignedRows.meet(pages.get(0), regions));
	}

	public Findings only(Predicate<Region> wanted) {
		return new Findings(pages, regions.stream().filter(wanted).toList());
	}

	/** The profile's own columns look hand-made, and keeping them would disturb the rows that it aligns with them. */
	public Findings withoutColumnsOfProfile(StockChanges changes) {
		return !amidColumns ? this
				: only(region -> region.keeps(Keeps.COMMENTS) || changes.affectLayout(source(), region));
	}

	public BitSet tokensOf(Predicate<Region> wanted) {
		BitSet tokens = new BitSet();
		regions.stream().filter(wanted)
				.forEach(region -> tokens.set(source().at(region.start()), source().at(region.end() - 1) + 1));
		return tokens;
	}

	/** The model of each row that is to be mended, by the row's first token. */
	public Map<Integer, Integer> mends() {
		Map<Integer, Integer> models = new HashMap<>();
		for (Region region : pinned() ? List.<Region>of() : regions) {
			for (Part part : region.parts()) {
				if (part instanceof Part.Mend mend) {
					models.put(mend.token(), mend.model());
				}
			}
		}
		return models;
	}

	public Source source() {
		return pages.get(0).source();
	}

	public Syntax syntax() {
		return pages.get(0).syntax();
	}

	/** The user's, at the source level that the code needs. */
	public Profile profile() {
		return pages.get(0).profile();
	}

	/** The columns of one level of indentation in the source. */
	public int unit() {
		return pages.get(0).habits().unit();
	}

	/** Whether the profile decides the spaces inside kept rows. */
	public boolean formatsSpaces() {
		return pages.stream().allMatch(page -> page.settings().spacing() == RowSpacing.FORMAT);
	}

	/** Whether detected regions stay where they are. */
	public boolean pinned() {
		return pages.stream().anyMatch(page -> !page.settings().moves());
	}
}
