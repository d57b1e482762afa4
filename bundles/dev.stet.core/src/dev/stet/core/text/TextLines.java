package dev.stet.core.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A text by its lines, counted from 0. */
public final class TextLines {
	private final String text;
	private final List<Integer> starts = new ArrayList<>(Collections.singleton(0));

	public TextLines(String text) {
		this.text = text;
		for (int offset = 0; offset < text.length(); offset++) {
			if (Lines.endsLine(text, offset)) {
				starts.add(offset + 1);
			}
		}
	}

	public int count() {
		return starts.size();
	}

	public int start(int line) {
		return starts.get(line);
	}

	public int lineAt(int offset) {
		int found = Collections.binarySearch(starts, offset);
		return found >= 0 ? found : -found - 2;
	}

	public String indentation(int line) {
		return Lines.indentation(text, start(line));
	}

	/** The line without the white space at its ends. */
	public String words(int line) {
		return text.substring(start(line), Lines.endOfLine(text, start(line))).strip();
	}

	public Edit indent(int line, String indentation) {
		return new Edit(start(line), Lines.skipBlanks(text, start(line)), indentation);
	}
}
