package dev.stet.core.rules.shared;

/** One observation for or against an author's intent. */
public enum Evidence {
	STACK(Weight.SURE, "three or more rows of one item each"),
	LIKE_GROUPS(Weight.SURE, "three or more rows of like groups"),
	FRAMED(Weight.SURE, "even rows between brackets on lines of their own"),
	SEAMS(Weight.SURE, "breaks at the seams of the text"),
	HANGING(Weight.SURE, "a row below a bracket's first item or below a dot"),
	ONE_COLUMN(Weight.SIGN, "rows in one column"),
	CHOSEN_BREAK(Weight.SIGN, "a break that no margin forced"),
	CHOSEN_OPENING(Weight.SIGN, "a break after the bracket that no margin forced"),
	OWN_CLOSER(Weight.SIGN, "the closing bracket on its own line"),
	OWN_DEPTH(Weight.SIGN, "an indentation of its own"),
	STACKED(Weight.SIGN, "stacked at the profile's own margin"),
	PAST_MARGIN(Weight.SIGN, "rows wider than the file's margin"),
	OWN_PLACE(Weight.SIGN, "a break where the profile has none"),
	REMARKS(Weight.SIGN, "comments between the rows"),
	LAMBDA_STEP(Weight.SIGN, "a step that holds a lambda's lines"),
	SIBLINGS(Weight.SIGN, "siblings laid out alike"),
	EVEN_ROWS(Weight.SUPPORT, "rows built alike"),
	SLIP(Weight.DOUBT, "a slip"),
	OVERLONG(Weight.DOUBT, "a line past the margin"),
	FILLED(Weight.VETO, "lines filled to the margin"),
	RAGGED(Weight.VETO, "ragged indentation");

	/**
	 * How a {@link Verdict} counts it. A sure sign rests on a statement's own tokens and breaks alone. Support is what
	 * a formatter produces too, so it only backs a sign.
	 */
	enum Weight {
		SURE, SIGN, SUPPORT, DOUBT, VETO
	}

	final Weight weight;
	final String words;

	Evidence(Weight weight, String words) {
		this.weight = weight;
		this.words = words;
	}
}
