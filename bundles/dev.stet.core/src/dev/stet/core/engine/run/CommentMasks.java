package dev.stet.core.engine.run;

import dev.stet.core.engine.plan.Plan;
import dev.stet.core.engine.stock.Misreadings;
import dev.stet.core.engine.stock.StandIn;
import dev.stet.core.engine.stock.StockFaults;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;
import dev.stet.core.text.Lines;

/**
 * Hides the kept text of comments behind a short word, and stops the stock formatter from joining prose to that word.
 * An empty line does that. Where the profile removes empty lines, the word has to fill its line.
 */
record CommentMasks(Plan plan, Profile profile, String newLine) {

	private static final String EMPTY_BLOCK = "/* x */";
	private static final String MARKDOWN = "///";
	/** No comment begins further right than this. */
	private static final int DEEPEST_COMMENT = 1000;

	/** The profile with a comment width that does not exceed what any comment here could use. */
	static Profile withUsableWidth(Profile profile, Source source) {
		if (profile.commentWidth() <= DEEPEST_COMMENT) {
			return profile;
		}
		int longest = 0;
		for (int token = 0; token < source.count(); token++) {
			if (source.isComment(token)) {
				longest = Math.max(longest, source.end(source.nextCode(token) - 1) - source.start(token));
				token = source.nextCode(token);
			}
		}
		int usable = DEEPEST_COMMENT + longest;
		return usable < profile.commentWidth() ? profile.with("comment.line_length", usable) : profile;
	}

	void mask(int token, StandIn standIn) {
		Source source = plan.source();
		boolean kept = plan.has(token, Plan.TOKEN);
		boolean isMarker = plan.has(token, Plan.FIXED_TOKEN) && source.kind(token) == TokenKind.BLOCK_COMMENT
				&& source.line(token) == source.endLine(token) && !plan.has(token, Plan.SPACES);
		if (kept && source.kind(token) == TokenKind.LINE_COMMENT) {
			// Also hides NON-NLS tags, which the stock formatter would move to the lines it makes.
			standIn.mask(source.start(token), source.end(token), ofLine(token));
		} else if (kept && source.kind(token) == TokenKind.DOC_COMMENT && !source.startsLine(token)) {
			standIn.mask(source.start(token), source.end(token), EMPTY_BLOCK);
		} else if (isMarker) {
			standIn.mask(source.start(token), source.end(token), ofMarker(token));
		} else if (isMarkdown(token)) {
			Misreadings.spacesBeforeMarks(source, token).forEach(space -> standIn.mask(space, space + 1, "x"));
		}
		plan.commentTexts(token).forEach(text -> standIn.mask(text.start(), text.end(), ofPassage(text)));
	}

	/** The stock formatter measures a line without its padding, so the marker stands in for that width. */
	private String ofMarker(int token) {
		Source source = plan.source();
		int width = source.endColumn(token) - source.column(token);
		for (int next = token + 1; next < source.count() && plan.has(next, Plan.SPACES); next++) {
			width += Math.max(0, source.column(next) - source.endColumn(next - 1) - 1);
		}
		return "/* " + "x".repeat(Math.max(1, width - "/*  */".length())) + " */";
	}

	private String ofLine(int token) {
		Source source = plan.source();
		if (!source.isComment(token - 1) && !source.isComment(token + 1)) {
			return isMarkdown(token) ? "/// x" : "// x";
		} else if (!source.startsLine(token) || plan.has(token, Plan.MOVING_INDENT)) {
			// A line comment would draw the next one to its column.
			return EMPTY_BLOCK;
		} else if (isMarkdown(token)) {
			return ofMarkdownLine(token);
		} else if (!profile.flag("join_line_comments", false)) {
			return "// x";
		}
		return source.column(token) > 0 ? EMPTY_BLOCK : "// " + fullLine();
	}

	private String ofMarkdownLine(int token) {
		if (StockFaults.removesEmptyMarkdownLines(profile)) {
			return "/// " + fullLine();
		}
		boolean proseAbove = !markdownWords(token - 1).isEmpty() && !plan.has(token - 1, Plan.TOKEN);
		String below = markdownWords(token + 1);
		// A tag and a heading begin their lines anyway, and the profile may want an empty line above them.
		boolean textBelow = !below.isEmpty() && (plan.has(token + 1, Plan.TOKEN) || !below.matches("@.*|#+\\s.*"));
		return (proseAbove ? MARKDOWN + newLine : "") + "/// x" + (textBelow ? newLine + MARKDOWN : "");
	}

	private boolean isMarkdown(int token) {
		return profile.readsMarkdown() && plan.source().isMarkdown(token);
	}

	/** A kept line stands as a word, even if it is empty. */
	private String markdownWords(int token) {
		return !isMarkdown(token) ? ""
				: plan.has(token, Plan.TOKEN) ? "x" : plan.source().text(token).substring(MARKDOWN.length()).strip();
	}

	private String ofPassage(Part.CommentText kept) {
		Source source = plan.source();
		boolean holdsGapAfter = Character.isWhitespace(source.text().charAt(kept.end() - 1));
		String sort = source.kind(kept.token()) == TokenKind.DOC_COMMENT ? "javadoc" : "block";
		boolean emptyLinesGo = profile.flag("comment.clear_blank_lines_in_" + sort + "_comment", false);
		String word = emptyLinesGo ? fullLine() : hasProseRightBelow(kept) ? "x" + newLine + " *" : "x";
		// The tag keeps the word from clinging to an inline tag before it.
		return newLine + (kept.isBlockTag(source) ? " * @since " : " * <p> ") + word
				+ (holdsGapAfter ? newLine + " * " : "");
	}

	/** Whether words follow with no empty line, and are no tag, which begins its line anyway. */
	private boolean hasProseRightBelow(Part.CommentText kept) {
		String text = plan.source().text();
		int closer = plan.source().end(kept.token()) - "*/".length();
		int word = kept.end();
		int breaks = 0;
		for (; word < closer && (Character.isWhitespace(text.charAt(word)) || text.charAt(word) == '*'); word++) {
			breaks += Lines.endsLine(text, word) ? 1 : 0;
		}
		return word < closer && breaks <= 1 && text.charAt(word) != '@';
	}

	private String fullLine() {
		return "x".repeat(Math.max(1, profile.commentWidth()));
	}
}
