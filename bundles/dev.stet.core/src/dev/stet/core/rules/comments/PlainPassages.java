package dev.stet.core.rules.comments;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

import dev.stet.core.source.Lines;

/** Finds lists, tables and indented blocks that are drawn with plain text in the words of a comment. */
final class PlainPassages {
	private static final Pattern LIST_ITEM = Pattern.compile("(?:[-*+\u2022]|\\(?\\d{1,2}[.)]|\\(?[a-z]\\))[ \\t]+\\S");
	private static final Pattern RULER = Pattern.compile("[-=+|:_ ]{4,}+");
	/** Markdown's depth for a code block, and more than prose is indented by accident. */
	private static final int BLOCK_INDENT = 4;

	/** A line's words by their positions, and the column they begin in. */
	private record Line(int start, int end, int indent, boolean inBlockTags) {
		boolean isBlank() {
			return start == end;
		}
	}

	private final String words;
	private final int tabWidth;
	private final List<Line> lines = new ArrayList<>();
	private final List<Passage> found = new ArrayList<>();

	/** @param firstColumn where the first line of the words begins */
	PlainPassages(String words, int firstColumn, int tabWidth) {
		this.words = words;
		this.tabWidth = tabWidth;
		boolean inBlockTags = false;
		for (int from = 0; from < words.length();) {
			int lineEnd = Lines.endOfLine(words, from);
			int start = Lines.skipBlanks(words, from);
			int end = lineEnd;
			while (end > start && Lines.isBlank(words.charAt(end - 1))) {
				end--;
			}
			inBlockTags |= words.startsWith("@", start);
			lines.add(new Line(start, end, Lines.advance(from == 0 ? firstColumn : 0, words, from, start, tabWidth),
					inBlockTags));
			from = lineEnd + (words.startsWith("\r\n", lineEnd) ? 2 : 1);
		}
	}

	List<Passage> tables() {
		if (lines.stream().filter(this::mayBeTableRow).limit(2).count() < 2) {
			return found;
		}
		BitSet above = new BitSet();
		BitSet twoAbove = new BitSet();
		for (int i = 0; i < lines.size(); i++) {
			BitSet stops = isText(i) ? stops(i, true) : new BitSet();
			boolean skipsOne = !stops.intersects(above) && stops.intersects(twoAbove) && isText(i - 1);
			if (stops.intersects(above) || skipsOne) {
				int first = skipsOne ? i - 2 : i - 1;
				while (joinsTable(first - 1, stops)) {
					first--;
				}
				while (joinsTable(i + 1, stops)) {
					i++;
				}
				keep(first, i, "plain-text table");
				stops = stops(i, true);
			}
			twoAbove = above;
			above = stops;
		}
		return found;
	}

	/** @param shortestBlock the fewest lines that make an indented block */
	List<Passage> all(int shortestBlock) {
		tables();
		for (int i = 0; i < lines.size(); i++) {
			i = readList(i);
		}
		for (int i = 1; i < lines.size(); i++) {
			i = readIndented(i, shortestBlock);
			if (isRuler(i)) {
				keep(isText(i - 1) ? i - 1 : i, i, "ruled heading");
			}
		}
		return found;
	}

	/** Spares most comments the search for columns. */
	private boolean mayBeTableRow(Line line) {
		for (int i = line.start(); i < line.end(); i++) {
			char c = words.charAt(i);
			if (c == '|' || c == '\t' || c == ' ' && words.charAt(i + 1) == ' ') {
				return true;
			}
		}
		return false;
	}

	private boolean isText(int index) {
		return index >= 0 && index < lines.size() && !lines.get(index).isBlank()
				&& words.charAt(lines.get(index).start()) != '@';
	}

	private boolean isRuler(int index) {
		return isText(index) && "-=+|:_".indexOf(words.charAt(lines.get(index).start())) >= 0
				&& RULER.matcher(words).region(lines.get(index).start(), lines.get(index).end()).matches();
	}

	private boolean joinsTable(int index, BitSet stops) {
		return isText(index) && (isRuler(index) || stops(index, false).intersects(stops));
	}

	/** The columns in which a bar stands or a word begins. Column 0 stands for a row that is framed by bars. */
	private BitSet stops(int index, boolean paddedOnly) {
		Line line = lines.get(index);
		BitSet stops = new BitSet();
		stops.set(0, words.charAt(line.start()) == '|');
		for (int i = line.start() + 1; i < line.end(); i++) {
			char c = words.charAt(i);
			if (Lines.isBlank(words.charAt(i - 1)) && !Lines.isBlank(c) && (!paddedOnly || c == '|' || isPadded(i))) {
				stops.set(Lines.advance(line.indent(), words, line.start(), i, tabWidth));
			}
		}
		return stops;
	}

	/** Two spaces after a sentence are a typist's habit. */
	private boolean isPadded(int position) {
		return words.charAt(position - 1) == '\t'
				|| Lines.isBlank(words.charAt(position - 2)) && ".?!".indexOf(words.charAt(position - 3)) < 0;
	}

	private boolean isItem(int index) {
		if (!isText(index)) {
			return false;
		}
		Line line = lines.get(index);
		char first = words.charAt(line.start());
		boolean word = line.end() - line.start() < 2 || first == '<' || first == '{'
				|| Character.isLetter(first) && words.charAt(line.start() + 1) != ')';
		return !word && LIST_ITEM.matcher(words).region(line.start(), line.end()).lookingAt();
	}

	/** Returns the last line read. */
	private int readList(int first) {
		if (!isItem(first)) {
			return first;
		}
		int items = 1;
		int last = first;
		for (int i = first + 1; isText(i) || i < lines.size() && lines.get(i).isBlank() && isItem(i + 1); i++) {
			if (isItem(i)) {
				items++;
				last = i;
			} else if (last == i - 1 && isText(i) && lines.get(i).indent() > lines.get(first).indent()) {
				last = i;
			}
		}
		if (items > 1) {
			keep(first, last, "plain-text list");
		}
		return last;
	}

	/** A block is set off from the prose above by a blank line or a colon. Returns the last line read. */
	private int readIndented(int first, int shortest) {
		int prose = lines.get(first - 1).isBlank() ? first - 2 : first - 1;
		if (!isText(prose) || !isText(first) || lines.get(first).inBlockTags()
				|| prose == first - 1 && words.charAt(lines.get(prose).end() - 1) != ':') {
			return first;
		}
		int depth = lines.get(prose).indent() + BLOCK_INDENT;
		int last = first - 1;
		for (int i = first; i < lines.size()
				&& (lines.get(i).isBlank() || lines.get(i).indent() >= depth && isText(i)); i++) {
			last = lines.get(i).isBlank() ? last : i;
		}
		if (last - first + 1 >= shortest) {
			keep(first, last, "indented block");
		}
		return Math.max(first, last);
	}

	private void keep(int first, int last, String reason) {
		found.add(new Passage(lines.get(first).start(), lines.get(last).end(), reason));
	}
}
