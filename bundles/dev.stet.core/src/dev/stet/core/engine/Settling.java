package dev.stet.core.engine;

import java.util.List;

import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;

/** Repeats the {@link Pass} until its result would come through another unchanged. */
record Settling(Finder finder, Request request) {
	/** A further pass is rare, and a third rarer still. */
	private static final int MOST_PASSES = 6;

	List<Edit> format(Findings findings) {
		List<Edit> edits = settle(findings);
		if (!request.isWhole() || edits.isEmpty() || !findings.mayHaveCaused(edits)) {
			return edits;
		}
		// Now and then the stock formatter writes the stand-in otherwise than the source. What it wrote must stay.
		StockChanges changes = new StockChanges(finder.stock(), findings.profile(), request);
		if (changes.areNone()) {
			return List.of();
		}
		Findings fewer = findings.only(region -> !findings.meetsBlock(region) || changes.affect(region));
		return fewer.regions().size() < findings.regions().size() ? settle(fewer) : edits;
	}

	private List<Edit> settle(Findings findings) {
		Profile profile = findings.profile();
		Source source = findings.source();
		Pass pass = new Pass(findings, request, profile, Focus.EVERYTHING);
		Pass first = pass;
		Tokens result = source;
		for (int passes = 1;; passes++) {
			String text = pass.run(finder.stock());
			if (text.equals(result.text())) {
				break;
			}
			boolean inDoubt = passes < MOST_PASSES && request.isWhole() && pass.keepsDetectedCode();
			result = inDoubt ? new Source(text, profile.tabWidth()) : new Tokens(text);
			TokenCheck.verify(source, result);
			if (!(result instanceof Source placed && pass.displacesCode(placed))) {
				break;
			}
			// A region that has moved, or lost its neighbours, may no longer count. The next save must not be the one
			// to notice.
			if (pass.isConfirmedAtAGlance(finder, placed)) {
				break;
			}
			Pass next = pass.next(finder.find(placed, request));
			if (pass.isConfirmedBy(next)) {
				break;
			}
			pass = next;
		}
		return result == source ? List.of() : SmallEdits.between(source, result, first.stockEdits());
	}
}
