package dev.stet.core.restore;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

import dev.stet.core.source.Source;
import dev.stet.core.text.Sequences;
import dev.stet.core.text.Sequences.Span;

/** Which tokens of an earlier text are still in the present one, and where. Code that was moved is found too. */
final class Counterparts {
	/** So many tokens in a row, found once in each text, are the same code wherever it is now. */
	private static final int TELLING_RUN = 5;

	private final Map<Object, Integer> dictionary = new HashMap<>();
	private final Atoms earlier;
	private final Atoms present;
	private final int[] forward;
	private final int[] backward;

	Counterparts(Source earlierSource, Source presentSource) {
		earlier = new Atoms(earlierSource, dictionary);
		present = new Atoms(presentSource, dictionary);
		forward = new int[earlier.count()];
		backward = new int[present.count()];
		Arrays.fill(forward, -1);
		Arrays.fill(backward, -1);
		matchPhrases();
		matchRuns();
		matchHoles();
	}

	private void pair(int old, int now) {
		forward[old] = now;
		backward[now] = old;
	}

	/** Whole statements come first, so that the start of a new one is not taken for that of its neighbour. */
	private void matchPhrases() {
		int[] old = earlier.phrases();
		int[] now = present.phrases();
		new Sequences(keysOfPhrases(earlier, old), keysOfPhrases(present, now), (left, right) -> IntStream
				.range(0, old[left + 1] - old[left]).forEach(atom -> pair(old[left] + atom, now[right] + atom)))
				.match(new Span(0, old.length - 1), new Span(0, now.length - 1));
	}

	private int[] keysOfPhrases(Atoms atoms, int[] starts) {
		return IntStream.range(0, starts.length - 1).map(phrase -> keyOf(atoms, starts[phrase], starts[phrase + 1]))
				.toArray();
	}

	private int keyOf(Atoms atoms, int start, int end) {
		return Atoms.keyOf(IntBuffer.wrap(atoms.keys(), start, end - start), dictionary);
	}

	/** Finds the unchanged parts of statements that were edited or moved. */
	private void matchRuns() {
		int[] old = startsOfRuns(forward);
		int[] now = startsOfRuns(backward);
		Sequences runs = new Sequences(keysOfRuns(earlier, old), keysOfRuns(present, now), this::pair);
		for (int[] run : runs.uniquePairs(new Span(0, old.length), new Span(0, now.length))) {
			int from = old[run[0]];
			int distance = now[run[1]] - from;
			for (int atom = from; canPair(atom, atom + distance)
					&& (atom == from || !earlier.endsPhrase(atom - 1)); atom++) {
				pair(atom, atom + distance);
			}
			boolean taken = forward[from] == from + distance;
			for (int atom = from - 1; taken && canPair(atom, atom + distance) && !earlier.endsPhrase(atom); atom--) {
				pair(atom, atom + distance);
			}
		}
	}

	private static int[] startsOfRuns(int[] partners) {
		return IntStream.rangeClosed(0, partners.length - TELLING_RUN).filter(start -> partners[start] < 0
				&& IntStream.range(start, start + TELLING_RUN).allMatch(atom -> partners[atom] < 0)).toArray();
	}

	/** Runs across the end of a statement tell nothing, and all get one key. */
	private int[] keysOfRuns(Atoms atoms, int[] starts) {
		int repeated = atoms == earlier ? -1 : -2;
		return IntStream.of(starts)
				.map(start -> IntStream.range(start, start + TELLING_RUN - 1).anyMatch(atoms::endsPhrase) ? repeated
						: keyOf(atoms, start, start + TELLING_RUN))
				.toArray();
	}

	private boolean canPair(int old, int now) {
		return isFree(forward, old) && isFree(backward, now) && earlier.keys()[old] == present.keys()[now];
	}

	private static boolean isFree(int[] partners, int atom) {
		return atom >= 0 && atom < partners.length && partners[atom] < 0;
	}

	/**
	 * Compares each stretch that is left with the one that has the same neighbour, first on its left and then on its
	 * right.
	 */
	private void matchHoles() {
		Sequences tokens = new Sequences(earlier.keys(), present.keys(), this::pair);
		for (int direction : new int[] { 1, -1 }) {
			for (int atom = 0; atom < forward.length; atom++) {
				if (forward[atom] < 0) {
					Span hole = holeFrom(forward, atom, 1);
					int neighbour = direction > 0 ? hole.start() - 1 : hole.end();
					int other = neighbour < 0 ? -1 : neighbour == forward.length ? backward.length : forward[neighbour];
					tokens.match(hole, holeFrom(backward, other + direction, direction));
					atom = hole.end();
				}
			}
		}
	}

	private static Span holeFrom(int[] partners, int from, int direction) {
		int end = from;
		while (isFree(partners, end)) {
			end += direction;
		}
		return direction > 0 ? new Span(from, end) : new Span(end + 1, from + 1);
	}

	Atoms earlier() {
		return earlier;
	}

	Atoms present() {
		return present;
	}

	/** What an earlier atom has become, or -1. */
	int presentAtom(int atom) {
		return forward[atom];
	}

	/** Whether an earlier atom is still there, and has the same gap or text. */
	boolean keeps(int atom, BiFunction<Atoms, Integer, String> part) {
		return forward[atom] >= 0 && part.apply(earlier, atom).equals(part.apply(present, forward[atom]));
	}

	/** What an earlier token has become, or -1. */
	int presentOf(int token) {
		return across(token, earlier, forward, present);
	}

	/** What a present token was, or -1. */
	int earlierOf(int token) {
		return across(token, present, backward, earlier);
	}

	private static int across(int token, Atoms from, int[] partners, Atoms to) {
		int atom = token < 0 || token >= from.source().count() ? -1 : from.of(token);
		int other = atom < 0 ? -1 : partners[atom];
		if (other < 0) {
			return -1;
		}
		boolean sameLines = from.last(atom) - from.first(atom) == to.last(other) - to.first(other);
		return sameLines || token == from.first(atom) ? to.first(other) + token - from.first(atom) : -1;
	}

	/** The present tokens of those in an earlier stretch that are still there. */
	IntStream presentOf(int first, int last) {
		return IntStream.rangeClosed(first, last).map(this::presentOf).filter(token -> token >= 0);
	}

	/** Whether two tokens were in one statement, and those that they have become are not. */
	boolean wereSeparated(int oldFirst, int oldSecond, int first, int second) {
		return earlier.areInOneStatement(oldFirst, oldSecond) && !present.areInOneStatement(first, second);
	}

	/**
	 * The first token of the line that an earlier line has become; -1 if it is gone, or was joined to the one above.
	 */
	int presentRow(int first) {
		Source now = present.source();
		int[] tokens = presentOf(first, earlier.source().lastOnLine(first)).toArray();
		// The dot or bracket that began it is easily taken for that of a new row above.
		boolean beginsElsewhere = tokens.length > 2 && !now.isWord(tokens[0]) && !now.onOneLine(tokens[0], tokens[1])
				&& now.is(now.firstOnLine(tokens[1]), now.text(tokens[0]));
		int kept = tokens.length == 0 ? -1 : tokens[beginsElsewhere ? 1 : 0];
		int row = kept < 0 ? -1 : now.firstOnLine(kept);
		boolean joined = row >= 0
				&& IntStream.range(row, kept).anyMatch(token -> first > 0 && earlierOf(token) == first - 1);
		return joined ? -1 : row;
	}
}
