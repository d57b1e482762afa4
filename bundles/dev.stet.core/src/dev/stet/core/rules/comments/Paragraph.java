package dev.stet.core.rules.comments;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;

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
		NavigableMap<Integer, Evidence> kept = new TreeMap<>(lines.kept().subMap(first, true, last, true));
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
			Evidence reason = kept.firstEntry().getValue();
			lines.keep(from, (!isTag() && isProse(start, end) ? start : end) - 1, reason);
			lines.keep(end, to - 1, reason);
			from = to;
		}
	}

	private boolean opensProse(int line) {
		int above = line - 1;
		boolean capital = Character.isUpperCase(lines.firstChar(line));
		if (lines.reading(line) != CodeLine.PROSE && !(capital && lines.flows(line))) {
			return false;
		} else if (endsCode(above) || lines.wordCount(above) == 0 && lines.isSentence(line)) {
			return lines.indent(line) <= lines.indent(above) + 1;
		}
		boolean beginsSentence = capital && lines.wordCount(line) >= WORDS_IN_OPENING
				&& lines.indent(line) <= lines.indent(first) + 1;
		return beginsSentence && (lines.endsEarly(above) || lines.endsSentence(above));
	}

	private boolean endsCode(int line) {
		return ";})>".indexOf(lines.lastChar(line)) >= 0
				&& CodeLine.of(lines.words(), lines.get(line).start(), lines.get(line).end(), false) != CodeLine.PROSE;
	}

	private boolean closesProse(int line, int start) {
		if (lines.isPadded(line) && lines.isPadded(line + 1)) {
			return false;
		}
		return lines.endsSentence(line) || lines.isSentence(line) || line > start && endsWhatBeginsAbove(line);
	}

	/** The last few words of a sentence that has no full stop. */
	private boolean endsWhatBeginsAbove(int line) {
		boolean goesOnHere = !lines.endsSentence(line - 1) && (lines.flows(line - 1) || !lines.endsEarly(line - 1));
		return goesOnHere && ",(+=".indexOf(lines.lastChar(line)) < 0 && lines.reading(line - 1) == CodeLine.PROSE;
	}

	/** Several deeper lines are an outline of their own. */
	private boolean isProse(int start, int end) {
		long deeper = IntStream.range(start, end)
				.filter(line -> lines.indent(line) > lines.indent(start) && lines.isIndented(line)).count();
		boolean shortRemark = end == start + 1 && (lines.endsSentence(start) || start == last && endsCode(start - 1));
		return deeper < 2 && (shortRemark || IntStream.range(start, end).anyMatch(lines::isSentence)
				|| IntStream.range(start, end - 1).anyMatch(lines::flows));
	}
}
