package dev.stet.core.rules.comments;

import java.util.ArrayList;
import java.util.List;

import dev.stet.core.source.Lines;

/** The lines of a comment's words. An index out of range is a line with no text. */
final class CommentLines {
	/** A line's words by their positions, and the column they begin in. */
	record Line(int start, int end, int indent, boolean inBlockTags) {
	}

	private static final Line NONE = new Line(0, 0, 0, false);

	private final String words;
	private final int tabWidth;
	private final boolean doc;
	private final List<Line> lines = new ArrayList<>();

	/** @param firstColumn where the first line of the words begins */
	CommentLines(String words, int firstColumn, int tabWidth, boolean doc) {
		this.words = words;
		this.tabWidth = tabWidth;
		this.doc = doc;
		boolean inBlockTags = false;
		for (int from = 0; from < words.length();) {
			int lineEnd = Lines.endOfLine(words, from);
			int start = Lines.skipBlanks(words, from);
			int end = lineEnd;
			while (end > start && Lines.isBlank(words.charAt(end - 1))) {
				end--;
			}
			inBlockTags |= doc && words.startsWith("@", start);
			lines.add(new Line(start, end, Lines.advance(from == 0 ? firstColumn : 0, words, from, start, tabWidth),
					inBlockTags));
			from = Lines.startOfNextLine(words, lineEnd);
		}
	}

	String words() {
		return words;
	}

	boolean isDoc() {
		return doc;
	}

	int count() {
		return lines.size();
	}

	Line get(int index) {
		return index >= 0 && index < lines.size() ? lines.get(index) : NONE;
	}

	String text(int index) {
		return words.substring(get(index).start(), get(index).end());
	}

	int indent(int index) {
		return get(index).indent();
	}

	int length(int index) {
		return get(index).end() - get(index).start();
	}

	char firstChar(int index) {
		return length(index) == 0 ? ' ' : words.charAt(get(index).start());
	}

	char lastChar(int index) {
		return length(index) == 0 ? ' ' : words.charAt(get(index).end() - 1);
	}

	/** The display column of a position on a line. */
	int column(int index, int position) {
		return Lines.advance(indent(index), words, get(index).start(), position, tabWidth);
	}

	boolean isBlank(int index) {
		return index >= 0 && index < lines.size() && length(index) == 0;
	}

	/** Whether the line has words, and is no block tag of a doc comment. */
	boolean isText(int index) {
		return length(index) > 0 && !(doc && firstChar(index) == '@');
	}

	int wordCount(int index) {
		int count = 0;
		for (int i = get(index).start(); i < get(index).end(); i++) {
			count += Character.isLetter(words.charAt(i))
					&& (i == get(index).start() || Lines.isBlank(words.charAt(i - 1))) ? 1 : 0;
		}
		return count;
	}

	Passage passage(int first, int last, String reason) {
		return new Passage(get(first).start(), get(last).end(), reason);
	}
}
