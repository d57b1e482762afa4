package dev.stet.core.engine;

import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;

import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Refusal;

/** Tells a hand-made layout from one that the stock formatter writes itself. Runs it at the first question. */
final class StockChanges {
	private final Supplier<List<Edit>> run;
	private final NavigableMap<Integer, Integer> startsByEnd = new TreeMap<>();
	private boolean known;

	StockChanges(Stock stock, Profile profile, Request request) {
		run = () -> stock.format(profile, request);
	}

	/** Answers only for the regions that are found, and is far cheaper for that. */
	StockChanges(Stock stock, Findings findings, Request whole) {
		run = () -> Focus.on(findings.source(), findings.tokensOf(region -> region.rule() != RuleId.DOC_COMMENTS))
				.standIn(findings.source(), whole.lineSeparator()).formatPlainly(stock, findings.profile(), whole);
	}

	/** Whether keeping the region makes a difference. A marked one always counts. */
	boolean affect(Region region) {
		if (region.rule().isMarked()) {
			return true;
		}
		if (!known) {
			known = true;
			try {
				run.get().forEach(edit -> startsByEnd.putIfAbsent(edit.end(), edit.start()));
			} catch (Refusal failure) {
				// Then it would not have written any of them.
				startsByEnd.put(Integer.MAX_VALUE, 0);
			}
		}
		Iterator<Integer> starts = startsByEnd.tailMap(region.start(), false).values().iterator();
		return starts.hasNext() && starts.next() < region.end();
	}
}
