package dev.stet.core.engine.check;

import java.util.Arrays;
import java.util.List;

import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** A source with some edits applied, and where each of the source's line breaks has gone. */
final class Draft {
	private final String text;
	/** By the token after the break: the end of the line above and the start of its own; -1 if the break is gone. */
	private final int[] lineEnds;
	private final int[] lineStarts;

	Draft(Source source, List<Edit> edits) {
		text = Edit.apply(source.text(), edits);
		lineEnds = new int[source.count() + 1];
		lineStarts = new int[source.count() + 1];
		Arrays.fill(lineStarts, -1);
		int next = 0;
		int shift = 0;
		for (int token = 0; token <= source.count(); token = source.lastOnLine(token) + 1) {
			int start = source.gapStart(token);
			int end = token < source.count() ? source.start(token) : source.text().length();
			boolean crossed = false;
			for (; next < edits.size() && edits.get(next).start() < start; next++) {
				crossed |= edits.get(next).end() > start;
				shift += edits.get(next).growth();
			}
			int from = start + shift;
			for (; next < edits.size() && edits.get(next).end() <= end; next++) {
				shift += edits.get(next).growth();
			}
			if (!crossed && (next == edits.size() || edits.get(next).start() >= end)) {
				noteBreak(token, from, end + shift, token == source.count());
			}
		}
	}

	private void noteBreak(int token, int from, int to, boolean last) {
		int lineStart = Lines.startOfLine(text, to, from);
		if (token == 0 || last || lineStart > from) {
			lineEnds[token] = token == 0 ? 0 : Lines.endOfLine(text, from);
			lineStarts[token] = last ? text.length() : lineStart;
		}
	}

	/** Whether the token still begins a line. The token count stands for the end of the text. */
	boolean breaksBefore(int token) {
		return token == 0 || token == lineStarts.length - 1 || lineStarts[token] >= 0;
	}

	/** The lines from one token that begins a line up to another. */
	String lines(int first, int next) {
		return text.substring(Math.max(0, lineStarts[first]), lineStarts[next] < 0 ? text.length() : lineEnds[next]);
	}

	/** The line ends and blank lines above a token that begins a line. */
	String spaceAbove(int token) {
		return lineStarts[token] < 0 ? "" : text.substring(lineEnds[token], lineStarts[token]);
	}
}
