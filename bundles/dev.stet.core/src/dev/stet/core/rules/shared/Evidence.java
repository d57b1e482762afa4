package dev.stet.core.rules.shared;

/** One observation for or against an author's intent. */
public enum Evidence {
	ONE_COLUMN(Weight.SIGN, "rows in one column"),
	CHOSEN_BREAK(Weight.SIGN, "a break that no margin forced"),
	CHOSEN_OPENING(Weight.SIGN, "a break after the bracket that no margin forced"),
	OWN_CLOSER(Weight.SIGN, "the closing bracket on its own line"),
	OWN_DEPTH(Weight.SIGN, "an indentation of its own"),
	FULL_WIDTH(Weight.SIGN, "lines as wide as the margin allows"),
	FRAMED_GRID(Weight.SIGN, "equal rows between brackets on their own lines"),
	REMARKS(Weight.SIGN, "comments between the rows"),
	SEAM(Weight.SIGN, "a break at a seam of the text"),
	LAMBDA_STEP(Weight.SIGN, "a step that holds a lambda's lines"),
	EVEN_ROWS(Weight.SIGN, "rows built alike"),
	SLIP(Weight.DOUBT, "a slip"),
	OVERLONG(Weight.DOUBT, "a line past the margin"),
	FILLED(Weight.VETO, "lines filled to the margin"),
	RAGGED(Weight.VETO, "ragged indentation");

	/** How a {@link Verdict} counts it. */
	enum Weight {
		SIGN, DOUBT, VETO
	}

	final Weight weight;
	final String words;

	Evidence(Weight weight, String words) {
		this.weight = weight;
		this.words = words;
	}
}
