package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** A text by its lines, counted from 0. */
final class TextLines {
	private final String text;
	private final List<Integer> starts = new ArrayList<>(Collections.singleton(0));

	TextLines(String text) {
		this.text = text;
		for (int offset = 0; offset < text.length(); offset++) {
			if (Lines.endsLine(text, offset)) {
				starts.add(offset + 1);
			}
		}
	}

	int count() {
		return starts.size();
	}

	int start(int line) {
		return starts.get(line);
	}

	String indentation(int line) {
		return Lines.indentation(text, start(line));
	}

	/** The line without the white space at its ends. */
	String words(int line) {
		return text.substring(start(line), Lines.endOfLine(text, start(line))).strip();
	}

	Edit indent(int line, String indentation) {
		return new Edit(start(line), Lines.skipBlanks(text, start(line)), indentation);
	}
}
