package dev.stet.core.explain;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** One kind of thing that formatting does to some code. */
enum Alteration {
	JOINS("joins lines"),
	SPLITS("splits a line"),
	REFILLS("changes the lines of the comment"),
	UNPADS("removes padding"),
	INDENTS("changes the indentation"),
	SPACES("changes spaces"),
	BLANK_LINES("changes blank lines");

	private final String words;

	Alteration(String words) {
		this.words = words;
	}

	static String inWords(Set<Alteration> changes) {
		return changes.stream().map(change -> change.words).collect(Collectors.joining(", "));
	}

	/** Whether a layout is lost by it. */
	boolean undoesLayout() {
		return compareTo(UNPADS) <= 0;
	}

	/** What the edits do between two offsets, and to the indentation of the first. */
	static Set<Alteration> of(Source source, List<Edit> edits, int start, int end) {
		Set<Alteration> found = EnumSet.noneOf(Alteration.class);
		String text = source.text();
		for (Edit edit : edits) {
			if (edit.end() < Lines.startOfLine(text, start) || edit.start() >= end) {
				continue;
			}
			int from = edit.start();
			int to = edit.end();
			int token = source.at(from);
			// Joining two line comments removes the slashes of the second.
			boolean inComment = source.isComment(token) && (from < source.end(token) || source.at(to - 1) > token);
			while (from > 0 && Character.isWhitespace(text.charAt(from - 1))) {
				from--;
			}
			while (to < text.length() && Character.isWhitespace(text.charAt(to))) {
				to++;
			}
			String before = text.substring(from, to);
			String after = text.substring(from, edit.start()) + edit.text() + text.substring(edit.end(), to);
			if (from >= start) {
				found.add(of(before, after, inComment));
			} else if (to == start && !lastLine(before).equals(lastLine(after))) {
				found.add(breaks(before) > 0 && breaks(after) == 0 ? JOINS : INDENTS);
			}
		}
		return found;
	}

	private static Alteration of(String before, String after, boolean inComment) {
		int breaks = breaks(before);
		if (breaks == breaks(after)) {
			return breaks > 0 ? INDENTS : before.length() > 1 && after.length() <= 1 ? UNPADS : SPACES;
		} else if (inComment) {
			return REFILLS;
		}
		return breaks == 0 ? SPLITS : breaks(after) == 0 ? JOINS : BLANK_LINES;
	}

	private static int breaks(String gap) {
		return gap.split("\\R", -1).length - 1;
	}

	private static String lastLine(String gap) {
		return gap.substring(Lines.startOfLine(gap, gap.length()));
	}
}
