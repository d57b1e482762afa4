package dev.stet.core.rules.comments;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Verdict;

/** Finds what a comment orders by bullets or by indentation: lists, and lines that hang or nest. */
record TextLists(CommentLines lines, int margin) {

	/** Circled numbers, dots, squares and stars. East Asian text has no space after them. */
	private static final String SYMBOL = "[\u2460-\u24FF\u2776-\u2793\u3251-\u325F\u00B7\u2022\u2023\u2043\u2219\u30FB"
			+ "\u25A0-\u25FF\u2605\u2606]\\h*+(?=[^\\s\\p{So}])";
	private static final Pattern BULLET = Pattern
			.compile(SYMBOL + "|(?:[-*+\u2022]|\\(?\\d{1,2}(?:\\.\\d{1,2})*+[a-z]?[.)]"
					+ "|\\(?(?:[a-zA-Z]|[ivx]{2,4})\\)|[a-h]\\.)[ \\t]+(?=\\S)");
	/** What a text hangs from: a label, a tag in brackets, or a word in capitals such as a TODO. */
	private static final Pattern LABEL = Pattern
			.compile("(?:\\S{1,24}?(?: \\S{1,12})?(?: ?:| -+| =)|\\[[^\\]]++\\]:?|[A-Z]{3,}+\\S*+)[ \\t]+(?=\\S)");
	private static final Pattern TASK = Pattern.compile("(?:TODO|FIXME|XXX)\\b.*");
	private static final Pattern CONTROL = Pattern.compile(
			"(?i)(?:if|else|for|foreach|while|do|loop|repeat|switch|case|try|begin|function|procedure|def)\\b.*");
	/** Markdown's depth for a code block, and more than prose is indented by accident. */
	private static final int BLOCK_INDENT = 4;
	/** One column is a slip of the hand. */
	private static final int LEAST_STEP = 2;

	/** @param shortestBlock the fewest lines that make an indented block */
	void read(List<Paragraph> paragraphs, int shortestBlock) {
		for (int i = 0; i < lines.count(); i++) {
			i = readList(i);
		}
		for (Paragraph paragraph : paragraphs) {
			for (int line = paragraph.first(); line <= paragraph.last(); line++) {
				if (paragraph.isTag()) {
					readEntries(paragraph, line + 1);
				} else {
					readIndented(line, shortestBlock);
					readNested(paragraph, line);
				}
			}
		}
	}

	/**
	 * In Markdown, the indentation says which item a paragraph belongs to. The stock formatter gets that right only if
	 * it sees all of a list, so a list is kept whole or not at all.
	 */
	void completeMarkdownLists() {
		for (int first = 0; first < lines.count(); first++) {
			if (afterBullet(first) < 0) {
				continue;
			}
			int last = first;
			for (int i = first + 1; lines.isBlank(i) || isPartOfList(i, first); i++) {
				last = lines.isBlank(i) ? last : i;
			}
			Map<Integer, Evidence> kept = lines.kept().subMap(first, true, last, true);
			if (!kept.isEmpty()) {
				lines.keep(first, last, kept.values().iterator().next());
			}
			first = last;
		}
	}

	private boolean isPartOfList(int line, int first) {
		return lines.isText(line) && (lines.indent(line) > lines.indent(first) || afterBullet(line) >= 0);
	}

	/** Items may be paragraphs. Returns the last line read. */
	private int readList(int first) {
		int items = 0;
		int last = first;
		for (int i = first; lines.isText(i) || lines.isBlank(i) && afterBullet(i + 1) >= 0; i++) {
			boolean item = afterBullet(i) >= 0;
			if (!item && items == 0) {
				break;
			}
			items += item ? 1 : 0;
			last = item || last == i - 1 && lines.isText(i) && lines.indent(i) > lines.indent(first) ? i : last;
		}
		if (items > 0) {
			lines.judge(first, last, Verdict.of(items > 1 ? Evidence.TEXT_LIST : Evidence.SINGLE_ITEM));
		}
		return last;
	}

	/**
	 * The lines below a tag hang in any case. They are entries if they end early, and a colon or their start says so.
	 */
	private void readEntries(Paragraph tag, int first) {
		boolean hang = first < tag.last() && lines.indent(first) >= lines.indent(tag.first()) + LEAST_STEP;
		if (hang && IntStream.range(first, tag.last())
				.allMatch(line -> lines.endsEarly(line) || lines.indent(line + 1) > lines.indent(first))
				&& (lines.lastChar(first - 1) == ':' || beginAsEntries(first, tag.last()))) {
			lines.judge(first, tag.last(), fitting(Evidence.TAG_ENTRIES, tag.first(), tag.last()));
		}
	}

	private boolean beginAsEntries(int first, int last) {
		return lines.endsEarly(first - 1, lines.length(first))
				&& IntStream.rangeClosed(first, last).noneMatch(line -> lines.flows(line - 1)
						|| lines.lastChar(line - 1) == '.' || "{<".indexOf(lines.firstChar(line)) >= 0);
	}

	/** A block is set off from the prose above by a blank line or a colon. */
	private void readIndented(int first, int shortest) {
		int prose = lines.isBlank(first - 1) ? first - 2 : first - 1;
		if (lines.isText(prose) && !lines.get(first).inBlockTags()
				&& (prose < first - 1 || lines.lastChar(prose) == ':')) {
			int last = endOfDeeper(first, lines.indent(prose) + (lines.isDoc() ? BLOCK_INDENT : LEAST_STEP), true);
			if (last - first + 1 >= shortest) {
				lines.judge(first, last, lines.isDoc() ? Verdict.of(Evidence.INDENTED_BLOCK)
						: fitting(Evidence.INDENTED_BLOCK, first, last));
			}
		}
	}

	private int endOfDeeper(int first, int depth, boolean acrossBlankLines) {
		int last = first - 1;
		for (int i = first; acrossBlankLines && lines.isBlank(i) || lines.indent(i) >= depth && lines.isText(i); i++) {
			last = lines.isBlank(i) ? last : i;
		}
		return last;
	}

	private Verdict fitting(Evidence sign, int first, int last) {
		return Verdict.of(sign).noteIf(!lines.fit(first, last, margin), Evidence.TOO_LONG);
	}

	/** A line that stands deeper than the one above needs a reason, or it is ragged prose. */
	private void readNested(Paragraph paragraph, int first) {
		int parent = first - 1;
		int last = first == paragraph.first() ? parent : endOfDeeper(first, lines.indent(parent) + 1, false);
		if (last < first) {
			return;
		}
		boolean stepped = lines.indent(first) >= lines.indent(parent) + LEAST_STEP;
		boolean belowLabel = stepped
				&& (afterBullet(parent) == lines.indent(first) || textColumn(parent, LABEL) == lines.indent(first));
		// One line that is one column deeper is a typo. Several are not.
		boolean belowHeading = (stepped || last > first) && lines.endsEarly(parent, lines.length(first))
				&& lines.lastChar(parent) != '.';
		if (belowLabel || lines.isIndented(first) && TASK.matcher(lines.text(parent)).matches()) {
			lines.judge(parent, last, fitting(Evidence.HANGING_ITEM, parent, last));
		} else if (belowHeading && nests(paragraph, parent, last)) {
			lines.judge(parent, last, fitting(Evidence.OUTLINE, parent, last));
		}
	}

	/** Ragged prose ends as a sentence does, and its deeper lines go on in lower case. */
	private boolean nests(Paragraph paragraph, int parent, int last) {
		boolean sentence = lines.lastChar(paragraph.last()) == '.' && IntStream.range(parent, paragraph.last())
				.allMatch(line -> lines.flows(line) || lines.endsSentence(line));
		boolean headings = last > parent + 1 && IntStream.rangeClosed(parent + 1, last)
				.noneMatch(line -> Character.isLowerCase(lines.firstChar(line)));
		boolean steps = paragraph.last() - parent > 2 && IntStream.rangeClosed(parent, paragraph.last())
				.allMatch(line -> lines.endsEarly(line) && !lines.endsSentence(line));
		return headings || steps || CONTROL.matcher(lines.text(parent)).matches() && !sentence;
	}

	/** Most lines begin with a word. Of the bullets, only a Roman number has two letters. */
	private int afterBullet(int line) {
		boolean beginsWithWord = lines.length(line) > 1 && isPlainLetter(lines.get(line).start())
				&& isPlainLetter(lines.get(line).start() + 1);
		return beginsWithWord && "ivx".indexOf(lines.firstChar(line)) < 0 ? -1 : textColumn(line, BULLET);
	}

	private boolean isPlainLetter(int position) {
		return Character.isLetter(lines.words().charAt(position));
	}

	/** Where the text after a bullet or label begins, or -1 if the line has none. */
	private int textColumn(int index, Pattern lead) {
		Matcher matcher = lead.matcher(lines.words()).region(lines.get(index).start(), lines.get(index).end());
		return matcher.lookingAt() ? lines.column(index, matcher.end()) : -1;
	}
}
