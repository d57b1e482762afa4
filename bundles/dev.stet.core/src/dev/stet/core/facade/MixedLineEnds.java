package dev.stet.core.facade;

import java.util.ArrayList;
import java.util.List;

import dev.stet.core.engine.check.SmallEdits;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** The formatter writes one kind of line end. This gives every line of a file with several kinds its own end back. */
public final class MixedLineEnds {
	private MixedLineEnds() {
	}

	/** A lone CR counts as mixed, since JDT cannot read a text block with such line ends. */
	public static boolean areIn(String text) {
		String rest = text.replace("\r\n", "");
		return rest.indexOf('\r') >= 0 || rest.length() < text.length() && rest.indexOf('\n') >= 0;
	}

	public static String unify(String text) {
		return text.replace("\r\n", "\n").replace('\r', '\n');
	}

	/** @param formatted the result of formatting the unified original */
	public static String restore(String original, String formatted) {
		return apply(original, SmallEdits.between(new Tokens(unify(original)), new Tokens(formatted), List.of()));
	}

	/** @param edits of the unified original */
	public static String apply(String original, List<Edit> edits) {
		return Edit.apply(original, translate(original, edits));
	}

	/** Makes edits of the original out of those of its unified text. */
	public static List<Edit> translate(String original, List<Edit> edits) {
		if (original.indexOf('\r') < 0) {
			return edits;
		}
		List<Edit> translated = new ArrayList<>();
		int position = 0;
		int unifiedPosition = 0;
		for (Edit edit : edits) {
			int start = advance(original, position, edit.start() - unifiedPosition);
			int end = advance(original, start, edit.end() - edit.start());
			// A new line ends like the one that it was part of, and never splits a CR from an LF.
			boolean afterReturn = start > 0 && original.charAt(start - 1) == '\r';
			String separator = afterReturn ? "\r"
					: Lines.separator(
							original.substring(start,
									Math.min(original.length(), Lines.endOfLine(original, start) + 2)),
							Lines.separator(original, "\n"));
			translated.add(new Edit(start, end, edit.text().replace("\n", separator)));
			position = end;
			unifiedPosition = edit.end();
		}
		return translated;
	}

	private static int advance(String original, int from, int unifiedLength) {
		int position = from;
		for (int i = 0; i < unifiedLength; i++) {
			position += original.startsWith("\r\n", position) ? 2 : 1;
		}
		return position;
	}
}
