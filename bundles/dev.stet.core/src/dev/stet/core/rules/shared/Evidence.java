package dev.stet.core.rules.shared;

/** One observation for or against an author's intent. A reason names the first ones in this order. */
public enum Evidence {
	STACK(Weight.SURE, "three or more rows of one item each"),
	LIKE_GROUPS(Weight.SURE, "three or more rows with similar groups of items"),
	PAIRS(Weight.SURE, "three or more pairs of a key and a value"),
	FRAMED(Weight.SURE, "equal rows between brackets that have their own lines"),
	SEAMS(Weight.SURE, "line breaks where the text has a natural break"),
	HANGING(Weight.SURE, "a row below a bracket's first item or below a dot"),

	TAGS(Weight.SIGN, "between off and on tags"),
	UNCLOSED_TAG(Weight.SIGN, "off tag with no on tag, kept to the end of the file"),
	LONE_ON_TAG(Weight.SIGN, "on tag with no off tag, only the comment is kept"),
	GENERATED(Weight.SIGN, "a generated file"),
	MARKER(Weight.SIGN, "follows a marker"),

	ONE_COLUMN(Weight.SIGN, "rows in one column"),
	CHOSEN_BREAK(Weight.SIGN, "a line break that the line width does not require"),
	OWN_CLOSER(Weight.SIGN, "the closing bracket on its own line"),
	OWN_DEPTH(Weight.SIGN, "an unusual indentation"),
	STACKED(Weight.SIGN, "one item per line, in a file that has the profile's line width"),
	PAST_MARGIN(Weight.SIGN, "rows wider than the file's other lines"),
	OWN_PLACE(Weight.SIGN, "a line break where the profile never wraps"),
	REMARKS(Weight.SIGN, "comments between the rows"),
	LAST_CALL(Weight.SIGN, "a necessary line break at the last call"),
	LAMBDA_STEP(Weight.SIGN, "a call that contains a lambda with several lines"),
	SIBLINGS(Weight.SIGN, "the code next to it has the same layout"),
	TEXT_BLOCK(Weight.SIGN, "a text block where its author put it"),

	PADDED_ROWS(Weight.SIGN, "rows that are padded to one column"),
	LIKE_NEIGHBOUR(Weight.SIGN, "padding that lines up with a similar row next to it"),
	ONE_LINE(Weight.SIGN, "written on one line"),
	DOUBLE_BRACES(Weight.SIGN, "double braces"),

	DIRECTIVE(Weight.SIGN, "a directive for another tool"),
	HEADER(Weight.SIGN, "the file's header"),
	BANNER(Weight.SIGN, "banner"),
	CODE(Weight.SIGN, "commented-out code"),
	DRAWING(Weight.SIGN, "drawing"),
	TEXT_TABLE(Weight.SIGN, "plain-text table"),
	TEXT_LIST(Weight.SIGN, "plain-text list"),
	LIKE_LINES(Weight.SIGN, "similar lines below each other"),
	ALIGNED_TAGS(Weight.SIGN, "tags in columns"),
	TAG_ENTRIES(Weight.SIGN, "entries below a tag"),
	INDENTED_BLOCK(Weight.SIGN, "indented block"),
	HANGING_ITEM(Weight.SIGN, "hanging item"),
	OUTLINE(Weight.SIGN, "outline"),
	MARKDOWN_LINES(Weight.SIGN, "Markdown lines"),
	CODE_BLOCK(Weight.SIGN, "code block"),
	HTML_BLOCK(Weight.SIGN, "HTML block or paragraph"),
	INLINE_CODE(Weight.SIGN, "inline code that wrapping would break"),
	OWN_LINES(Weight.SIGN, "sentences on lines of their own"),
	UNSAFE_CODE(Weight.SIGN, "code that Eclipse's formatter would damage"),
	UNSAFE_COMMENT(Weight.SIGN, "a comment that Eclipse's formatter would damage"),

	EVEN_ROWS(Weight.SUPPORT, "similar rows"),

	SLIP(Weight.DOUBT, "a stray break, space or indentation"),
	OVERLONG(Weight.DOUBT, "a line that is longer than the line width"),

	FILLED(Weight.VETO, "the lines look wrapped at a line width"),
	RAGGED(Weight.VETO, "the rows are indented unevenly"),
	TOO_LONG(Weight.VETO, "it is longer than the line width"),
	CRAMMED(Weight.VETO, "a space is missing that every common style has"),
	TOO_FEW_ROWS(Weight.VETO, "too few rows share the column"),
	ROWS_OUT_OF_LINE(Weight.VETO, "too many similar rows do not share the column"),
	ALIGNED_BY_PROFILE(Weight.VETO, "the profile lines these rows up by itself"),
	TOO_MANY_STATEMENTS(Weight.VETO, "it contains too many statements"),
	NESTED_STATEMENT(Weight.VETO, "it contains a block, a branch or a loop"),
	SHARED_LINE(Weight.VETO, "other code shares its line"),
	WRAPPED_HEADER(Weight.VETO, "its header is wrapped"),
	PART_OF_TRY(Weight.VETO, "it belongs to a try that is formatted"),

	FORCED_BREAK(Weight.REMARK, "the next item would not have fitted on the line above"),
	USUAL_DEPTH(Weight.REMARK, "the rows are indented like the file's other wrapped lines"),
	UNEVEN_ROWS(Weight.REMARK, "the rows have different numbers of items"),
	SINGLE_BREAK(Weight.REMARK, "a single line break may be a typo, and the code next to it has no similar break"),
	SINGLE_ROW(Weight.REMARK, "all items are in one row"),
	NO_SEAM(Weight.REMARK, "the text is not broken at a line end, a tag or a keyword"),
	NO_SIBLING(Weight.REMARK, "the code directly above and below it has a different layout"),
	NEEDLESS_PADDING(Weight.REMARK, "the rows would line up without the padding"),
	SINGLE_ITEM(Weight.REMARK, "a list needs two items"),
	LONE_CODE_LINE(Weight.REMARK, "one line of code in Javadoc may be the end of a sentence");

	/**
	 * How a {@link Verdict} counts it. A sure sign rests on a statement's own tokens and breaks alone. Support is what
	 * a formatter produces too, so it only backs a sign. A remark counts for nothing, and says why a sign is missing.
	 */
	enum Weight {
		SURE, SIGN, SUPPORT, DOUBT, VETO, REMARK
	}

	final Weight weight;
	private final String words;

	Evidence(Weight weight, String words) {
		this.weight = weight;
		this.words = words;
	}

	public String words() {
		return words;
	}

	public boolean isInFavour() {
		return weight.compareTo(Weight.SUPPORT) <= 0;
	}

	public boolean isDoubt() {
		return weight == Weight.DOUBT;
	}
}
