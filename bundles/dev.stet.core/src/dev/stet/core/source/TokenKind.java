package dev.stet.core.source;

/** The sorts of token that layout depends on. The comments come last. */
public enum TokenKind {
	WORD, NUMBER, CHARACTER, STRING, TEXT_BLOCK, OPENER, CLOSER, SYMBOL, INVALID, LINE_COMMENT, BLOCK_COMMENT,
	DOC_COMMENT;

	public boolean isComment() {
		return this == LINE_COMMENT || this == BLOCK_COMMENT || this == DOC_COMMENT;
	}
}
