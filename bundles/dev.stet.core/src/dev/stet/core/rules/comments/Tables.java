package dev.stet.core.rules.comments;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import dev.stet.core.source.Lines;

/** Finds the tables that are drawn with plain text in a comment. */
record Tables(CommentLines lines) {
	private static final Pattern RULER = Pattern.compile("[-=+|:_ ]{4,}+");

	void addTo(List<Passage> found) {
		if (IntStream.range(0, lines.count()).filter(this::mayBeRow).limit(2).count() < 2) {
			return;
		}
		BitSet above = new BitSet();
		BitSet twoAbove = new BitSet();
		for (int i = 0; i < lines.count(); i++) {
			BitSet stops = lines.isText(i) ? stops(i, true) : new BitSet();
			boolean skipsOne = !stops.intersects(above) && stops.intersects(twoAbove) && lines.isText(i - 1);
			if (stops.intersects(above) || skipsOne) {
				int first = skipsOne ? i - 2 : i - 1;
				while (joins(first - 1, stops)) {
					first--;
				}
				while (joins(i + 1, stops)) {
					i++;
				}
				found.add(lines.passage(first, i, "plain-text table"));
				stops = stops(i, true);
			}
			twoAbove = above;
			above = stops;
		}
	}

	/** Spares most comments the search for columns. */
	private boolean mayBeRow(int index) {
		String words = lines.words();
		for (int i = lines.get(index).start(), end = lines.get(index).end(); i < end; i++) {
			char c = words.charAt(i);
			if (c == '|' || c == '\t' || c == ' ' && words.charAt(i + 1) == ' ') {
				return true;
			}
		}
		return false;
	}

	private boolean joins(int index, BitSet stops) {
		return lines.isText(index)
				&& (RULER.matcher(lines.text(index)).matches() || stops(index, false).intersects(stops));
	}

	/** The columns in which a bar stands or a word begins. Column 0 stands for a row that is framed by bars. */
	private BitSet stops(int index, boolean paddedOnly) {
		String words = lines.words();
		BitSet stops = new BitSet();
		stops.set(0, lines.firstChar(index) == '|');
		for (int i = lines.get(index).start() + 1; i < lines.get(index).end(); i++) {
			char c = words.charAt(i);
			if (Lines.isBlank(words.charAt(i - 1)) && !Lines.isBlank(c)
					&& (!paddedOnly || c == '|' || isPadded(words, i))) {
				stops.set(lines.column(index, i));
			}
		}
		return stops;
	}

	/** Whether more than a space stands before a word. Two spaces after a sentence are a typist's habit. */
	static boolean isPadded(String words, int position) {
		return words.charAt(position - 1) == '\t'
				|| Lines.isBlank(words.charAt(position - 2)) && ".?!".indexOf(words.charAt(position - 3)) < 0;
	}
}
