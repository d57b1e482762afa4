package dev.stet.core.source;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.text.Lines;

/** A text as what lies between its code tokens. Neither formatting nor removing a comment changes a gap's number. */
public final class Gaps {

	private final Tokens tokens;
	private final int[] code;

	public Gaps(Tokens tokens) {
		this.tokens = tokens;
		code = IntStream.range(0, tokens.count()).filter(token -> !tokens.isComment(token)).toArray();
	}

	public int count() {
		return code.length + 1;
	}

	/** The gap that holds the offset, or that follows the token which does. */
	public int at(int offset) {
		int found = Arrays.binarySearch(code, tokens.at(offset - 1));
		return found >= 0 ? found + 1 : -found - 1;
	}

	public int start(int gap) {
		return gap == 0 ? 0 : tokens.end(code[gap - 1]);
	}

	public int end(int gap) {
		return gap == code.length ? tokens.text().length() : tokens.start(code[gap]);
	}

	public String text(int gap) {
		return tokens.text().substring(start(gap), end(gap));
	}

	public boolean endsLine(int gap) {
		return Lines.endOfLine(tokens.text(), start(gap)) < end(gap);
	}

	/** The token after the gap, whose lines may move too if it is a text block. */
	public String token(int gap) {
		return gap == code.length ? "" : tokens.text(code[gap]);
	}

	/** Each gap with the token after it. Together they are the text. */
	public List<String> withTokens() {
		return IntStream.range(0, count()).mapToObj(gap -> text(gap) + token(gap)).toList();
	}
}
