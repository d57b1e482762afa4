package dev.stet.core.engine.stock;

import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Refusal;

/** Tells a hand-made layout from one that the stock formatter writes itself. Runs it at the first question. */
public final class StockChanges {
	private final Supplier<List<Edit>> run;
	private final NavigableMap<Integer, Integer> startsByEnd = new TreeMap<>();
	private boolean known;

	public StockChanges(Supplier<List<Edit>> run) {
		this.run = run;
	}

	/** Whether keeping the region makes a difference. A marked one always counts. */
	public boolean affect(Region region) {
		if (region.isMarked()) {
			return true;
		}
		return changes(region.start(), region.end());
	}

	public boolean areNone() {
		return !changes(-1, Integer.MAX_VALUE);
	}

	/**
	 * The same, but for rows in columns only their padding counts: a slip does not make the profile's columns an
	 * author's.
	 */
	public boolean affectLayout(Source source, Region region) {
		if (!region.keeps(Keeps.BLOCKS) || !affect(region)) {
			return affect(region);
		}
		return IntStream.rangeClosed(source.at(region.start()) + 1, source.at(region.end() - 1)).anyMatch(
				token -> source.isPadded(token) && changes(source.gapStart(token) - 1, source.start(token) + 1));
	}

	/** Whether it changes anything between two offsets. */
	public boolean changes(int start, int end) {
		if (!known) {
			known = true;
			try {
				run.get().forEach(edit -> startsByEnd.putIfAbsent(edit.end(), edit.start()));
			} catch (Refusal failure) {
				// Then it would not have written any of them.
				startsByEnd.put(Integer.MAX_VALUE, 0);
			}
		}
		Iterator<Integer> starts = startsByEnd.tailMap(start, false).values().iterator();
		return starts.hasNext() && starts.next() < end;
	}
}
