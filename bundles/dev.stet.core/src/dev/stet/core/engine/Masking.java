package dev.stet.core.engine;

import dev.stet.core.rules.shared.Part;
import dev.stet.core.source.Kind;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;

/**
 * Chooses the masks of a {@link StandIn}. Kept line breaks are forced by an empty comment, so that the stock formatter
 * lays out their neighbours for the region as it stands. Kept blocks and comment text are hidden, which spares it their
 * work.
 */
final class Masking {
	static final String FORCED_BREAK = "//";

	private final Source source;
	private final Plan plan;
	private final String newLine;
	/** Too long to share a line with prose. */
	private final String longWord;
	private final boolean joinsComments;
	private final boolean readsMarkdown;
	/** Then an added comment would push those of the rows round it aside. */
	private final boolean alignsComments;
	/** Not where the shape of a statement's last line decides about the lines below it. */
	private final boolean emptiesArguments;
	private final StandIn standIn;
	private Focus focus = Focus.EVERYTHING;
	private boolean sparesImports;
	private int settledUntil;

	private Masking(Source source, Plan plan, Profile profile, String newLine, StandIn standIn) {
		this.standIn = standIn;
		this.source = source;
		this.plan = plan;
		this.newLine = newLine;
		longWord = "x".repeat(Math.max(1, Math.min(profile.commentWidth(), 10_000)));
		joinsComments = profile.flag("join_line_comments", false);
		readsMarkdown = profile.readsMarkdown();
		alignsComments = plan.isAmidColumns();
		emptiesArguments = !alignsComments && !profile.flag("indent_empty_lines", false);
	}

	static StandIn ofWholeText(Source source, Plan plan, Profile profile, Request request, Focus focus) {
		String newLine = request.lineSeparator();
		StandIn standIn = new StandIn(source, 0, source.text().length(), newLine);
		Masking masking = new Masking(source, plan, profile, newLine, standIn);
		masking.sparesImports = TidyImports.canBeSpared(profile, request);
		masking.focus = focus;
		masking.copyTokens(0, source.count() - 1);
		standIn.copyUntil(source.text().length());
		return standIn;
	}

	/** The body between two braces, as a statement of its own. */
	static StandIn ofBody(Source source, Plan plan, Profile profile, String newLine, int opener) {
		int closer = source.partner(opener);
		int start = source.start(opener);
		StandIn standIn = new StandIn(source, start, source.end(closer), newLine);
		standIn.mask(start, start, StockFaults.firstColumnComment(profile, newLine) + BodySort.at(source, opener).head);
		if (!source.isComment(opener + 1)) {
			// Or the profile might pull the body onto one line.
			standIn.mask(source.end(opener), source.end(opener),
					source.endsLine(opener) ? FORCED_BREAK : FORCED_BREAK + newLine);
		}
		new Masking(source, plan, profile, newLine, standIn).copyTokens(opener + 1, closer - 1);
		standIn.mask(source.end(closer), source.end(closer), ";");
		return standIn;
	}

	private void copyTokens(int first, int last) {
		for (int token = first; token <= last; token++) {
			if (plan.has(token, Plan.BROKEN) && token > first && !source.isComment(token - 1)
					&& !source.isComment(token) && standIn.position() <= source.gapStart(token)
					&& !(alignsComments && plan.has(token, Plan.MOVING_INDENT))) {
				standIn.mask(source.gapStart(token), source.gapStart(token), FORCED_BREAK);
			}
			if (plan.beginsStrayLine(token)) {
				standIn.disregardIndentation(source.start(token));
			}
			if (focus.hides(token)) {
				token = Focus.mask(source, token, standIn, newLine);
			} else if (source.isComment(token)) {
				maskComment(token);
			} else if (sparesImports && source.is(token, "import") && !plan.holdsImportsAt(token)) {
				token = new TidyImports(source, newLine).maskRun(token, standIn);
			} else if (plan.has(token, Plan.TOKEN) && source.kind(token) == Kind.OPENER && canBeEmptied(token)) {
				int closer = source.partner(token);
				standIn.mask(source.end(token), source.start(closer),
						source.line(token) < source.line(closer) ? FORCED_BREAK + newLine : "");
				standIn.disregardIndentation(source.start(closer));
				token = closer;
			}
		}
	}

	/**
	 * Blocks and argument lists parse when empty. One is emptied if it is kept whole and shares no line with free code.
	 */
	private boolean canBeEmptied(int opener) {
		int closer = source.partner(opener);
		boolean arguments = source.opensArguments(opener) && emptiesArguments && plan.has(opener, Plan.SPACES);
		if (plan.opensBody(opener) || closer <= opener + 1 || !arguments && !source.is(opener, "{")) {
			return plan.opensBody(opener);
		}
		int end = source.line(opener) < source.line(closer) && !arguments ? closer : source.lastOnLine(closer);
		if (arguments && source.is(source.nextCode(end), "{")) {
			// Where that brace goes can depend on how the header is wrapped.
			return false;
		}
		settledUntil = Math.max(settledUntil, opener);
		while (settledUntil < end && (plan.opensBody(settledUntil) || plan.isSettled(settledUntil + 1))) {
			settledUntil = plan.opensBody(settledUntil) ? source.partner(settledUntil) : settledUntil + 1;
		}
		return settledUntil >= end;
	}

	private void maskComment(int token) {
		int start = source.start(token);
		if (plan.has(token, Plan.TOKEN) && source.kind(token) == Kind.LINE_COMMENT) {
			// Also hides NON-NLS tags, which the stock formatter would move to the lines it makes.
			String slashes = readsMarkdown && source.text().startsWith("///", start) ? "///" : "//";
			boolean amongComments = source.isComment(token - 1) || source.isComment(token + 1);
			// A line comment draws the next one to its column, or onto its line.
			boolean wouldBeJoined = amongComments && (!source.startsLine(token) || plan.has(token, Plan.MOVING_INDENT)
					|| joinsComments && slashes.length() == 2 && source.column(token) > 0);
			standIn.mask(start, source.end(token),
					wouldBeJoined ? "/* x */" : slashes + " " + (amongComments ? longWord : "x"));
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
					+ longWord + (holdsGapAfter ? newLine + " * " : ""));
		}
	}
}
