package dev.stet.core.rules.comments;

import dev.stet.core.source.Lines;

/** A laid-out stretch of a comment's words, by positions in them. */
record Passage(int start, int end, String reason) {
	/** The formatter would take the other half of an inline tag for prose. */
	Passage withWholeInlineTags(String words) {
		int from = start;
		int before = words.lastIndexOf("{@", start - 1);
		if (before >= 0 && words.indexOf('}', before) > start && !startsBlockTag(words, before)) {
			from = Lines.skipBlanks(words, Lines.startOfLine(words, before));
		}
		int to = end;
		for (int tag = words.lastIndexOf("{@", to); tag >= from
				&& words.indexOf('}', tag) >= to; tag = words.lastIndexOf("{@", to)) {
			to = Lines.endOfLine(words, words.indexOf('}', tag));
		}
		return new Passage(from, to, reason);
	}

	private static boolean startsBlockTag(String words, int position) {
		return words.charAt(Lines.skipBlanks(words, Lines.startOfLine(words, position))) == '@';
	}
}
