package dev.stet.core.rules.comments;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Judgement;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.text.Lines;

/** The lines of a comment's words. An index out of range is a line with no text. */
final class CommentLines {
	/** A line's words by their positions, and the column they begin in. */
	record Line(int start, int end, int indent, boolean inBlockTags) {
	}

	/** No prose is filled to fewer characters, unless it hangs so deep that the usual width leaves no more. */
	private static final int NARROWEST = 60;
	private static final int USUAL_WIDTH = 80 - " * ".length();
	private static final int WORDS_IN_SENTENCE = 7;
	private static final Line NONE = new Line(0, 0, 0, false);

	private final String words;
	private final int tabWidth;
	private final boolean doc;
	private final int base;
	private final List<Line> lines = new ArrayList<>();
	private final NavigableMap<Integer, Evidence> kept = new TreeMap<>();
	private final List<Judgement> lost = new ArrayList<>();

	/** Takes the columns in which the first line of the words begins, and the last line's slashes if it has any. */
	CommentLines(String words, int firstColumn, int lastColumn, int tabWidth, boolean doc) {
		this.words = words;
		this.tabWidth = tabWidth;
		this.doc = doc;
		base = Math.max(firstColumn, lastColumn) + "// ".length();
		boolean inBlockTags = false;
		for (int from = 0; from < words.length();) {
			int lineEnd = Lines.endOfLine(words, from);
			int start = Lines.skipBlanks(words, from);
			int end = lineEnd;
			while (end > start && Lines.isBlank(words.charAt(end - 1))) {
				end--;
			}
			inBlockTags |= isTagAt(start);
			lines.add(new Line(start, end, Lines.advance(from == 0 ? firstColumn : 0, words, from, start, tabWidth),
					inBlockTags));
			from = Lines.startOfNextLine(words, lineEnd);
		}
	}

	private CommentLines(CommentLines written, int base, List<Line> lines) {
		words = written.words;
		tabWidth = written.tabWidth;
		doc = written.doc;
		this.base = base;
		this.lines.addAll(lines);
	}

	/**
	 * The lines as they are once all their stars or slashes begin in one column. Empty if they do so already.
	 *
	 * @param comment the words with their stars and slashes
	 */
	Optional<CommentLines> straightened(String comment, char mark, int markColumn, int openerColumn) {
		List<Line> straight = new ArrayList<>(lines);
		for (int i = 1; i < lines.size(); i++) {
			Line line = lines.get(i);
			int at = Lines.skipBlanks(comment, Lines.startOfLine(comment, line.start()));
			if (length(i) > 0 && comment.charAt(at) == mark) {
				straight.set(i, new Line(line.start(), line.end(),
						Lines.advance(markColumn, words, at, line.start(), tabWidth), line.inBlockTags()));
			}
		}
		return straight.equals(lines) ? Optional.empty()
				: Optional.of(new CommentLines(this, openerColumn + "// ".length(), straight));
	}

	String words() {
		return words;
	}

	boolean isDoc() {
		return doc;
	}

	int count() {
		return lines.size();
	}

	Line get(int index) {
		return index >= 0 && index < lines.size() ? lines.get(index) : NONE;
	}

	String text(int index) {
		return words.substring(get(index).start(), get(index).end());
	}

	int indent(int index) {
		return get(index).indent();
	}

	/** Whether the line begins further right than the formatter would put it. */
	boolean isIndented(int index) {
		return indent(index) > base;
	}

	int length(int index) {
		return get(index).end() - get(index).start();
	}

	char firstChar(int index) {
		return length(index) == 0 ? ' ' : words.charAt(get(index).start());
	}

	char lastChar(int index) {
		return length(index) == 0 ? ' ' : words.charAt(get(index).end() - 1);
	}

	/** The display column of a position on a line. */
	int column(int index, int position) {
		return Lines.advance(indent(index), words, get(index).start(), position, tabWidth);
	}

	boolean isBlank(int index) {
		return index >= 0 && index < lines.size() && length(index) == 0;
	}

	/** Whether the line has words, and is no block tag of a doc comment. */
	boolean isText(int index) {
		return length(index) > 0 && !isTagAt(get(index).start());
	}

	/** An annotation's name begins with a capital. */
	private boolean isTagAt(int position) {
		return doc && words.startsWith("@", position) && position + 1 < words.length()
				&& !Character.isUpperCase(words.charAt(position + 1));
	}

	/** Whether a line of a doc comment is a tag of HTML and no more, which parts paragraphs as a blank line does. */
	boolean isMarkup(int index) {
		return doc && firstChar(index) == '<' && words.indexOf('>', get(index).start()) == get(index).end() - 1;
	}

	/** Whether the next line's first word or inline tag would have fitted on this one. */
	boolean endsEarly(int index) {
		return endsEarly(index, 0);
	}

	/** @param widest a length that lines are known to reach here */
	boolean endsEarly(int index, int widest) {
		int word = get(index + 1).start();
		char end = words.startsWith("{@", word) ? '}' : ' ';
		while (word < get(index + 1).end() && words.charAt(word) != end) {
			word++;
		}
		int room = Math.min(NARROWEST, USUAL_WIDTH - (indent(index) - base));
		return length(index) + 1 + word - get(index + 1).start() <= Math.max(room, widest);
	}

	boolean endsSentence(int index) {
		return ".:?!".indexOf(lastChar(index)) >= 0;
	}

	/** Whether a sentence goes on from this line to the next. */
	boolean flows(int index) {
		return !endsSentence(index) && Character.isLowerCase(firstChar(index + 1));
	}

	boolean isPadded(int index) {
		for (int i = get(index).start() + 2; i < get(index).end(); i++) {
			if (words.charAt(i - 1) <= ' ' && words.charAt(i) > ' ' && isPaddedAt(i)) {
				return true;
			}
		}
		return false;
	}

	/** Whether more than a space stands before a word. Two spaces after a sentence are a typist's habit. */
	boolean isPaddedAt(int position) {
		return words.charAt(position - 1) == '\t'
				|| Lines.isBlank(words.charAt(position - 2)) && ".?!".indexOf(words.charAt(position - 3)) < 0;
	}

	int wordCount(int index) {
		int count = 0;
		for (int i = get(index).start(); i < get(index).end(); i++) {
			count += Character.isLetter(words.charAt(i))
					&& (i == get(index).start() || Lines.isBlank(words.charAt(i - 1))) ? 1 : 0;
		}
		return count;
	}

	/** Hardly any label or entry has so many words, and code does not string them together. */
	boolean isSentence(int index) {
		return wordCount(index) >= WORDS_IN_SENTENCE && reading(index) == CodeLine.PROSE;
	}

	CodeLine reading(int index) {
		return isText(index) ? CodeLine.of(words, get(index).start(), get(index).end(), doc) : CodeLine.PROSE;
	}

	void keep(int first, int last, Evidence reason) {
		IntStream.rangeClosed(first, last).forEach(line -> kept.putIfAbsent(line, reason));
	}

	/** Keeps the lines for the verdict's first evidence, or remembers why not. */
	void judge(int first, int last, Verdict verdict) {
		if (verdict.keeps()) {
			keep(first, last, verdict.evidence().findFirst().orElseThrow());
		} else {
			lost.add(new Judgement(RuleId.DOC_COMMENTS, get(first).start(), get(last).end(), verdict::evidence));
		}
	}

	/** By their positions in the words. */
	List<Judgement> lost() {
		return lost;
	}

	boolean fit(int first, int last, int margin) {
		return IntStream.rangeClosed(first, last).allMatch(line -> length(line) <= margin);
	}

	/** The lines that hold a layout, each with what it is. */
	NavigableMap<Integer, Evidence> kept() {
		return kept;
	}
}
