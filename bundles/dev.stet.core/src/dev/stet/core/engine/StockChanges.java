package dev.stet.core.engine;

import java.util.Iterator;
import java.util.NavigableMap;
import java.util.TreeMap;

import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Refusal;

/** Tells a hand-made layout from one that the stock formatter writes itself. Runs it at the first question. */
final class StockChanges {
	private final Stock stock;
	private final Profile profile;
	private final Request request;
	private final NavigableMap<Integer, Integer> startsByEnd = new TreeMap<>();
	private boolean known;

	StockChanges(Stock stock, Profile profile, Request request) {
		this.stock = stock;
		this.profile = profile;
		this.request = request;
	}

	/** Whether keeping the region makes a difference. A marked one always counts. */
	boolean affect(Region region) {
		if (region.rule().isMarked()) {
			return true;
		}
		if (!known) {
			known = true;
			try {
				stock.format(profile, request).forEach(edit -> startsByEnd.putIfAbsent(edit.end(), edit.start()));
			} catch (Refusal failure) {
				// Then it would not have written any of them.
				startsByEnd.put(request.text().length(), 0);
			}
		}
		Iterator<Integer> starts = startsByEnd.tailMap(region.start(), false).values().iterator();
		return starts.hasNext() && starts.next() < region.end();
	}
}
