package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import dev.stet.core.text.Sequences;

/**
 * Pairs the elements of an earlier and a present list in order. Each step works in the holes that the steps before it
 * have left.
 *
 * @param partners the earlier index of each present element, or -1
 */
record Pairing(int earlierCount, int[] partners) {
	/** Unpaired elements of both lists, between the same two pairs. */
	private record Hole(int oldStart, int oldEnd, int start, int end) {
	}

	static Pairing of(int earlierCount, int presentCount) {
		int[] partners = new int[presentCount];
		Arrays.fill(partners, -1);
		return new Pairing(earlierCount, partners);
	}

	/** Pairs those with equal keys. */
	Pairing by(IntFunction<String> earlier, IntFunction<String> present) {
		for (Hole hole : holes()) {
			Sequences.match(IntStream.range(hole.oldStart, hole.oldEnd).mapToObj(earlier).toList(),
					IntStream.range(hole.start, hole.end).mapToObj(present).toList(),
					(old, now) -> partners[hole.start + now] = hole.oldStart + old);
		}
		return this;
	}

	/** Pairs those that were replaced one for one. */
	Pairing inEqualHoles() {
		holes().stream().filter(hole -> hole.oldEnd - hole.oldStart == hole.end - hole.start).forEach(hole -> IntStream
				.range(hole.start, hole.end).forEach(now -> partners[now] = hole.oldStart + now - hole.start));
		return this;
	}

	private List<Hole> holes() {
		List<Hole> holes = new ArrayList<>();
		int oldStart = 0;
		int start = 0;
		for (int now = 0; now <= partners.length; now++) {
			int old = now < partners.length ? partners[now] : earlierCount;
			if (old >= 0) {
				if (old > oldStart && now > start) {
					holes.add(new Hole(oldStart, old, start, now));
				}
				oldStart = old + 1;
				start = now + 1;
			}
		}
		return holes;
	}
}
