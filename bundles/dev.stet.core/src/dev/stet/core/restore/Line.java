package dev.stet.core.restore;

import dev.stet.core.source.Tokens;
import dev.stet.core.text.Lines;

/**
 * One line of a text, judged by itself and its neighbours. Enter and paste cannot wait for a scan of the whole file.
 * Before the first line and after the last, there are blank ones.
 */
record Line(String text, int start, int end) {
	static Line at(String text, int offset) {
		return new Line(text, Lines.startOfLine(text, offset), Lines.endOfLine(text, offset));
	}

	Line above() {
		return start == 0 ? new Line(text, 0, 0) : at(text, start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
	}

	Line below() {
		return end == text.length() ? new Line(text, end, end) : at(text, Lines.startOfNextLine(text, end));
	}

	String indentation() {
		return text.substring(start, Lines.skipBlanks(text, start));
	}

	/** Without the white space at its ends. */
	String words() {
		return text.substring(start, end).strip();
	}

	/** Whether its statement or header goes on in the next line. */
	boolean goesOn() {
		String words = words();
		if (words.isEmpty() || words.startsWith("*") || words.endsWith(";")) {
			return false;
		}
		Tokens tokens = new Tokens(words);
		int last = tokens.previousCode(tokens.count());
		if (last < 0 || words.startsWith("/*") && !words.contains("*/")) {
			return false;
		}
		boolean opensArray = tokens.isAny(last - 1, "=", "]", "(", ",", "{");
		return tokens.is(last, "{") ? opensArray : !tokens.isAny(last, ";", "}", ":");
	}

	/** Whether it is a later line of a statement, and does not begin by closing a bracket. */
	boolean isRow() {
		String words = words();
		return !words.isEmpty() && ")}]".indexOf(words.charAt(0)) < 0 && above().goesOn();
	}
}
