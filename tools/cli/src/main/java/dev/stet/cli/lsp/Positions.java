package dev.stet.cli.lsp;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** Converts between offsets and the protocol's lines and UTF-16 units. All three kinds of line end count. */
final class Positions {
	private final String text;
	private final int[] starts;

	Positions(String text) {
		this.text = text;
		IntStream.Builder found = IntStream.builder().add(0);
		for (int end = Lines.endOfLine(text, 0); end < text.length(); end = Lines.endOfLine(text, end)) {
			end = Lines.startOfNextLine(text, end);
			found.add(end);
		}
		starts = found.build().toArray();
	}

	/** A position past the end of its line, or of the text, stands for that end. */
	int offsetOf(Position position) {
		if (position.getLine() >= starts.length) {
			return text.length();
		}
		int start = starts[Math.max(0, position.getLine())];
		return start + Math.max(0, Math.min(position.getCharacter(), Lines.endOfLine(text, start) - start));
	}

	Range rangeOf(Edit edit) {
		return new Range(positionOf(edit.start()), positionOf(edit.end()));
	}

	private Position positionOf(int offset) {
		int found = Arrays.binarySearch(starts, offset);
		int line = found >= 0 ? found : -found - 2;
		return new Position(line, offset - starts[line]);
	}
}
