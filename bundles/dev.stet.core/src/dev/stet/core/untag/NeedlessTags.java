package dev.stet.core.untag;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

import dev.stet.core.engine.Engine;
import dev.stet.core.text.Request;
import dev.stet.core.text.Untagging;

/** Finds the markers without which the whole text is formatted as it is with them. */
public final class NeedlessTags {
	private NeedlessTags() {
	}

	/** Takes out those of the chosen markers that are needless. */
	public static Untagging remove(Engine engine, Request request, Predicate<Marker> chosen) {
		return engine.withFindings(request, findings -> remove(engine, request, Tagged.in(findings), chosen))
				.orElse(new Untagging(List.of(), 0, 0));
	}

	/**
	 * All are tried together, since regions can be evidence for each other. Those to blame for a difference then stay.
	 */
	private static Untagging remove(Engine engine, Request request, Tagged written, Predicate<Marker> chosen) {
		BitSet going = new BitSet();
		for (int i = 0; i < written.markers().size(); i++) {
			going.set(i, chosen.test(written.markers().get(i)));
		}
		int all = going.cardinality();
		going.andNot(written.indispensable());
		if (!going.isEmpty()) {
			Trial trial = new Trial(engine, request, written);
			for (int round = 0; !going.isEmpty(); round++) {
				Trial.Result result = trial.without(going, round);
				if (result.blamed().isEmpty()) {
					return new Untagging(result.edits(), going.cardinality(), all - going.cardinality());
				}
				going.andNot(result.blamed());
			}
		}
		return new Untagging(List.of(), 0, all);
	}
}
