package dev.stet.core.rules.comments;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds what a comment orders by bullets or indentation: lists, indented blocks, hanging items and pseudocode. */
record Outlines(CommentLines lines, int margin) {
	private static final Pattern LIST_ITEM = Pattern
			.compile("(?:[-*+\u2022]|\\(?\\d{1,2}[.)]|\\(?[a-z]\\))[ \\t]+(?=\\S)");
	private static final Pattern LABEL = Pattern.compile("\\S{1,24}?(?: \\S{1,12})?(?: ?:| -+| =)[ \\t]+(?=\\S)");
	private static final Pattern CONTROL = Pattern.compile(
			"(?i)(?:if|else|for|foreach|while|do|loop|repeat|switch|case|try|begin|function|procedure|def)\\b.*");
	/** Markdown's depth for a code block, and more than prose is indented by accident. */
	private static final int BLOCK_INDENT = 4;
	/** One column is a slip of the hand. */
	private static final int LEAST_STEP = 2;
	/** A line that is longer was filled, and is no step of an outline. */
	private static final int LONGEST_STEP = 60;

	/** @param shortestBlock the fewest lines that make an indented block */
	void addTo(List<Passage> found, int shortestBlock) {
		for (int i = 0; i < lines.count(); i++) {
			i = readList(i, found);
		}
		// On their own, so that the prose above an item, which moves, has no say.
		for (int i = 1; i < lines.count(); i++) {
			i = readHanging(i, found);
		}
		for (int i = 1; i < lines.count(); i++) {
			if (lines.isText(i) && !lines.get(i).inBlockTags()) {
				i = Math.max(readIndented(i, shortestBlock, found), readNested(i, found));
			}
		}
	}

	private boolean isItem(int index) {
		char first = lines.firstChar(index);
		boolean word = lines.length(index) < 2 || first == '<' || first == '{' || first == '@'
				|| Character.isLetter(first) && lines.words().charAt(lines.get(index).start() + 1) != ')';
		return !word && textColumn(index, LIST_ITEM) >= 0;
	}

	/** Where the text after a bullet or label begins, or -1 if the line has none. */
	private int textColumn(int index, Pattern lead) {
		Matcher matcher = lead.matcher(lines.words()).region(lines.get(index).start(), lines.get(index).end());
		return matcher.lookingAt() ? lines.column(index, matcher.end()) : -1;
	}

	/** Like the other readers, it returns the last line read. */
	private int readList(int first, List<Passage> found) {
		if (!isItem(first)) {
			return first;
		}
		int items = 1;
		int last = first;
		for (int i = first + 1; lines.isText(i) || lines.isBlank(i) && isItem(i + 1); i++) {
			if (isItem(i)) {
				items++;
				last = i;
			} else if (last == i - 1 && lines.isText(i) && lines.indent(i) > lines.indent(first)) {
				last = i;
			}
		}
		if (items > 1) {
			found.add(lines.passage(first, last, "plain-text list"));
		}
		return last;
	}

	/** A block is set off from the prose above by a blank line or a colon. */
	private int readIndented(int first, int shortest, List<Passage> found) {
		int prose = lines.isBlank(first - 1) ? first - 2 : first - 1;
		if (!lines.isText(prose) || prose == first - 1 && lines.lastChar(prose) != ':') {
			return first;
		}
		int last = endOfDeeper(first, lines.indent(prose) + (lines.isDoc() ? BLOCK_INDENT : LEAST_STEP), true);
		if (last - first + 1 >= shortest && (lines.isDoc() || fit(first, last))) {
			found.add(lines.passage(first, last, "indented block"));
			return last;
		}
		return first;
	}

	private int endOfDeeper(int first, int depth, boolean acrossBlankLines) {
		int last = first - 1;
		for (int i = first; acrossBlankLines && lines.isBlank(i) || lines.indent(i) >= depth && lines.isText(i); i++) {
			last = lines.isBlank(i) ? last : i;
		}
		return last;
	}

	private boolean fit(int first, int last) {
		return IntStream.rangeClosed(first, last).allMatch(line -> lines.length(line) <= margin);
	}

	/** Whether the line stands deeper than the one right above it. */
	private boolean isNested(int index) {
		return lines.isText(index) && !lines.get(index).inBlockTags() && lines.isText(index - 1)
				&& lines.indent(index) >= lines.indent(index - 1) + LEAST_STEP && lines.firstChar(index - 1) != '<';
	}

	/** Whether a nested line begins right below the text after a bullet or label. */
	private boolean hangs(int index) {
		return textColumn(index - 1, LIST_ITEM) == lines.indent(index)
				|| textColumn(index - 1, LABEL) == lines.indent(index);
	}

	private int readHanging(int first, List<Passage> found) {
		if (!isNested(first) || !hangs(first)) {
			return first;
		}
		int last = endOfDeeper(first, lines.indent(first - 1) + 1, false);
		if (fit(first - 1, last)) {
			found.add(lines.passage(first - 1, last, "hanging item"));
		}
		return last;
	}

	private int readNested(int first, List<Passage> found) {
		if (!isNested(first)) {
			return first;
		}
		int parent = first - 1;
		int last = endOfDeeper(first, lines.indent(parent) + 1, false);
		if (hangs(first)) {
			return last;
		}
		int top = parent;
		while (isStep(top - 1) && lines.lastChar(top - 1) != ':') {
			top--;
		}
		int bottom = first - 1;
		while (isStep(bottom + 1)) {
			bottom++;
		}
		boolean sentence = runsOn(bottom);
		while (bottom > last && runsOn(bottom)) {
			bottom--;
		}
		// Ragged prose ends as a sentence does, and its deeper lines go on in lower case.
		boolean headings = last > first
				&& IntStream.rangeClosed(first, last).noneMatch(line -> Character.isLowerCase(lines.firstChar(line)));
		boolean tree = bottom > first + 1 && !lines.isText(bottom + 1) && stepsEvenly(parent, bottom);
		if (isStep(parent) && bottom >= last
				&& (headings || tree || CONTROL.matcher(lines.text(parent)).matches() && !sentence)) {
			found.add(lines.passage(top, bottom, "outline"));
		}
		return Math.max(last, bottom);
	}

	private boolean isStep(int index) {
		return lines.isText(index) && lines.length(index) <= LONGEST_STEP && lines.lastChar(index) != '.';
	}

	private boolean runsOn(int index) {
		return lines.isText(index + 1) && Character.isLowerCase(lines.firstChar(index + 1));
	}

	private boolean stepsEvenly(int parent, int last) {
		int step = lines.indent(parent + 1) - lines.indent(parent);
		return IntStream.rangeClosed(parent + 1, last)
				.allMatch(line -> (lines.indent(line) - lines.indent(parent)) % step == 0
						&& lines.indent(line) - lines.indent(line - 1) <= step
						&& lines.wordCount(line) <= BLOCK_INDENT);
	}
}
