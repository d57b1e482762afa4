package dev.stet.core.rules.comments;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import dev.stet.core.rules.shared.Evidence;

/** Finds the lines of diagrams, trees, boxes and banners in a comment. Their labels stay with their paragraphs. */
record Drawings(CommentLines lines) {

	private static final String STROKES = "|-+/\\_=^*#~<>";
	/** A dash or an arrow in a sentence is shorter. */
	private static final int SHORTEST_DIVIDER = 4;
	private static final int MOST_LINES_IN_TITLE = 3;

	void read() {
		IntStream.range(0, lines.count()).filter(line -> lines.isText(line) && isDrawn(line))
				.forEach(line -> lines.keep(line, line, Evidence.DRAWING));
	}

	/** Whether a line of stars or slashes has nothing but a short title with it, or frames one. */
	boolean isTitle(int first, int last) {
		long titles = IntStream.rangeClosed(first, last).filter(lines::isText).count();
		IntPredicate isFrame = line -> lines.length(line) == 0 || "*/|#".indexOf(lines.lastChar(line)) >= 0;
		IntPredicate isShort = line -> lines.isText(line) && (!lines.isSentence(line) || lines.isPadded(line));
		return titles > 0 && IntStream.rangeClosed(first, last)
				.allMatch(titles <= MOST_LINES_IN_TITLE ? isFrame.or(isShort) : isFrame);
	}

	private boolean isDrawn(int index) {

		String words = lines.words();
		int start = lines.get(index).start();
		int end = lines.get(index).end();
		int run = 0;
		int strokes = 0;
		int letters = 0;
		for (int i = start; i < end; i++) {
			char c = words.charAt(i);
			if (c >= 'a' && c < 'v' || c == ' ') {
				// Most characters of prose.
				run = 0;
				letters += c == ' ' ? 0 : 1;
				continue;
			}
			boolean stroke = !Character.isLetter(c) && STROKES.indexOf(c) >= 0;
			// The brackets of tags and type arguments draw nothing.
			run = stroke ? run + ("<>/".indexOf(c) >= 0 ? 0 : 1) : 0;
			if (run == SHORTEST_DIVIDER || c >= '\u2500' && c <= '\u259F') {
				return true;
			}
			strokes += stroke ? 1 : 0;
			letters += stroke || c <= ' ' || ".vV".indexOf(c) >= 0 ? 0 : 1;
		}
		boolean mostlyStrokes = strokes > letters && (letters == 0 || lines.firstChar(index) != '<');
		return mostlyStrokes || strokes > 1 && startsWithBranch(index);
	}

	private boolean startsWithBranch(int index) {
		return Stream.of("|-", "+-", "\\-", "`-", "| ", "|_", "\\_")
				.anyMatch(branch -> lines.words().startsWith(branch, lines.get(index).start()));
	}
}
