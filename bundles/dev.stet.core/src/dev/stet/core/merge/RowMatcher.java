package dev.stet.core.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

import dev.stet.core.text.Sequences;
import dev.stet.core.text.Sequences.Span;

/** Finds the rows of the base in a side, however that has wrapped or joined them. */
final class RowMatcher {
	/** A row of the base, and the word of the side at which it is. */
	private record Match(int row, int word) {
	}

	/** Up to this many rows times words, the best matches are worked out exactly. */
	private static final long MOST_CELLS = 2_000_000;
	/** A shorter row, such as a brace, is easily found in the middle of new code. */
	private static final int TELLING_WORDS = 3;

	private final Words base;
	private final Words side;
	private final int[] places;
	/** The rows that are rows of the side too. */
	private final NavigableMap<Integer, Match> sameRows = new TreeMap<>();

	private RowMatcher(Words base, Words side) {
		this.base = base;
		this.side = side;
		places = new int[base.rowCount()];
		Arrays.fill(places, -1);
	}

	/** For each row of the base, the word of the side at which it is; -1 if it was changed. */
	static int[] match(Words base, Words side) {
		RowMatcher matcher = new RowMatcher(base, side);
		Span rows = new Span(0, base.rowCount());
		Span sideRows = new Span(0, side.rowCount());
		Sequences sequences = new Sequences(base.keysOfRows(), side.keysOfRows(),
				(row, other) -> matcher.sameRows.put(row, new Match(row, side.firstOf(other))));
		sequences.match(rows, sideRows);
		List<Match> unique = sequences.uniquePairs(rows, sideRows).stream()
				.map(pair -> new Match(pair[0], side.firstOf(pair[1])))
				.filter(match -> match.equals(matcher.sameRows.get(match.row()))).toList();
		// A wrapped line may be like another row by chance, but then it is not in step with its neighbours.
		List<Match> sure = IntStream.range(0, unique.size())
				.filter(one -> matcher.areInStep(unique, one - 1) || matcher.areInStep(unique, one))
				.mapToObj(unique::get).toList();
		matcher.around(sure, rows, new Span(0, side.count()), (hole, words) -> matcher.fill(hole, words, true));
		return matcher.places;
	}

	/** Whether both texts have as many words from one match to the next. */
	private boolean areInStep(List<Match> matches, int first) {
		return first >= 0 && first + 1 < matches.size() && matches.get(first + 1).word() - matches.get(first)
				.word() == base.firstOf(matches.get(first + 1).row()) - base.firstOf(matches.get(first).row());
	}

	/** Takes some matches, and hands on the holes between them. */
	private void around(List<Match> matches, Span rows, Span words, BiConsumer<Span, Span> holes) {
		int row = rows.start();
		int word = words.start();
		for (Match match : matches) {
			holes.accept(new Span(row, match.row()), new Span(word, match.word()));
			places[match.row()] = match.word();
			row = match.row() + 1;
			word = match.word() + sizeOf(match.row());
		}
		holes.accept(new Span(row, rows.end()), new Span(word, words.end()));
	}

	private void fill(Span hole, Span holeWords, boolean maySplit) {
		trim(hole, holeWords, (rows, words) -> {
			if ((long) rows.size() * words.size() <= MOST_CELLS) {
				around(bestMatches(rows, words), rows, words, (rest, restWords) -> trim(rest, restWords, (a, b) -> {
				}));
			} else if (maySplit) {
				around(sameRows.subMap(rows.start(), rows.end()).values().stream()
						.filter(match -> match.word() >= words.start() && isAt(match.row(), match.word(), words))
						.toList(), rows, words, (rest, restWords) -> fill(rest, restWords, false));
			}
		});
	}

	/** Takes the rows that a hole begins and ends with, and hands on what is left. */
	private void trim(Span rows, Span words, BiConsumer<Span, Span> rest) {
		int row = rows.start();
		int word = words.start();
		for (; row < rows.end() && isAt(row, word, words); row++) {
			places[row] = word;
			word += sizeOf(row);
		}
		int lastRow = rows.end();
		int lastWord = words.end();
		while (lastRow > row && lastWord - sizeOf(lastRow - 1) >= word
				&& isAt(lastRow - 1, lastWord - sizeOf(lastRow - 1), words)) {
			lastWord -= sizeOf(--lastRow);
			places[lastRow] = lastWord;
		}
		if (row < lastRow && word < lastWord) {
			rest.accept(new Span(row, lastRow), new Span(word, lastWord));
		}
	}

	private List<Match> bestMatches(Span rows, Span words) {
		int[][] best = new int[rows.size() + 1][words.size() + 1];
		for (int row = rows.size() - 1; row >= 0; row--) {
			for (int word = words.size() - 1; word >= 0; word--) {
				int worth = worthOf(rows.start() + row, words.start() + word, words);
				best[row][word] = Math.max(Math.max(best[row + 1][word], best[row][word + 1]),
						worth == 0 ? 0 : worth + best[row + 1][word + sizeOf(rows.start() + row)]);
			}
		}
		List<Match> matches = new ArrayList<>();
		for (int row = 0, word = 0; best[row][word] > 0;) {
			int worth = worthOf(rows.start() + row, words.start() + word, words);
			if (worth > 0 && best[row][word] == worth + best[row + 1][word + sizeOf(rows.start() + row)]) {
				matches.add(new Match(rows.start() + row, words.start() + word));
				word += sizeOf(rows.start() + row++);
			} else if (best[row][word] == best[row + 1][word]) {
				row++;
			} else {
				word++;
			}
		}
		return matches;
	}

	private int worthOf(int row, int word, Span words) {
		if (!isAt(row, word, words)) {
			return 0;
		}
		int edges = (side.beginsRow(word) ? 1 : 0) + (side.beginsRow(word + sizeOf(row)) ? 1 : 0);
		return edges == 0 && sizeOf(row) < TELLING_WORDS ? 0 : sizeOf(row) + edges;
	}

	private boolean isAt(int row, int word, Span words) {
		return word + sizeOf(row) <= words.end() && base.keys()[base.firstOf(row)] == side.keys()[word]
				&& base.has(base.row(row), side, new Span(word, word + sizeOf(row)));
	}

	private int sizeOf(int row) {
		return base.firstOf(row + 1) - base.firstOf(row);
	}
}
