package dev.stet.core.engine.stock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** The text that the stock formatter gets to see in place of the source. It maps offsets and edits between the two. */
public final class StandIn {
	/** A stretch of the source, and the stretch of the stand-in that replaces it. */
	private record Mask(int start, int end, int newStart, int newEnd) {
	}

	/** An empty comment, after which the stock formatter has to break the line. */
	public static final String FORCED_BREAK = "//";

	private final Source source;
	private final String newLine;
	private final StringBuilder text;
	private final List<Mask> masks = new ArrayList<>();
	private final List<Integer> disregarded = new ArrayList<>();
	private int position;

	/** Stands in for the source between two offsets. */
	public StandIn(Source source, int start, int end, String newLine) {
		this.source = source;
		this.newLine = newLine;
		position = start;
		text = new StringBuilder(end - start + (end - start) / 16);
	}

	/** The whole source, with no masks but these. */
	public static StandIn of(Source source, String newLine, Sparing sparing) {
		StandIn standIn = new StandIn(source, 0, source.text().length(), newLine);
		for (int token = 0; token < source.count(); token++) {
			token = Math.max(token, sparing.hide(token, standIn));
		}
		standIn.copyUntil(source.text().length());
		return standIn;
	}

	/**
	 * Masks all between two brackets, and returns the closing one. That keeps its indentation, a guide for the next
	 * line.
	 */
	public int empty(int opener) {
		int closer = source.partner(opener);
		String lineBreak = FORCED_BREAK + newLine + Lines.indentation(source.text(), source.start(closer));
		mask(source.end(opener), source.start(closer), source.line(opener) < source.line(closer) ? lineBreak : "");
		disregardIndentation(source.start(closer));
		return closer;
	}

	/** How far the source has been taken over. */
	public int position() {
		return position;
	}

	public void copyUntil(int offset) {
		text.append(source.text(), position, offset);
		position = offset;
	}

	public void mask(int start, int end, String replacement) {
		copyUntil(start);
		// A division's slash would become a part of the comment.
		boolean fuses = replacement.startsWith("/") && start > 0 && source.is(source.at(start - 1), "/")
				&& source.end(source.at(start - 1)) == start;
		requireNothingHidden(end, replacement);
		masks.add(new Mask(start, end, text.length(), text.append(fuses ? " " : "").append(replacement).length()));
		position = end;
	}

	/**
	 * A mask is a comment, or empties a pair of brackets. So it can spoil the syntax only by hiding code, and the stock
	 * formatter would then skip the member in silence.
	 */
	private void requireNothingHidden(int end, String replacement) {
		boolean isLineComment = replacement.startsWith(FORCED_BREAK)
				&& Lines.endOfLine(replacement, 0) == replacement.length();
		if (isLineComment && Lines.skipBlanks(source.text(), end) < Lines.endOfLine(source.text(), end)) {
			throw Refusal.ofStock(source.lineAt(end) + 1, "Stet cannot pass this code to Eclipse's formatter", null);
		}
	}

	/**
	 * The stock formatter indents a selected line by the last line above it that is not selected. So a token that must
	 * not be that guide is selected too, and what comes of that is dropped.
	 */
	public void disregardIndentation(int tokenStart) {
		disregarded.add(tokenStart);
	}

	/** Takes a selection of the source, and returns edits of the source. */
	public List<Edit> format(Stock stock, Profile profile, int kind, Selection selected, int indentationLevel) {
		disregarded.removeIf(offset -> selected.contains(offset, offset + 1));
		Request request = request(kind, List.of(selected.regions()), indentationLevel);
		List<Edit> edits = toSource(stock.format(StockFaults.withoutTags(profile, request.text()), request));
		List<Edit> split = new ArrayList<>(edits.size());
		for (Edit edit : edits) {
			if (Collections.binarySearch(disregarded, edit.end()) < 0
					|| selected.contains(edit.start(), edit.start())) {
				StockFaults.addSplit(source, edit, selected, split);
			}
		}
		return split;
	}

	/** Has another formatter than the stock one do the request. */
	public List<Edit> formatWith(Function<Request, List<Edit>> formatter, Request asked) {
		disregarded.clear();
		return toSource(
				formatter.apply(request(asked.kind(), List.of(asked.selection().regions()), asked.indentationLevel())));
	}

	/**
	 * For a text in which nothing is kept, taken as a whole: the stock formatter's very edits, at their places in the
	 * source.
	 */
	public List<Edit> formatPlainly(Stock stock, Profile profile, Request whole) {
		return toSource(stock.format(profile, whole.forAllOf(text.toString())));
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
		Selection asked = new Selection(standIn, regions.toArray(IRegion[]::new));
		for (int offset : disregarded) {
			int start = newOffset(offset, true);
			if (!asked.contains(start, start + 1)) {
				regions.add(new Region(start, 1));
			}
		}
		regions.sort(Comparator.comparingInt(IRegion::getOffset).thenComparingInt(IRegion::getLength));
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
	private List<Edit> toSource(List<Edit> edits) {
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
				mapped.add(
						distance == 0 ? edit : new Edit(edit.start() + distance, edit.end() + distance, edit.text()));
			}
		}
		return mapped;
	}
}
