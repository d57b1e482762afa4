package dev.stet.core.engine;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

import dev.stet.core.rules.Part;
import dev.stet.core.source.Kind;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;

/**
 * The text that the stock formatter gets to see. Kept line breaks are forced by an empty comment, so that it lays out
 * their neighbours for the region as it stands. Kept blocks and comment text are masked, which spares it their work.
 */
final class StandIn {
	/** A stretch of the source, and the stretch of the stand-in that replaces it. */
	private record Mask(int start, int end, int newStart, int newEnd) {
	}

	private static final String FORCED_BREAK = "//";

	private final Source source;
	private final Plan plan;
	private final Profile profile;
	private final String newLine;
	/** Too long to share a line with prose. */
	private final String longWord;
	private final boolean joinsComments;
	/** Then an added comment would push those of the rows round it aside. */
	private final boolean alignsComments;
	/** Not where the shape of a statement's last line decides about the lines below it. */
	private final boolean emptiesArguments;
	private final StringBuilder text = new StringBuilder();
	private final List<Mask> masks = new ArrayList<>();
	private int position;
	private int settledUntil;

	StandIn(Source source, Plan plan, Profile profile, String newLine) {
		this.source = source;
		this.plan = plan;
		this.profile = profile;
		this.newLine = newLine;
		longWord = "x".repeat(Math.max(1, Math.min(profile.commentWidth(), 10_000)));
		joinsComments = profile.flag("join_line_comments", false);
		alignsComments = profile.alignsColumns();
		emptiesArguments = !alignsComments && !profile.flag("indent_empty_lines", false);
	}

	StandIn ofWholeText() {
		text.ensureCapacity(source.text().length() + source.text().length() / 16);
		copyTokens(0, source.count() - 1);
		copyUntil(source.text().length());
		return this;
	}

	/** The body between two braces, as a statement of its own. */
	StandIn ofBody(int opener, String head) {
		position = source.start(opener);
		mask(position, position, firstColumnComment() + head);
		if (!source.isComment(opener + 1)) {
			// Or the profile might pull the body onto one line.
			mask(source.end(opener), source.end(opener),
					source.endsLine(opener) ? FORCED_BREAK : FORCED_BREAK + newLine);
		}
		int closer = source.partner(opener);
		copyTokens(opener + 1, closer - 1);
		mask(source.end(closer), source.end(closer), ";");
		return this;
	}

	/**
	 * Where it wraps with spaces, the stock formatter measures a comment in the first column from the first token, and
	 * throws if that is indented.
	 */
	private String firstColumnComment() {
		if (profile.wrapsWithTabs()) {
			return "";
		}
		return (profile.flag("never_indent_block_comments_on_first_column", false) ? "/* x */" : "// x") + newLine;
	}

	private void copyTokens(int first, int last) {
		for (int token = first; token <= last; token++) {
			if (plan.has(token, Plan.BROKEN) && token > first && !source.isComment(token - 1)
					&& !source.isComment(token) && position <= source.gapStart(token)
					&& !(alignsComments && plan.has(token, Plan.MOVING_INDENT))) {
				mask(source.gapStart(token), source.gapStart(token), FORCED_BREAK);
			}
			if (source.isComment(token)) {
				maskComment(token);
			} else if (plan.has(token, Plan.TOKEN) && source.kind(token) == Kind.OPENER && canBeEmptied(token)) {
				int closer = source.partner(token);
				mask(source.end(token), source.start(closer),
						source.line(token) < source.line(closer) ? FORCED_BREAK + newLine : "");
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
			String slashes = source.text().startsWith("///", start) ? "///" : "//";
			boolean amongComments = source.isComment(token - 1) || source.isComment(token + 1);
			// A line comment draws the next one to its column, or onto its line.
			boolean wouldBeJoined = amongComments && (!source.startsLine(token) || plan.has(token, Plan.MOVING_INDENT)
					|| joinsComments && slashes.length() == 2 && source.column(token) > 0);
			mask(start, source.end(token),
					wouldBeJoined ? "/* x */" : slashes + " " + (amongComments ? longWord : "x"));
		} else if (plan.has(token, Plan.TOKEN) && source.kind(token) == Kind.DOC_COMMENT && !source.startsLine(token)) {
			mask(start, source.end(token), "/* x */");
		} else if (plan.has(token, Plan.FIXED_TOKEN) && source.kind(token) == Kind.BLOCK_COMMENT
				&& source.line(token) == source.endLine(token) && !plan.has(token, Plan.SPACES)) {
			// The stock formatter measures a line without its padding, so the marker stands in for that width.
			int width = source.endColumn(token) - source.column(token);
			for (int next = token + 1; next < source.count() && plan.has(next, Plan.SPACES); next++) {
				width += Math.max(0, source.column(next) - source.endColumn(next - 1) - 1);
			}
			mask(start, source.end(token), "/* " + "x".repeat(Math.max(1, width - "/*  */".length())) + " */");
		}
		for (Part.CommentText kept : plan.commentTexts(token)) {
			boolean holdsGapAfter = Character.isWhitespace(source.text().charAt(kept.end() - 1));
			// The tag keeps the word from clinging to an inline tag before it.
			mask(kept.start(), kept.end(), newLine + " * <p> " + longWord + (holdsGapAfter ? newLine + " * " : ""));
		}
	}

	private void copyUntil(int offset) {
		text.append(source.text(), position, offset);
		position = offset;
	}

	private void mask(int start, int end, String replacement) {
		copyUntil(start);
		masks.add(new Mask(start, end, text.length(), text.append(replacement).length()));
		position = end;
	}

	/** Takes a selection of the source, and returns edits of the source. */
	List<Edit> format(Stock stock, int kind, Selection selected, int indentationLevel) {
		Request request = request(kind, List.of(selected.regions()), indentationLevel);
		// Tags that no mask hides are Stet's business: the stock formatter's handling of them fails in places.
		boolean tagged = request.text().contains(profile.offTag()) || request.text().contains(profile.onTag());
		return toSource(stock.format(tagged ? profile.with("use_on_off_tags", false) : profile, request), selected);
	}

	private Request request(int kind, List<IRegion> selected, int indentationLevel) {
		String standIn = text.toString();
		List<IRegion> regions = new ArrayList<>();
		int previousEnd = 0;
		for (IRegion region : selected) {
			int start = Math.max(previousEnd, newOffset(region.getOffset(), false));
			previousEnd = Math.max(start, newOffset(region.getOffset() + region.getLength(), true));
			if (previousEnd > start || regions.isEmpty() && region == selected.get(selected.size() - 1)) {
				regions.add(new Region(start, previousEnd - start));
			}
		}
		return new Request(kind, standIn, new Selection(standIn, regions.toArray(IRegion[]::new)), indentationLevel,
				newLine);
	}

	/** An offset at or in a mask goes to the mask's start, or if late, to its end. */
	private int newOffset(int offset, boolean late) {
		int low = 0;
		int high = masks.size();
		while (low < high) {
			int middle = (low + high) >>> 1;
			if (masks.get(middle).start() <= offset) {
				low = middle + 1;
			} else {
				high = middle;
			}
		}
		if (low == 0) {
			return offset;
		}
		Mask mask = masks.get(low - 1);
		if (offset > mask.end() || offset == mask.end() && mask.start() < mask.end()) {
			return offset - mask.end() + mask.newEnd();
		}
		return late && (offset > mask.start() || mask.start() == mask.end()) ? mask.newEnd() : mask.newStart();
	}

	/** Turns edits of the stand-in into edits of the source, dropping those that reach into a mask. */
	private List<Edit> toSource(List<Edit> edits, Selection selected) {
		List<Edit> mapped = new ArrayList<>(edits.size());
		int next = 0;
		int distance = 0;
		for (Edit edit : edits) {
			while (next < masks.size() && masks.get(next).newEnd() <= edit.start()) {
				distance = masks.get(next).end() - masks.get(next).newEnd();
				next++;
			}
			Mask ahead = next < masks.size() ? masks.get(next) : null;
			boolean spacesComment = ahead != null && edit.start() == ahead.newStart() && edit.end() == edit.start()
					&& ahead.start() == ahead.end();
			if (ahead == null || edit.end() <= ahead.newStart() && !spacesComment) {
				addSplit(distance == 0 ? edit : new Edit(edit.start() + distance, edit.end() + distance, edit.text()),
						selected, mapped);
			}
		}
		return mapped;
	}

	/** An edit that rewrites a NON-NLS comment also takes in the gap after it, which may be a kept one. */
	private void addSplit(Edit edit, Selection selected, List<Edit> edits) {
		int gap = edit.end();
		while (gap > edit.start() && Character.isWhitespace(source.text().charAt(gap - 1))) {
			gap--;
		}
		if (gap == edit.start() || gap == edit.end() || source.end(source.at(gap - 1)) != gap) {
			edits.add(edit);
		} else {
			String words = edit.text().stripTrailing();
			// Where only the gap is selected, the stock formatter drops the space before the comment.
			if (selected.overlaps(edit.start(), gap)) {
				edits.add(new Edit(edit.start(), gap, words));
			}
			edits.add(new Edit(gap, edit.end(), edit.text().substring(words.length())));
		}
	}
}
