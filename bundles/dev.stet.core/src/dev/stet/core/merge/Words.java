package dev.stet.core.merge;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import dev.stet.core.source.Tokens;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Sequences.Span;

/**
 * A text as its content: code tokens, the words and signs of comments, and the lines of text blocks. All between two
 * words is a gap, also the stars and slashes that begin the lines of a comment. An empty word ends the text.
 */
final class Words {
	/** Words of different kinds are never equal, and need different gaps. */
	enum Kind {
		CODE, LINE_COMMENT, MARKDOWN, BLOCK_COMMENT, TEXT_BLOCK
	}

	private final String text;
	private final Map<Object, Integer> dictionary;
	private final List<Kind> kinds = new ArrayList<>();
	private final IntStream.Builder foundStarts = IntStream.builder();
	private final IntStream.Builder foundEnds = IntStream.builder();
	private final int[] starts;
	private final int[] ends;
	private final int[] keys;
	/** The first word of each line that has any, and the number of words at the end. */
	private final int[] rows;

	/**
	 * @param text       with plain line ends
	 * @param dictionary shared by the texts that are compared
	 */
	Words(String text, Map<Object, Integer> dictionary) {
		this.text = text;
		this.dictionary = dictionary;
		Tokens tokens = new Tokens(text);
		for (int token = 0; token < tokens.count(); token++) {
			addToken(tokens, token);
		}
		add(Kind.CODE, text.length(), text.length());
		starts = foundStarts.build().toArray();
		ends = foundEnds.build().toArray();
		keys = IntStream.range(0, count()).map(word -> keyOf(kind(word).ordinal() + ":" + text(word))).toArray();
		rows = IntStream.rangeClosed(0, count()).filter(this::beginsRow).toArray();
	}

	/** Another text, to be compared with this one. */
	Words beside(String other) {
		return new Words(other, dictionary);
	}

	private int keyOf(Object content) {
		return dictionary.computeIfAbsent(content, unused -> dictionary.size());
	}

	private void addToken(Tokens tokens, int token) {
		int start = tokens.start(token);
		int end = tokens.end(token);
		if (tokens.isLineComment(token)) {
			boolean isMarkdown = tokens.startsWith(token, "///");
			addProse(isMarkdown ? Kind.MARKDOWN : Kind.LINE_COMMENT, start + (isMarkdown ? "///" : "//").length(), end);
		} else if (tokens.isComment(token)) {
			int first = Math.min(start + (tokens.isDocComment(token) ? "/**" : "/*").length(), end - "*/".length());
			add(Kind.BLOCK_COMMENT, start, first);
			addProse(Kind.BLOCK_COMMENT, first, end - "*/".length());
			// What follows it is code again.
			add(Kind.CODE, end - "*/".length(), end);
		} else if (tokens.isTextBlock(token)) {
			addTextBlock(start, end);
		} else {
			add(Kind.CODE, start, end);
		}
	}

	private void addProse(Kind kind, int from, int to) {
		boolean expectsStar = false;
		for (int start = from, end; start < to; start = end) {
			char first = text.charAt(start);
			end = start + 1;
			while (isInWord(first) && end < to && isInWord(text.charAt(end))) {
				end++;
			}
			if (Character.isWhitespace(first)) {
				expectsStar |= first == '\n';
				continue;
			} else if (!expectsStar || first != '*') {
				add(kind, start, end);
			}
			expectsStar = false;
		}
	}

	private static boolean isInWord(char c) {
		return Character.isLetterOrDigit(c) || Character.isSurrogate(c) || c == '_';
	}

	/** Only the indentation that the compiler strips is a gap. An empty line is a word too. */
	private void addTextBlock(int start, int end) {
		add(Kind.CODE, start, start + "\"\"\"".length());
		int line = text.indexOf('\n', start) + 1;
		for (String content : text.substring(line, end).stripIndent().split("\n", -1)) {
			int lineEnd = Math.min(end, Lines.endOfLine(text, line));
			int last = line + text.substring(line, lineEnd).stripTrailing().length();
			add(Kind.TEXT_BLOCK, last - content.length(), last);
			line = lineEnd + 1;
		}
	}

	private void add(Kind kind, int start, int end) {
		kinds.add(kind);
		foundStarts.add(start);
		foundEnds.add(end);
	}

	String text() {
		return text;
	}

	String text(int word) {
		return text.substring(starts[word], ends[word]);
	}

	int count() {
		return starts.length;
	}

	int start(int word) {
		return word < count() ? starts[word] : text.length();
	}

	/** Before the text there is code. */
	Kind kind(int word) {
		return word < 0 ? Kind.CODE : kinds.get(word);
	}

	int[] keys() {
		return keys;
	}

	/** What comes before a word. */
	String gap(int word) {
		return text.substring(word == 0 ? 0 : ends[word - 1], starts[word]);
	}

	boolean beginsRow(int word) {
		if (word == 0 || word >= count() - 1) {
			return true;
		}
		int offset = starts[word];
		while (offset > ends[word - 1] && text.charAt(offset - 1) != '\n') {
			offset--;
		}
		return offset > ends[word - 1];
	}

	/** Whether a line without words comes before it. */
	boolean followsEmptyLine(int word) {
		return word < count() && gap(word).indexOf('\n') != gap(word).lastIndexOf('\n');
	}

	String indentation(int word) {
		return Lines.indentation(text, starts[word]);
	}

	int rowCount() {
		return rows.length - 1;
	}

	Span row(int row) {
		return new Span(rows[row], rows[row + 1]);
	}

	/** Also for the row after the last. */
	int firstOf(int row) {
		return rows[row];
	}

	int rowOf(int word) {
		int found = Arrays.binarySearch(rows, word);
		return found >= 0 ? found : -found - 2;
	}

	int[] keysOfRows() {
		return IntStream.range(0, rowCount()).map(row -> keyOf(IntBuffer.wrap(keys, rows[row], row(row).size())))
				.toArray();
	}

	boolean has(Span span, Words other, Span otherSpan) {
		return Arrays.equals(keys, span.start(), span.end(), other.keys, otherSpan.start(), otherSpan.end());
	}
}
