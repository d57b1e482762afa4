package dev.stet.core.engine;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;

/**
 * What the rules found in a source.
 *
 * @param pinned whether detected regions stay where they are
 */
record Findings(Source source, Syntax syntax, List<Region> regions, boolean pinned) {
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
