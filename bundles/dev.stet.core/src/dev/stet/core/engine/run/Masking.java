package dev.stet.core.engine.run;

import dev.stet.core.engine.plan.Plan;
import dev.stet.core.engine.stock.Sparing;
import dev.stet.core.engine.stock.StandIn;
import dev.stet.core.engine.stock.StockFaults;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.source.Kind;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;

/**
 * Chooses the masks of a {@link StandIn}. Kept line breaks are forced by an empty comment, so that the stock formatter
 * lays out their neighbours for the region as it stands. Bodies and the kept text of comments are hidden.
 */
record Masking(Plan plan, Profile profile, String newLine, Sparing sparing) {

	private static final int WIDEST_COMMENT = 10_000;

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
				maskComment(token, standIn);
			} else if (plan.has(token, Plan.TOKEN) && plan.opensBody(token)) {
				token = standIn.empty(token);
			}
		}
	}

	/** Too long to share a line with prose. */
	private String longWord() {
		return "x".repeat(Math.max(1, Math.min(profile.commentWidth(), WIDEST_COMMENT)));
	}

	private void maskComment(int token, StandIn standIn) {
		Source source = plan.source();
		int start = source.start(token);
		if (plan.has(token, Plan.TOKEN) && source.kind(token) == Kind.LINE_COMMENT) {
			// Also hides NON-NLS tags, which the stock formatter would move to the lines it makes.
			String slashes = profile.readsMarkdown() && source.text().startsWith("///", start) ? "///" : "//";
			boolean amongComments = source.isComment(token - 1) || source.isComment(token + 1);
			// A line comment draws the next one to its column, or onto its line.
			boolean wouldBeJoined = amongComments && (!source.startsLine(token) || plan.has(token, Plan.MOVING_INDENT)
					|| profile.flag("join_line_comments", false) && slashes.length() == 2 && source.column(token) > 0);
			standIn.mask(start, source.end(token),
					wouldBeJoined ? "/* x */" : slashes + " " + (amongComments ? longWord() : "x"));
		} else if (plan.has(token, Plan.TOKEN) && source.kind(token) == Kind.DOC_COMMENT && !source.startsLine(token)) {
			standIn.mask(start, source.end(token), "/* x */");
		} else if (plan.has(token, Plan.FIXED_TOKEN) && source.kind(token) == Kind.BLOCK_COMMENT
				&& source.line(token) == source.endLine(token) && !plan.has(token, Plan.SPACES)) {
			// The stock formatter measures a line without its padding, so the marker stands in for that width.
			int width = source.endColumn(token) - source.column(token);
			for (int next = token + 1; next < source.count() && plan.has(next, Plan.SPACES); next++) {
				width += Math.max(0, source.column(next) - source.endColumn(next - 1) - 1);
			}
			standIn.mask(start, source.end(token), "/* " + "x".repeat(Math.max(1, width - "/*  */".length())) + " */");
		}
		for (Part.CommentText kept : plan.commentTexts(token)) {
			boolean holdsGapAfter = Character.isWhitespace(source.text().charAt(kept.end() - 1));
			// The tag keeps the word from clinging to an inline tag before it.

			standIn.mask(kept.start(), kept.end(), newLine + (kept.isBlockTag(source) ? " * @since " : " * <p> ")
					+ longWord() + (holdsGapAfter ? newLine + " * " : ""));
		}
	}
}
