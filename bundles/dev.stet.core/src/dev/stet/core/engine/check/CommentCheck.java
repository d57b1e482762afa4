package dev.stet.core.engine.check;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import dev.stet.core.text.Lines;

/** Compares the comments between two code tokens word by word, before and after formatting. */
final class CommentCheck {
	/** One of the two texts, read from the front. */
	private static final class Reader {
		/** The stock formatter numbers these tags again, and moves them with their strings. */
		private static final Pattern NLS_TAG = Pattern.compile("/*+\\$NON-NLS-\\d++\\$");

		private final String text;
		private final int end;
		private int position;
		/** Whether only blanks, stars and slashes have come since the line or the comment began. */
		private boolean inFrame = true;

		Reader(String text, int start, int end) {
			this.text = text;
			this.end = end;
			position = start;
		}

		/** The next character that is no white space, or -1. */
		int peek() {
			while (position < end && Character.isWhitespace(text.charAt(position))) {
				inFrame |= Lines.isBreak(text.charAt(position++));
			}
			return position < end ? text.charAt(position) : -1;
		}

		void take(int length) {
			inFrame = text.startsWith("*/", position - 1) || inFrame && isMark(position);
			position += length;
		}

		private boolean isMark(int offset) {
			return offset < end && (text.charAt(offset) == '*' || text.charAt(offset) == '/');
		}

		/** Whether the next character goes on with a word. */
		boolean isInWord() {
			return position > 0 && Character.isLetterOrDigit(text.charAt(position - 1));
		}

		boolean takeIf(String word) {
			boolean found = text.startsWith(word, position);
			position += found ? word.length() : 0;
			return found;
		}

		boolean skipNlsTag() {
			Matcher tag = NLS_TAG.matcher(text).region(position, end);
			boolean found = tag.lookingAt();
			position = found ? tag.end() : position;
			return found;
		}

		boolean skipDecoration() {
			return skipFrame() || skipRuleOfTable() || skipEndOfBanner();
		}

		/** A star or slash that begins a line, or ends a block comment. */
		boolean skipFrame() {
			int last = position;
			while (isMark(last) && text.charAt(last) == '*') {
				last++;
			}
			boolean closes = last > position && isMark(last);
			boolean isFrame = isMark(position) && (inFrame || closes || text.startsWith("*/", position - 1));
			if (isFrame) {
				take(1);
			}
			return isFrame;
		}

		/** The slashes that close a banner, which the stock formatter takes for the start of a Markdown comment. */
		boolean skipEndOfBanner() {
			int lineEnd = Lines.endOfLine(text, position);
			boolean found = peek() == '/' && position <= lineEnd
					&& text.substring(position, lineEnd).matches("/++\\s*+")
					&& text.substring(Lines.startOfLine(text, position), lineEnd).matches("\\s*+///.*///\\s*+");
			position = found ? lineEnd : position;
			return found;
		}

		/** A dash of the line below the head of a table in Markdown, which is as long as its column. */
		boolean skipRuleOfTable() {
			boolean found = peek() == '-' && text.substring(Lines.startOfLine(text, position),
					Lines.endOfLine(text, position)).matches("\\s*+///[-:\\s]*+\\|[-:|\\s]*+");
			position += found ? 1 : 0;
			return found;
		}
	}

	private CommentCheck() {
	}

	/** The offset in the earlier text at which the words differ, or -1. */
	static int firstDifference(String before, int oldStart, int oldEnd, String after, int start, int end) {
		if (oldEnd - oldStart == end - start && before.regionMatches(oldStart, after, start, end - start)) {
			return -1;
		}
		Reader old = new Reader(before, oldStart, oldEnd);
		Reader now = new Reader(after, start, end);
		while (old.peek() >= 0 | now.peek() >= 0) {
			if (!advance(old, now)) {
				return old.position;
			}
		}
		return -1;
	}

	private static boolean advance(Reader old, Reader now) {
		int one = old.peek();
		int other = now.peek();
		boolean mayBeTag = one == '/' || one == '$' || other == '/' || other == '$';
		if (mayBeTag && (old.skipNlsTag() || now.skipNlsTag())) {
			return true;
		} else if (one == other) {
			boolean sameWord = !Character.isLetterOrDigit(one) || old.isInWord() == now.isInWord();
			old.take(1);
			now.take(1);
			return sameWord;
		} else if (one == '@' && now.takeIf("&#64;") || one == '/' && now.takeIf("&#47;")) {
			// In a sample of code, these would begin a tag or end the comment.
			old.take(1);
			return true;
		}
		return old.skipDecoration() || now.skipDecoration();
	}
}
