package dev.stet.ui.shield;

import java.util.Arrays;
import java.util.stream.IntStream;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.source.Lines;

/** A text by its lines, counted from 0. */
record TextLines(String text, int[] starts) {
	TextLines(String text) {
		this(text, IntStream.rangeClosed(0, text.length())
				.filter(offset -> offset == 0 || Lines.endsLine(text, offset - 1)).toArray());
	}

	int count() {
		return starts.length;
	}

	int lineAt(int offset) {
		int found = Arrays.binarySearch(starts, offset);
		return found >= 0 ? found : -found - 2;
	}

	String indentation(int line) {
		return Lines.indentation(text, starts[line]);
	}

	/** The line without the white space at its ends. */
	String words(int line) {
		return text.substring(starts[line], Lines.endOfLine(text, starts[line])).strip();
	}

	Edit indent(int line, String indentation) {
		return new Edit(starts[line], Lines.skipBlanks(text, starts[line]), indentation);
	}
}
