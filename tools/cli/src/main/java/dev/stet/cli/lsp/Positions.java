package dev.stet.cli.lsp;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.TextLines;

/** Converts between offsets and the protocol's lines and UTF-16 units. All three kinds of line end count. */
final class Positions {
	private final String text;
	private final TextLines lines;

	Positions(String text) {
		this.text = text;
		lines = new TextLines(text);
	}

	/** A position past the end of its line, or of the text, stands for that end. */
	int offsetOf(Position position) {
		if (position.getLine() >= lines.count()) {
			return text.length();
		}
		int start = lines.start(Math.max(0, position.getLine()));
		return start + Math.max(0, Math.min(position.getCharacter(), Lines.endOfLine(text, start) - start));
	}

	Range rangeOf(Edit edit) {
		return new Range(positionOf(edit.start()), positionOf(edit.end()));
	}

	private Position positionOf(int offset) {
		int line = lines.lineAt(offset);
		return new Position(line, offset - lines.start(line));
	}
}
