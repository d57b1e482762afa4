package dev.stet.core.rules.comments;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The unit that a comment is judged in: the lines between blank ones, or one block tag with its lines. */
record Paragraph(CommentLines lines, int first, int last) {

	/** A shorter line after a layout is more of it. */
	private static final int WORDS_IN_OPENING = 4;

	static List<Paragraph> in(CommentLines lines) {
		List<Paragraph> paragraphs = new ArrayList<>();
		for (int first = 0; first < lines.count(); first++) {
			if (lines.length(first) > 0) {
				int last = first;
				while (lines.isText(last + 1) && !lines.isMarkup(last) && !lines.isMarkup(last + 1)) {
					last++;
				}
				paragraphs.add(new Paragraph(lines, first, last));
				first = last;
			}
		}
		return paragraphs;
	}

	boolean isTag() {
		return !lines.isText(first);
	}

	IntStream all() {
		return IntStream.rangeClosed(first, last);
	}

	/** Adds its further lines to those that hold a layout, unless they are plainly prose of their own. */
	void complete() {
		NavigableMap<Integer, String> kept = new TreeMap<>(lines.kept().subMap(first, true, last, true));
		for (int from = first; from <= last && !kept.isEmpty(); from++) {
			int to = Objects.requireNonNullElse(kept.ceilingKey(from), last + 1);
			int start = from;
			while (from > first && start < to && !opensProse(start)) {
				start++;
			}
			int end = to;
			while (to <= last && end > start && !closesProse(end - 1, start)) {
				end--;
			}
			String reason = kept.firstEntry().getValue();
			lines.keep(from, (!isTag() && isProse(start, end) ? start : end) - 1, reason);
			lines.keep(end, to - 1, reason);
			from = to;
		}
	}

	private boolean opensProse(int line) {
		int above = line - 1;
		boolean capital = Character.isUpperCase(lines.firstChar(line));
		if (lines.isPadded(line) && lines.isPadded(above)
				|| lines.reading(line) != CodeLine.PROSE && !(capital && lines.flows(line))) {
			return false;
		} else if (endsCode(above) || lines.wordCount(above) == 0 && lines.isSentence(line)) {
			return lines.indent(line) <= lines.indent(above) + 1;
		}
		return lines.wordCount(line) >= WORDS_IN_OPENING && lines.indent(line) <= lines.indent(first) + 1 && capital
				&& (lines.endsEarly(above) || lines.endsSentence(above));
	}

	private boolean endsCode(int line) {
		return ";})>".indexOf(lines.lastChar(line)) >= 0
				&& CodeLine.of(lines.words(), lines.get(line).start(), lines.get(line).end(), false) != CodeLine.PROSE;
	}

	private boolean closesProse(int line, int start) {
		boolean tail = line > start && ",(+=".indexOf(lines.lastChar(line)) < 0 && !lines.endsSentence(line - 1)
				&& (lines.flows(line - 1) || !lines.endsEarly(line - 1));
		return !(lines.isPadded(line) && lines.isPadded(line + 1)) && (lines.endsSentence(line)
				|| lines.isSentence(line) || tail && lines.reading(line - 1) == CodeLine.PROSE);
	}

	/** Several deeper lines are an outline of their own. */
	private boolean isProse(int start, int end) {
		return IntStream.range(start, end)
				.filter(line -> lines.indent(line) > lines.indent(start) && lines.isIndented(line)).count() < 2
				&& IntStream.range(start, end).anyMatch(line -> lines.isSentence(line)
						|| line + 1 < end && lines.flows(line)
						|| end == start + 1 && (lines.endsSentence(line) || line == last && endsCode(line - 1)));
	}
}
