package dev.stet.core.rules.shared;

import dev.stet.core.source.Source;
import dev.stet.core.text.Lines;

/**
 * The words of a comment, or of a run of line comments, with its stars and slashes turned to spaces. Positions in
 * {@code words} are offsets less {@code start}.
 *
 * @param openerEnd   the offset after the opening stars
 * @param closerStart the offset of the closing stars
 */
public record CommentWords(String words, int start, int openerEnd, int closerStart) {
	public static CommentWords of(Source source, int first, int last) {
		int start = source.start(first);
		StringBuilder words = new StringBuilder(source.end(last) - start).append(source.text(), start,
				source.end(last));
		boolean block = !source.isLineComment(first);
		char decoration = block ? '*' : '/';
		int closerStart = words.length();
		while (block && closerStart > 2 && (closerStart == words.length() || words.charAt(closerStart - 1) == '*')) {
			words.setCharAt(--closerStart, ' ');
		}
		words.setCharAt(0, decoration);
		int openerEnd = 0;
		for (int line = 0; line < words.length(); line = Lines.endOfLine(words, line) + 1) {
			int i = Lines.skipBlanks(words, line);
			while (i < words.length() && words.charAt(i) == decoration) {
				words.setCharAt(i++, ' ');
			}
			openerEnd = line == 0 ? i : openerEnd;
		}
		return new CommentWords(words.toString(), start, start + openerEnd, start + closerStart);
	}

	/** The offset just past the last word before this offset. */
	public int endOfTextBefore(int offset) {
		int end = Math.max(offset, openerEnd);
		while (end > openerEnd && Character.isWhitespace(words.charAt(end - start - 1))) {
			end--;
		}
		return end;
	}

	/** The offset of the first word at or after this offset. */
	public int startOfTextAfter(int offset) {
		int next = Math.min(offset, closerStart);
		while (next < closerStart && Character.isWhitespace(words.charAt(next - start))) {
			next++;
		}
		return next;
	}
}
