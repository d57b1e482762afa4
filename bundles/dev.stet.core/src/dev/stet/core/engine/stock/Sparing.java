package dev.stet.core.engine.stock;

/** Hides from the stock formatter what could not change its result. */
public interface Sparing {

	Sparing NONE = (token, standIn) -> -1;

	/** Masks what begins with the token, and returns its last token; -1 if nothing is hidden there. */
	int hide(int token, StandIn standIn);

	default Sparing or(Sparing other) {
		return (token, standIn) -> {
			int last = hide(token, standIn);
			return last >= 0 ? last : other.hide(token, standIn);
		};
	}
}
