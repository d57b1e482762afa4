package dev.stet.core.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Pairs equal elements of two sequences, in order. The time grows with their length, not with its square. */
public record Sequences(int[] left, int[] right, Pairs pairs) {
	/** Receives the index of an element on each side. */
	public interface Pairs {
		void add(int left, int right);
	}

	/** Some elements of one side, without the one at the end. */
	public record Span(int start, int end) {
		public int size() {
			return end - start;
		}
	}

	/** Up to this many elements a side, the best pairing is worked out exactly. */
	private static final int WINDOW = 400;
	/** Splitting again and again at a single element would take quadratic time. */
	private static final int DEEPEST_SPLIT = 8;

	public static void match(List<String> left, List<String> right, Pairs pairs) {
		Map<String, Integer> numbers = new HashMap<>();
		ToIntFunction<String> number = text -> numbers.computeIfAbsent(text, unused -> numbers.size());
		new Sequences(left.stream().mapToInt(number).toArray(), right.stream().mapToInt(number).toArray(), pairs)
				.match(new Span(0, left.size()), new Span(0, right.size()));
	}

	public void match(Span one, Span other) {
		match(one, other, 0);
	}

	private void match(Span one, Span other, int depth) {
		List<int[]> anchors = depth == DEEPEST_SPLIT || Math.max(one.size(), other.size()) <= WINDOW ? List.of()
				: longestRising(uniquePairs(one, other));
		if (anchors.isEmpty()) {
			matchByWindows(one, other);
			return;
		}
		int from = one.start();
		int otherFrom = other.start();
		for (int[] anchor : anchors) {
			match(new Span(from, anchor[0]), new Span(otherFrom, anchor[1]), depth + 1);
			pairs.add(anchor[0], anchor[1]);
			from = anchor[0] + 1;
			otherFrom = anchor[1] + 1;
		}
		match(new Span(from, one.end()), new Span(otherFrom, other.end()), depth + 1);
	}

	/** The elements that each side has exactly once, in the order of the left. */
	public List<int[]> uniquePairs(Span one, Span other) {
		Map<Integer, Integer> onLeft = places(left, one);
		Map<Integer, Integer> onRight = places(right, other);
		return IntStream.range(one.start(), one.end()).filter(index -> onLeft.getOrDefault(left[index], -1) >= 0)
				.mapToObj(index -> new int[] { index, onRight.getOrDefault(left[index], -1) })
				.filter(pair -> pair[1] >= 0).toList();
	}

	/** The index of each element, or -1 if it is repeated. */
	private static Map<Integer, Integer> places(int[] elements, Span span) {
		Map<Integer, Integer> places = new HashMap<>();
		for (int index = span.start(); index < span.end(); index++) {
			places.put(elements[index], places.containsKey(elements[index]) ? -1 : index);
		}
		return places;
	}

	private static List<int[]> longestRising(List<int[]> candidates) {
		int[] ends = new int[candidates.size()];
		int[] lasts = new int[candidates.size()];
		int[] previous = new int[candidates.size()];
		int length = 0;
		for (int i = 0; i < candidates.size(); i++) {
			int place = -Arrays.binarySearch(ends, 0, length, candidates.get(i)[1]) - 1;
			ends[place] = candidates.get(i)[1];
			lasts[place] = i;
			previous[i] = place == 0 ? -1 : lasts[place - 1];
			length = Math.max(length, place + 1);
		}
		List<int[]> rising = new ArrayList<>();
		for (int i = length == 0 ? -1 : lasts[length - 1]; i >= 0; i = previous[i]) {
			rising.add(candidates.get(i));
		}
		Collections.reverse(rising);
		return rising;
	}

	/** Follows the best pairing of a window for half of its length, and then looks further. */
	private void matchByWindows(Span one, Span other) {
		int from = one.start();
		int otherFrom = other.start();
		while (from < one.end() && otherFrom < other.end()) {
			int rows = Math.min(WINDOW, one.end() - from);
			int columns = Math.min(WINDOW, other.end() - otherFrom);
			int[][] common = commonLengths(from, rows, otherFrom, columns);
			int reach = Math.max(rows, columns) < WINDOW ? WINDOW : WINDOW / 2;
			int row = 0;
			int column = 0;
			while (row < Math.min(rows, reach) && column < Math.min(columns, reach)) {
				if (left[from + row] == right[otherFrom + column]) {
					pairs.add(from + row++, otherFrom + column++);
				} else if (common[row + 1][column] > common[row][column + 1]) {
					row++;
				} else {
					column++;
				}
			}
			from += row;
			otherFrom += column;
		}
	}

	/** For each two places, how many pairs the rest of the window has. */
	private int[][] commonLengths(int from, int rows, int otherFrom, int columns) {
		int[][] common = new int[rows + 1][columns + 1];
		for (int row = rows - 1; row >= 0; row--) {
			for (int column = columns - 1; column >= 0; column--) {
				common[row][column] = left[from + row] == right[otherFrom + column] ? common[row + 1][column + 1] + 1
						: Math.max(common[row + 1][column], common[row][column + 1]);
			}
		}
		return common;
	}
}
