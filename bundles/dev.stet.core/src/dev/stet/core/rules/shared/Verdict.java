package dev.stet.core.rules.shared;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.stet.core.rules.shared.Evidence.Weight;

/** The evidence on one layout, and what it comes to. This is the only place where evidence is weighed. */
public final class Verdict {
	/** One sign may be chance. So many outweigh any doubt. */
	private static final int CONVINCING = 2;

	private final Set<Evidence> noted = EnumSet.noneOf(Evidence.class);
	private final int[] counts = new int[Weight.REMARK.ordinal() + 1];

	public static Verdict of(Evidence evidence) {
		return new Verdict().note(evidence);
	}

	public Verdict note(Evidence evidence) {
		noted.add(evidence);
		counts[evidence.weight.ordinal()]++;
		return this;
	}

	public Verdict noteIf(boolean observed, Evidence evidence) {
		return observed ? note(evidence) : this;
	}

	public Verdict note(Evidence evidence, int times) {
		return noteIf(times > 0, evidence).noteIf(times > 1, evidence);
	}

	/** Whether nothing can overrule it, and moving the code cannot change it. */
	public boolean isSure() {
		return count(Weight.SURE) > 0;
	}

	/** Short of a sure sign, it takes a sign and no veto. With a doubt, it also takes a second sign or some support. */
	public boolean keeps() {
		return isConvincing() || hasSignWithoutVeto() && count(Weight.DOUBT) == 0;
	}

	/** Whether no doubt could change it, so that none need be looked for. */
	boolean isConvincing() {
		return isSure() || hasSignWithoutVeto() && count(Weight.SIGN) + count(Weight.SUPPORT) >= CONVINCING;
	}

	private boolean hasSignWithoutVeto() {
		return count(Weight.SIGN) > 0 && count(Weight.VETO) == 0;
	}

	public boolean has(Evidence evidence) {
		return noted.contains(evidence);
	}

	public Stream<Evidence> evidence() {
		return noted.stream();
	}

	private int count(Weight weight) {
		return counts[weight.ordinal()];
	}

	/** The layout's name and as much evidence as decides, as {@code explain} and the hover give them. */
	public String reason(String layout) {
		return evidence().filter(Evidence::isInFavour).limit(CONVINCING).map(Evidence::words)
				.collect(Collectors.joining(", ", layout + ": ", ""));
	}
}
