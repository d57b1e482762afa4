package dev.stet.core.engine;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Habits;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Profile;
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

	Findings only(Predicate<Region> wanted) {
		return new Findings(pages, regions.stream().filter(wanted).toList());
	}

	BitSet tokensOf(Predicate<Region> wanted) {
		BitSet tokens = new BitSet();
		regions.stream().filter(wanted)
				.forEach(region -> tokens.set(source().at(region.start()), source().at(region.end() - 1) + 1));
		return tokens;
	}

	/** The model of each row that is to be mended, by the row's first token. */
	Map<Integer, Integer> mends() {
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
	Profile profile() {
		return pages.get(0).profile();
	}

	/** The columns of one level of indentation in the source. */
	int unit() {
		return pages.get(0).habits().unit();
	}

	/** Whether detected regions stay where they are. */
	boolean pinned() {
		return pages.stream().anyMatch(page -> !page.settings().moves());
	}

	boolean hasHabitsOf(Source other) {
		return pages.stream().allMatch(page -> page.habits().equals(Habits.of(other, page.profile(), page.settings())));
	}

	/**
	 * Whether each edit could be a region's side effect: at its lines, in the profile's columns or on an empty line.
	 */
	boolean mayHaveCaused(List<Edit> edits) {
		Source source = source();
		BitSet covered = new BitSet();
		for (Region region : regions) {
			covered.set(source.firstOnLine(source.at(region.start())),
					source.lastOnLine(source.at(region.end() - 1)) + 2);
		}
		return edits.stream().allMatch(edit -> {
			int after = source.at(edit.start() - 1) + 1;
			return covered.get(after)
					|| amidColumns && (source.isComment(after) || after < source.count() && source.isPadded(after))
					|| after > 0 && after < source.count() && source.line(after) > source.endLine(after - 1) + 1;
		});
	}

	/** Whether the region holds a body, or wraps inside a block that opens on its first line. */
	boolean meetsBlock(Region region) {
		Source source = source();
		int first = source.at(region.start());
		int last = source.at(region.end() - 1);
		return IntStream.rangeClosed(first, last).anyMatch(syntax()::opensBody)
				|| source.line(first) < source.line(last)
						&& IntStream.range(source.firstOnLine(first), first).anyMatch(token -> source.is(token, "{"));
	}
}
