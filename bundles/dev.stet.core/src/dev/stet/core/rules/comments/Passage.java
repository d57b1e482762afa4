package dev.stet.core.rules.comments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.text.Lines;

/** A laid-out stretch of a comment's words, by positions in them. */
record Passage(int start, int end, Evidence reason) {
	/** In order, with those that touch made one. */
	static List<Passage> merged(List<Passage> passages) {
		List<Passage> merged = new ArrayList<>();
		passages.sort(Comparator.comparingInt(Passage::start));
		for (Passage passage : passages) {
			Passage previous = merged.isEmpty() ? null : merged.get(merged.size() - 1);
			if (previous != null && passage.start() <= previous.end()) {
				merged.set(merged.size() - 1,
						new Passage(previous.start(), Math.max(previous.end(), passage.end()), previous.reason()));
			} else {
				merged.add(passage);
			}
		}
		return merged;
	}

	boolean isWithin(Passage other) {
		return start >= other.start() && end <= other.end();
	}

	/** The formatter would take the other half of an inline tag for prose. */
	Passage withWholeInlineTags(String words) {
		int from = start;
		int before = words.lastIndexOf("{@", start - 1);
		if (before >= 0 && words.indexOf('}', before) > start) {
			from = Lines.skipBlanks(words, Lines.startOfLine(words, before));
		}
		int to = end;
		for (int tag = words.lastIndexOf("{@", to); tag >= from
				&& words.indexOf('}', tag) >= to; tag = words.lastIndexOf("{@", to)) {
			to = Lines.endOfLine(words, words.indexOf('}', tag));
		}
		return new Passage(from, to, reason);
	}
}
