package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;

/**
 * The edits that bring back one layout.
 *
 * @param gaps  the present atoms whose gap must be as the stock formatter writes it
 * @param texts the same for their text
 */
record Trial(Region region, List<Edit> edits, List<Integer> gaps, List<Integer> texts) {
	Trial(Region region) {
		this(region, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
	}

	void setGap(Atoms present, int atom, String gap) {
		gaps.add(atom);
		edits.add(new Edit(present.end(atom - 1), present.start(atom), gap));
	}

	void setText(Atoms present, int atom, String text) {
		texts.add(atom);
		edits.add(new Edit(present.start(atom), present.end(atom), text));
	}

	/** The present lines that it rewrites. */
	IntSummaryStatistics lines(Source present) {
		return edits.stream().flatMapToInt(edit -> IntStream.of(edit.start(), edit.end())).map(present::lineAt)
				.summaryStatistics();
	}

	boolean isDone(String text) {
		return edits.stream().allMatch(edit -> edit.isDoneIn(text));
	}

	/** @param byStock the present text beside what the stock formatter makes of it with the edits */
	boolean agrees(Counterparts byStock) {
		return gaps.stream().allMatch(atom -> byStock.keeps(atom, Atoms::gap))
				&& texts.stream().allMatch(atom -> byStock.keeps(atom, Atoms::text));
	}
}
