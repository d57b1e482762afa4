package dev.stet.core.merge;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

import dev.stet.core.text.Lines;

/**
 * Indents the lines of one side like their neighbours, which the other side may have indented in a new way. Otherwise a
 * new row would not fit its table.
 *
 * @param gaps    those of the result, which it changes
 * @param indexIn gives the index that a word of the result has in a version, or -1
 * @param foreign the version that each of those lines comes from, by its first word and in order
 */
record Indentations(String[] gaps, ToIntBiFunction<Integer, Words> indexIn, Map<Integer, Words> foreign) {
	/** How many lines away a model is looked for. */
	private static final int REACH = 50;

	void translate() {
		int[] lines = IntStream.range(0, gaps.length).filter(word -> gaps[word].contains("\n")).toArray();
		foreign.forEach((word, version) -> {
			int line = Arrays.binarySearch(lines, word);
			if (line < 0) {
				return;
			}
			String own = indentationOf(word);
			int above = modelOf(lines, line, -1, version);
			int below = modelOf(lines, line, 1, version);
			boolean isLikeBelow = below >= 0 && indentationIn(version, below).equals(own);
			int model = isLikeBelow && (above < 0 || !indentationIn(version, above).equals(own)) ? below : above;
			if (model >= 0) {
				int start = gaps[word].lastIndexOf('\n') + 1;
				gaps[word] = gaps[word].substring(0, start) + indentationOf(model)
						+ gaps[word].substring(start + indentationIn(version, model).length());
			}
		});
	}

	/** The first word of the nearest line that the version indents no deeper, and that is done; or -1. */
	private int modelOf(int[] lines, int line, int direction, Words version) {
		String own = indentationOf(lines[line]);
		for (int other = line + direction; other >= 0 && other < lines.length
				&& Math.abs(other - line) <= REACH; other += direction) {
			int index = indexIn.applyAsInt(lines[other], version);
			boolean isLineThere = index >= 0 && version.beginsRow(index);
			if (isLineThere && own.startsWith(version.indentation(index))) {
				boolean isDone = direction < 0 || !foreign.containsKey(lines[other]);
				if (isDone || !own.equals(version.indentation(index))) {
					return isDone ? lines[other] : -1;
				}
			}
		}
		return -1;
	}

	private String indentationIn(Words version, int word) {
		return version.indentation(indexIn.applyAsInt(word, version));
	}

	private String indentationOf(int word) {
		return Lines.indentation(gaps[word], gaps[word].length());
	}
}
