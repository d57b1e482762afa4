package dev.stet.core.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import dev.stet.core.text.Sequences.Span;
import dev.stet.core.text.Versions;

/** Some words of the base, and what each side has in their place. The stretches of a merge cover all three texts. */
record Stretch(Versions<Span> spans, Kind kind) {
	/** Whose words the result has. */
	enum Kind {
		UNCHANGED, OURS, THEIRS, BOTH, CONFLICT
	}

	static List<Stretch> of(Side ours, Side theirs) {
		List<Stretch> stretches = new ArrayList<>();
		Versions<Span> last = new Versions<>(new Span(0, 0), new Span(0, 0), new Span(0, 0));
		for (List<Hunk> group : groups(ours, theirs)) {
			Span old = new Span(group.get(0).old().start(),
					group.stream().mapToInt(hunk -> hunk.old().end()).max().orElseThrow());
			Versions<Span> before = following(last, old.start() - last.base().end());
			last = new Versions<>(old, spanOf(ours, group, old, before.ours().end()),
					spanOf(theirs, group, old, before.theirs().end()));
			stretches.add(new Stretch(before, Kind.UNCHANGED));
			stretches.add(new Stretch(last, kindOf(last, ours, theirs)));
		}
		stretches.add(new Stretch(following(last, ours.base().count() - last.base().end()), Kind.UNCHANGED));
		return stretches;
	}

	private static Versions<Span> following(Versions<Span> spans, int size) {
		return spans.map(span -> new Span(span.end(), span.end() + size));
	}

	private static Span spanOf(Side side, List<Hunk> group, Span old, int start) {
		return new Span(start, start + old.size() + group.stream().filter(hunk -> hunk.side() == side)
				.mapToInt(hunk -> hunk.now().size() - hunk.old().size()).sum());
	}

	private static Kind kindOf(Versions<Span> spans, Side ours, Side theirs) {
		if (ours.words().has(spans.ours(), theirs.words(), spans.theirs())) {
			return Kind.BOTH;
		} else if (ours.base().has(spans.base(), theirs.words(), spans.theirs())) {
			return Kind.OURS;
		}
		return ours.base().has(spans.base(), ours.words(), spans.ours()) ? Kind.THEIRS : Kind.CONFLICT;
	}

	/** Hunks that collide are in one group, with all between them. */
	private static List<List<Hunk>> groups(Side ours, Side theirs) {
		List<Hunk> hunks = Stream.concat(ours.hunks().stream(), theirs.hunks().stream())
				.sorted(Comparator.<Hunk>comparingInt(hunk -> hunk.old().start()).thenComparingInt(Hunk::rank))
				.toList();
		List<Span> reaches = hunks.stream().map(Hunk::reach).toList();
		int farthest = IntStream.range(0, hunks.size())
				.map(hunk -> hunks.get(hunk).old().start() - reaches.get(hunk).start()).max().orElse(0);
		List<List<Hunk>> groups = new ArrayList<>();
		for (int first = 0, last = 0, one = 0; one < hunks.size(); one++) {
			last = Math.max(last, one);
			for (int later = one + 1; later < hunks.size()
					&& hunks.get(later).old().start() <= reaches.get(one).end() + farthest; later++) {
				if (hunks.get(one).side() != hunks.get(later).side() && hunks.get(one).collidesWith(hunks.get(later))) {
					last = Math.max(last, later);
				}
			}
			if (last == one) {
				groups.add(hunks.subList(first, last + 1));
				first = last + 1;
			}
		}
		return groups;
	}
}
