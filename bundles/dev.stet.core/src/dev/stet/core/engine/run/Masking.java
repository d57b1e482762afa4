package dev.stet.core.engine.run;

import dev.stet.core.engine.plan.Plan;
import dev.stet.core.engine.stock.Sparing;
import dev.stet.core.engine.stock.StandIn;
import dev.stet.core.engine.stock.StockFaults;
import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;

/**
 * Chooses the masks of a {@link StandIn}. Kept line breaks are forced by an empty comment, so that the stock formatter
 * lays out their neighbours for the region as it stands. Bodies and the kept text of comments are hidden.
 */
record Masking(Plan plan, Profile profile, String newLine, Sparing sparing) {

	StandIn ofWholeText() {
		Source source = plan.source();
		StandIn standIn = new StandIn(source, 0, source.text().length(), newLine);
		copyTokens(0, source.count() - 1, standIn);
		standIn.copyUntil(source.text().length());
		return standIn;
	}

	/** The body between two braces, as a statement of its own. */
	StandIn ofBody(int opener) {
		Source source = plan.source();
		int closer = source.partner(opener);
		int start = source.start(opener);
		StandIn standIn = new StandIn(source, start, source.end(closer), newLine);
		standIn.mask(start, start, StockFaults.firstColumnComment(profile, newLine) + BodySort.at(source, opener).head);
		if (!source.isComment(opener + 1)) {
			// Or the profile might pull the body onto one line.
			standIn.mask(source.end(opener), source.end(opener),
					StandIn.FORCED_BREAK + (source.endsLine(opener) ? "" : newLine));
		}
		copyTokens(opener + 1, closer - 1, standIn);
		standIn.mask(source.end(closer), source.end(closer), ";");
		return standIn;
	}

	private void copyTokens(int first, int last, StandIn standIn) {
		Source source = plan.source();
		for (int token = first; token <= last; token++) {
			// Amid the profile's columns, an added comment would push those of the rows round it aside.
			if (plan.has(token, Plan.BROKEN) && token > first && !source.isComment(token - 1)
					&& !source.isComment(token) && standIn.position() <= source.gapStart(token)
					&& !(plan.findings().amidColumns() && plan.has(token, Plan.MOVING_INDENT))) {
				standIn.mask(source.gapStart(token), source.gapStart(token), StandIn.FORCED_BREAK);
			}
			if (plan.beginsStrayLine(token)) {
				standIn.disregardIndentation(source.start(token));
			}
			int hidden = sparing.hide(token, standIn);
			if (hidden >= 0) {
				token = hidden;
			} else if (source.isComment(token)) {
				new CommentMasks(plan, profile, newLine).mask(token, standIn);
			} else if (plan.has(token, Plan.TOKEN) && plan.opensBody(token)) {
				token = standIn.empty(token);
			}
		}
	}
}
