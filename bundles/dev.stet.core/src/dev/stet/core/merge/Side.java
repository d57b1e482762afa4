package dev.stet.core.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.text.Sequences;
import dev.stet.core.text.Sequences.Span;

/** What one side has done to the base. */
final class Side {
	private final Words base;
	private final Words words;
	private final List<Hunk> hunks = new ArrayList<>();
	/** What each word of the base has become, or -1. Inside a hunk, this is a guess that only the layout relies on. */
	private final int[] forward;
	private final int[] backward;
	/** The words of the base, in unchanged rows, that have another gap now. */
	private final BitSet respaced = new BitSet();

	Side(Words base, Words words) {
		this.base = base;
		this.words = words;
		forward = new int[base.count()];
		backward = new int[words.count()];
		Arrays.fill(forward, -1);
		Arrays.fill(backward, -1);
		int[] places = RowMatcher.match(base, words);
		markRowsWithAdditions(places);
		int oldEnd = 0;
		int end = 0;
		for (int row = 0; row < places.length; row++) {
			if (places[row] >= 0) {
				addHunks(new Span(oldEnd, base.firstOf(row)), new Span(end, places[row]));
				oldEnd = base.firstOf(row + 1);
				end = places[row] + base.row(row).size();
				for (int old = base.firstOf(row), word = places[row]; old < oldEnd; old++, word++) {
					pair(old, word);
					respaced.set(old,
							(old == 0 || forward[old - 1] == word - 1) && !base.gap(old).equals(words.gap(word)));
				}
			}
		}
		addHunks(new Span(oldEnd, base.count()), new Span(end, words.count()));
		Sequences inner = new Sequences(base.keys(), words.keys(), this::pair);
		hunks.forEach(hunk -> inner.match(hunk.old(), hunk.now()));
	}

	private void pair(int old, int word) {
		forward[old] = word;
		backward[word] = old;
	}

	/** A row that has got a modifier before it, or a comment after it, is a changed row. */
	private void markRowsWithAdditions(int[] places) {
		int[] found = places.clone();
		for (int row = 0; row < found.length; row++) {
			int end = row == 0 ? 0 : found[row - 1] + base.row(row - 1).size();
			boolean followsInsertion = (row == 0 || found[row - 1] >= 0) && found[row] > end;
			if (followsInsertion && !words.beginsRow(end)) {
				places[row - 1] = -1;
			} else if (followsInsertion && !words.beginsRow(found[row])) {
				places[row] = -1;
			}
		}
	}

	/** Empty lines separate changes, as they do for git, if the side has as many of them. */
	private void addHunks(Span old, Span now) {
		int[] oldCuts = cutsAtEmptyLines(base, old);
		int[] cuts = cutsAtEmptyLines(words, now);
		if (oldCuts.length != cuts.length) {
			addRows(old, now);
			return;
		}
		for (int cut = 1; cut < cuts.length; cut++) {
			addRows(new Span(oldCuts[cut - 1], oldCuts[cut]), new Span(cuts[cut - 1], cuts[cut]));
		}
	}

	private static int[] cutsAtEmptyLines(Words words, Span span) {
		return IntStream.concat(IntStream.range(span.start() + 1, span.end()).filter(words::followsEmptyLine),
				IntStream.of(span.start(), span.end())).sorted().toArray();
	}

	/** One hunk for each row, if the side has edited them one by one. */
	private void addRows(Span old, Span now) {
		if (old.size() == 0 && now.size() == 0) {
			return;
		}
		int first = base.rowOf(old.start());
		int count = base.rowOf(old.end()) - first;
		int firstNow = words.rowOf(now.start());
		boolean hasSameRows = count > 0 && words.beginsRow(now.start()) && words.beginsRow(now.end())
				&& words.rowOf(now.end()) - firstNow == count;
		List<Hunk> rows = IntStream.range(0, hasSameRows ? count : 0)
				.mapToObj(row -> new Hunk(this, base.row(first + row), words.row(firstNow + row))).toList();
		hunks.addAll(
				hasSameRows && rows.stream().allMatch(Hunk::editsOneRow) ? rows : List.of(new Hunk(this, old, now)));
	}

	Words base() {
		return base;
	}

	Words words() {
		return words;
	}

	List<Hunk> hunks() {
		return hunks;
	}

	/** -1 if it is gone, or is -1. */
	int wordOf(int old) {
		return old < 0 ? -1 : forward[old];
	}

	int oldOf(int word) {
		return backward[word];
	}

	/** In how many places it has changed only white space. */
	int respacedIn(Span old) {
		return respaced.get(old.start(), old.end()).cardinality();
	}
}
