package dev.stet.core.restore;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import dev.stet.core.text.Sequences.Span;

/**
 * Finds for each gap of edited code the gap of its earlier layout that it takes after. It goes bracket by bracket and
 * item by item, and a new item takes after its neighbours.
 */
final class Likeness {
	private final Atoms earlier;
	private final Atoms present;
	private final BitSet kept;

	/** The earlier atom with the model of each gap, by the present atom. */
	private final NavigableMap<Integer, Integer> models = new TreeMap<>();

	/** The earlier atom in the place of each present one. */
	private final Map<Integer, Integer> places = new HashMap<>();

	/** @param kept the earlier atoms whose gaps are part of the layout */
	Likeness(Counterparts counterparts, BitSet kept, Span old, Span now) {
		earlier = counterparts.earlier();
		present = counterparts.present();
		this.kept = kept;
		matchLevel(old, now);
	}

	NavigableMap<Integer, Integer> models() {
		return models;
	}

	/** The earlier atom in the place of a present one, or -1. */
	int placeOf(int atom) {
		return places.getOrDefault(atom, -1);
	}

	private void matchLevel(Span old, Span now) {
		List<Integer> oldNodes = earlier.nodes(old);
		List<Integer> nodes = present.nodes(now);
		if (oldNodes.stream().map(earlier::shape).toList().equals(nodes.stream().map(present::shape).toList())) {
			matchNodes(oldNodes, nodes, IntStream.range(0, nodes.size()).toArray());
			return;
		}
		Set<String> kinds = new HashSet<>(Set.of(Joints.COMMA));
		kinds.addAll(Joints
				.of(earlier, old, (atom, kind) -> kept.get(atom) && earlier.source().startsLine(earlier.first(atom)))
				.kinds());
		matchItems(Joints.of(earlier, old, (atom, kind) -> kinds.contains(kind)),
				Joints.of(present, now, (atom, kind) -> kinds.contains(kind)));
	}

	private void matchItems(Joints old, Joints now) {
		int[] partners = Pairing.of(old.count(), now.count()).by(old::content, now::content).inEqualHoles()
				.by(old::head, now::head).inEqualHoles().by(old::shape, now::shape).partners();
		int width = flows(old, now) ? old.gridWidth() : 0;
		int firstRow = width > 0 ? old.rows()[0] : 0;
		int previous = -1;
		for (int item = 0; item < now.count(); item++) {
			int partner = partners[item];
			int joint = item == 0 ? 0
					: width > 0 ? placeInGrid(item, firstRow, width, old.count())
							: jointOf(old, now, item, partner, previous);
			if (joint > 0) {
				models.put(now.first(item), old.first(joint));
			}
			List<Integer> model = old.items().get(partner >= 0 ? partner : Math.max(0, joint));
			List<Integer> nodes = now.items().get(item);
			matchNodes(model, nodes,
					Pairing.of(model.size(), nodes.size())
							.by(i -> earlier.contentOfNode(model.get(i)), i -> present.contentOfNode(nodes.get(i)))
							.by(i -> earlier.shape(model.get(i)), i -> present.shape(nodes.get(i))).partners());
			previous = Math.max(previous, partner);
		}
	}

	/** Whether the items of a grid are to fill its rows again. Otherwise each stays in its row, as for a new column. */
	private static boolean flows(Joints old, Joints now) {
		int width = old.gridWidth();
		if (width == 0) {
			return false;
		}
		boolean hasShortLastRow = (old.count() - old.rows()[0]) % width > 0;
		boolean hasNewColumn = old.rows().length + 1 == now.count() - old.count() && IntStream.range(0, old.count())
				.allMatch(item -> old.content(item).equals(now.content(item + item / width)));
		return !hasNewColumn && (hasShortLastRow || (now.count() - old.count()) % width == 0
				|| IntStream.range(0, Math.min(old.count(), now.count()))
						.allMatch(item -> old.content(item).equals(now.content(item))));
	}

	/** The earlier item in the same column, and in the same row if there was one. */
	private static int placeInGrid(int item, int firstRow, int width, int oldCount) {
		int place = item < oldCount ? item : item - ((item - oldCount) / width + 1) * width;
		return place > 0 ? place : firstRow;
	}

	/**
	 * The earlier item whose joint a present one gets, or -1.
	 *
	 * @param previous the last earlier item that a present one before it has taken
	 */
	private static int jointOf(Joints old, Joints now, int item, int partner, int previous) {
		IntPredicate fitsAndBeginsRow = one -> old.beginsRow(one) && old.kinds().get(one).equals(now.kinds().get(item));
		if (partner == 0) {
			// A new row has pushed the first one down.
			return IntStream.range(1, old.count()).filter(fitsAndBeginsRow).findFirst()
					.orElseGet(() -> old.mostLike(now, item, 1));
		} else if (partner < 0 || !old.kinds().get(partner).equals(now.kinds().get(item))) {
			return old.mostLike(now, item, Math.max(partner, previous + 1));
		}
		// A row whose first item is gone begins with the next.
		return IntStream.iterate(partner, one -> one > Math.max(0, previous), one -> one - 1).filter(fitsAndBeginsRow)
				.findFirst().orElse(partner);
	}

	private void matchNodes(List<Integer> old, List<Integer> now, int[] partners) {
		for (int node = 0; node < now.size(); node++) {
			if (partners[node] >= 0) {
				if (node > 0 && partners[node] > 0 && partners[node - 1] == partners[node] - 1) {
					models.put(now.get(node), old.get(partners[node]));
				}
				matchInside(old.get(partners[node]), now.get(node));
			}
		}
	}

	private void matchInside(int old, int now) {
		places.put(now, old);
		int oldCloser = earlier.pastBrackets(old);
		int closer = present.pastBrackets(now);
		if (oldCloser == old || closer == now || oldCloser == old + 1 != (closer == now + 1)) {
			return;
		}
		models.put(closer, oldCloser);
		int firstKept = kept.nextSetBit(old + 1);
		if (firstKept >= 0 && firstKept < oldCloser) {
			models.put(now + 1, old + 1);
			matchLevel(new Span(old + 1, oldCloser), new Span(now + 1, closer));
		}
	}
}
