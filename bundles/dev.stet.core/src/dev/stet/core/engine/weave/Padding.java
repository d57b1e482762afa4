package dev.stet.core.engine.weave;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

import dev.stet.core.rules.shared.Part;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** Pads tokens with spaces until they share a column. */
public final class Padding {
	private final String text;
	private final int tabWidth;
	/** The new white space before a token, by the token's offset. */
	private final NavigableMap<Integer, Edit> gaps = new TreeMap<>();

	private Padding(String text, int tabWidth) {
		this.text = text;
		this.tabWidth = tabWidth;
	}

	/**
	 * Leaves a column alone if its tokens share it already.
	 *
	 * @param columns  from left to right
	 * @param offsetOf where a token stands in the text
	 */
	public static List<Edit> align(String text, List<Part.Column> columns, IntUnaryOperator offsetOf, int tabWidth) {
		Padding padding = new Padding(text, tabWidth);
		for (Part.Column column : columns) {
			padding.align(column.tokens().stream().map(offsetOf::applyAsInt).toList(), column.tight());
		}
		return List.copyOf(padding.gaps.values());
	}

	private void align(List<Integer> offsets, boolean tight) {
		if (offsets.stream().mapToInt(this::column).distinct().count() == 1) {
			return;
		}
		int target = offsets.stream().filter(offset -> !startsLine(offset))
				.mapToInt(offset -> tight ? column(gapStart(offset)) + 1 : column(offset)).max().orElse(0);
		for (int offset : offsets) {
			int start = gapStart(offset);
			// A continued comment keeps the tabs that indent it.
			while (startsLine(offset) && text.charAt(start) == '\t' && column(start + 1) <= target) {
				start++;
			}
			if (column(offset) != target) {
				gaps.remove(offset);
				gaps.put(offset, new Edit(start, offset, " ".repeat(target - column(start))));
			}
		}
	}

	private boolean startsLine(int offset) {
		return gapStart(offset) == Lines.startOfLine(text, offset);
	}

	private int gapStart(int offset) {
		int start = offset;
		while (start > 0 && Lines.isBlank(text.charAt(start - 1))) {
			start--;
		}
		return start;
	}

	/** The column of an offset once the padding so far is applied. */
	private int column(int offset) {
		int position = Lines.startOfLine(text, offset);
		int column = 0;
		for (Edit gap : gaps.subMap(position, true, offset, true).values()) {
			column = Lines.advance(column, text, position, gap.start(), tabWidth) + gap.text().length();
			position = gap.end();
		}
		return Lines.advance(column, text, position, offset, tabWidth);
	}
}
