package dev.stet.core.rules.comments;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds diagrams, trees, boxes and banners in a comment, with the labels that belong to them. */
record Drawings(CommentLines lines) {
	private static final String STROKES = "|-+/\\_=^*#~<>";
	/** A dash or an arrow in a sentence is shorter. */
	private static final int SHORTEST_RULE = 4;
	/** The most lines between two strokes that still belong to the picture, whatever they say. */
	private static final int MOST_ENCLOSED = 3;
	private static final int MOST_WORDS_IN_LABEL = 3;

	void addTo(List<Passage> found) {
		for (int i = 0; i < lines.count(); i++) {
			if (!isDrawn(i)) {
				continue;
			}
			int first = i;
			int base = lines.indent(i);
			for (int next = i + 1; lines.isText(next) && next <= i + MOST_ENCLOSED + 1; next++) {
				if (isDrawn(next) && IntStream.range(i + 1, next).noneMatch(line -> isSentence(line, base))) {
					i = next;
				}
			}
			// A rule below a line makes that a heading.
			boolean underlines = isRule(first)
					&& Math.abs(lines.length(first) - lines.length(first - 1)) < SHORTEST_RULE;
			first -= underlines && lines.isText(first - 1) ? 1 : 0;
			while (isLabel(first - 1)) {
				first--;
			}
			while (isLabel(i + 1) && !isDrawn(i + 1)) {
				i++;
			}
			found.add(lines.passage(first, i, "drawing"));
		}
	}

	/** Whether a line of stars or slashes has nothing but a short title with it, or frames one. */
	boolean isTitle(int first, int last) {
		long titles = IntStream.rangeClosed(first, last).filter(lines::isText).count();
		return titles > 0
				&& IntStream.rangeClosed(first, last).allMatch(line -> lines.length(line) == 0 || isFramed(line)
						|| titles <= MOST_ENCLOSED && lines.isText(line) && !isSentence(line, Integer.MAX_VALUE));
	}

	private boolean isFramed(int index) {
		return "*/|#".indexOf(lines.lastChar(index)) >= 0;
	}

	private boolean isSentence(int index, int base) {
		return lines.wordCount(index) > 2 * MOST_WORDS_IN_LABEL && lines.indent(index) <= base && !isPadded(index)
				&& !isFramed(index) || lines.wordCount(index) > 4 * MOST_WORDS_IN_LABEL;
	}

	private boolean isLabel(int index) {
		return lines.isText(index) && lines.firstChar(index) != '<' && !lines.get(index).inBlockTags()
				&& ".:".indexOf(lines.lastChar(index)) < 0
				&& (isPadded(index) || lines.wordCount(index) <= MOST_WORDS_IN_LABEL && !endsProse(index));
	}

	/** The short last line of a paragraph is no label. */
	private boolean endsProse(int index) {
		return lines.isText(index - 1) && lines.indent(index - 1) == lines.indent(index)
				&& lines.wordCount(index - 1) > 2 * MOST_WORDS_IN_LABEL && ".:".indexOf(lines.lastChar(index - 1)) < 0
				&& !isDrawn(index - 1);
	}

	private boolean isPadded(int index) {
		return lines.text(index).contains("   ") || lines.text(index).contains("\t");
	}

	private boolean isRule(int index) {
		return lines.text(index).chars().allMatch(c -> STROKES.indexOf(c) >= 0);
	}

	private boolean isDrawn(int index) {
		if (!lines.isText(index)) {
			return false;
		}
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
			run = stroke ? run + (c == '<' || c == '>' || c == '/' ? 0 : 1) : 0;
			if (run == SHORTEST_RULE || c >= '\u2500' && c <= '\u259F') {
				return true;
			}
			strokes += stroke ? 1 : 0;
			letters += stroke || c <= ' ' || c == '.' || c == 'v' || c == 'V' ? 0 : 1;
		}
		return strokes > 0 && (letters == 0 || strokes > 1 && startsWithBranch(index)
				|| strokes > letters && lines.firstChar(index) != '<');
	}

	private boolean startsWithBranch(int index) {
		return Stream.of("|-", "+-", "\\-", "`-", "| ", "|_", "\\_")
				.anyMatch(branch -> lines.words().startsWith(branch, lines.get(index).start()));
	}
}
