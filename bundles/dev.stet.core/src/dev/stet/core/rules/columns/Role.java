package dev.stet.core.rules.columns;

import dev.stet.core.settings.ColumnKind;
import dev.stet.core.source.Source;

/** What a token is to its row. Only tokens of one role make a column. */
public enum Role {
	MODIFIER(ColumnKind.DECLARATIONS, "modifiers"),
	TYPE(ColumnKind.DECLARATIONS, "types"),
	NAME(ColumnKind.DECLARATIONS, "names"),
	BODY(ColumnKind.DECLARATIONS, "bodies"),
	ASSIGNMENT(ColumnKind.ASSIGNMENTS, "assignments"),
	VALUE(ColumnKind.ASSIGNMENTS, "values"),
	OPERATOR(ColumnKind.ASSIGNMENTS, "operators"),
	ARGUMENT(ColumnKind.ARGUMENTS, "arguments"),
	PUNCTUATION(ColumnKind.ARGUMENTS, "brackets and commas"),
	ARROW(ColumnKind.ARROWS, "arrows"),
	CASE_BODY(ColumnKind.ARROWS, "case bodies"),
	COMMENT(ColumnKind.COMMENTS, "comments"),
	LABELLED(ColumnKind.COMMENTS, "labelled values");

	private static final String[] MODIFIERS = { "public", "protected", "private", "static", "final", "abstract",
			"volatile", "transient", "native", "synchronized", "default" };
	private static final String[] ASSIGNMENTS = { "=", "+=", "-=", "*=", "/=", "%=", "|=", "&=", "^=", "<<=", ">>=",
			">>>=" };

	final ColumnKind kind;
	final String plural;

	Role(ColumnKind kind, String plural) {
		this.kind = kind;
		this.plural = plural;
	}

	/** Whether authors align it even in rows that have little else in common. */
	boolean isCommonlyAligned() {
		return this == ASSIGNMENT || kind != ColumnKind.ASSIGNMENTS && kind != ColumnKind.ARGUMENTS;
	}

	/** The token must not begin its line. */
	static Role of(Source source, int token) {
		int before = token - 1;
		if (source.isComment(token)) {
			return COMMENT;
		} else if (source.isComment(before)) {
			return LABELLED;
		} else if (source.isCloser(token) || source.isAny(token, ",", ";")) {
			return PUNCTUATION;
		} else if (source.isAny(token, ASSIGNMENTS)) {
			return ASSIGNMENT;
		} else if (source.is(token, "->")) {
			return ARROW;
		} else if (source.is(before, "->")
				|| source.is(before, ":") && source.isCaseLabel(source.firstOnLine(token))) {
			return CASE_BODY;
		} else if (source.is(before, ",") || source.isOpener(before)) {
			return ARGUMENT;
		}
		return source.isSymbol(before) && !source.isAny(before, ">", "...", ";") ? VALUE : afterOperand(source, token);
	}

	private static Role afterOperand(Source source, int token) {
		int before = token - 1;
		if (source.isAny(before, "return", "throw", "new", "case", "yield", "instanceof", "import", "class")) {
			return VALUE;
		} else if (source.is(token, "{") || source.isAny(before, ";", "else")
				|| source.is(before, ")") && source.isWord(token)) {
			return BODY;
		} else if (source.isOpener(token)) {
			return PUNCTUATION;
		} else if (!source.isWord(token)) {
			return source.isSymbol(token) ? OPERATOR : VALUE;
		} else if (source.isAny(token, MODIFIERS)) {
			return MODIFIER;
		}
		return source.isAny(before, MODIFIERS) || source.is(before - 1, "@") ? TYPE : NAME;
	}
}
