package dev.stet.ui.shield;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.eclipse.jdt.annotation.NonNullByDefault;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.source.Lines;

/** A text by its lines, counted from 0. As a range, it takes lines for equal that differ only in white space. */
final class TextLines implements IRangeComparator {

	private final String text;
	private final int[] starts;
	private final String[] words;

	TextLines(String text) {
		this.text = text;
		starts = IntStream.rangeClosed(0, text.length())
				.filter(offset -> offset == 0 || Lines.endsLine(text, offset - 1)).toArray();
		words = new String[starts.length];
		Arrays.setAll(words, line -> text.substring(starts[line], Lines.endOfLine(text, starts[line])).replace(" ", "")
				.replace("\t", ""));
	}

	int start(int line) {
		return starts[line];
	}

	int lineAt(int offset) {
		int found = Arrays.binarySearch(starts, offset);
		return found >= 0 ? found : -found - 2;
	}

	String indentation(int line) {
		return Lines.indentation(text, starts[line]);
	}

	/** The line without its white space. */
	String words(int line) {
		return words[line];
	}

	Edit indent(int line, String indentation) {
		return new Edit(starts[line], Lines.skipBlanks(text, starts[line]), indentation);
	}

	/** For each line, the one that it has become in a later text, or -1. */
	int[] counterpartsIn(TextLines later) {
		int[] counterparts = new int[starts.length];
		Arrays.fill(counterparts, -1);
		for (RangeDifference range : RangeDifferencer.findRanges(this, later)) {
			int free = range.rightStart();
			for (int line = range.leftStart(); line < range.leftEnd() && free < range.rightEnd(); line++) {
				counterparts[line] = range.leftLength() == range.rightLength() ? free
						: likest(line, later, free, range.rightEnd());
				free = Math.max(free, counterparts[line] + 1);
			}
		}
		return counterparts;
	}

	/** A clean-up adds or removes a word, and leaves the rest of the line. */
	private int likest(int line, TextLines later, int from, int to) {
		String own = words[line];
		int likest = -1;
		int most = own.length() / 2;
		for (int other = from; other < to; other++) {
			String theirs = later.words[other];
			int head = Arrays.mismatch(own.toCharArray(), theirs.toCharArray()) & Integer.MAX_VALUE;
			int tail = 0;
			while (tail < Math.min(own.length(), theirs.length())
					&& own.charAt(own.length() - 1 - tail) == theirs.charAt(theirs.length() - 1 - tail)) {
				tail++;
			}
			int common = Math.min(own.length(), Math.min(own.length(), head) + tail);
			likest = common > most ? other : likest;
			most = Math.max(most, common);
		}
		return likest;
	}

	/** Where some of its lines stand together in a later text, as after sorting members; -1 if nowhere. */
	int indexIn(TextLines later, int first, int last) {
		return Collections.indexOfSubList(Arrays.asList(later.words), Arrays.asList(words).subList(first, last + 1));
	}

	@Override
	public int getRangeCount() {
		return starts.length;
	}

	@Override
	@NonNullByDefault({})
	public boolean rangesEqual(int line, IRangeComparator other, int otherLine) {
		return other instanceof TextLines lines && words[line].equals(lines.words[otherLine]);
	}

	@Override
	@NonNullByDefault({})
	public boolean skipRangeComparison(int length, int most, IRangeComparator other) {
		return false;
	}
}
