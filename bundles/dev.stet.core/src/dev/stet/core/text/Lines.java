package dev.stet.core.text;

/** Lines and display columns of plain text, with any line ends. */
public final class Lines {
	/** First and last code point of each block that takes two columns: East Asian scripts and emoji. */
	private static final int[] WIDE = {
		0x01100, 0x0115F,
		0x02E80, 0x0303E,
		0x03041, 0x0A4CF,
		0x0AC00, 0x0D7A3,
		0x0F900, 0x0FAFF,
		0x0FE30, 0x0FE6F,
		0x0FF00, 0x0FF60,
		0x0FFE0, 0x0FFE6,
		0x1F300, 0x1F64F,
		0x1F680, 0x1F6FF,
		0x1F900, 0x1FAFF,
		0x20000, 0x3FFFD,
	};

	private static final int JOINER = 0x200D;

	private Lines() {
	}

	public static boolean isBreak(char c) {
		return c == '\n' || c == '\r';
	}

	public static boolean isBlank(char c) {
		return c == ' ' || c == '\t';
	}

	/** Whether a line ends with the character at this offset. */
	public static boolean endsLine(CharSequence text, int offset) {
		char c = text.charAt(offset);
		return c == '\n' || c == '\r' && (offset + 1 == text.length() || text.charAt(offset + 1) != '\n');
	}

	public static int startOfLine(CharSequence text, int offset) {
		return startOfLine(text, offset, 0);
	}

	/** Looks no further back than the limit. */
	public static int startOfLine(CharSequence text, int offset, int limit) {
		int start = offset;
		while (start > limit && !isBreak(text.charAt(start - 1))) {
			start--;
		}
		return start;
	}

	public static int endOfLine(CharSequence text, int offset) {
		int end = offset;
		while (end < text.length() && !isBreak(text.charAt(end))) {
			end++;
		}
		return end;
	}

	/** The end of the text, for an offset on the last line. */
	public static int startOfNextLine(String text, int offset) {
		int end = endOfLine(text, offset);
		return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
	}

	public static int skipBlanks(CharSequence text, int offset) {
		int end = offset;
		while (end < text.length() && isBlank(text.charAt(end))) {
			end++;
		}
		return end;
	}

	/** The white space that opens the line holding this offset. */
	public static String indentation(CharSequence text, int offset) {
		int start = startOfLine(text, offset);
		return text.subSequence(start, skipBlanks(text, start)).toString();
	}

	/** The text's first line separator, or the fallback if it has one line. */
	public static String separator(String text, String fallback) {
		int end = endOfLine(text, 0);
		if (end == text.length()) {
			return fallback;
		}
		return text.substring(end, endsLine(text, end) ? end + 1 : end + 2);
	}

	/** The display column of an offset, counted from 0. */
	public static int column(CharSequence text, int offset, int tabWidth) {
		return advance(0, text, startOfLine(text, offset), offset, tabWidth);
	}

	/** The column reached by displaying a stretch of text from the given column. */
	public static int advance(int column, CharSequence text, int from, int to, int tabWidth) {
		int reached = column;
		for (int i = from; i < to; i++) {
			char c = text.charAt(i);
			if (c == '\t') {
				reached += tabWidth - reached % tabWidth;
			} else if (isBreak(c)) {
				reached = 0;
			} else if (c < 0x300) {
				reached++;
			} else if (!Character.isLowSurrogate(c)) {
				reached += continuesEmoji(text, i) ? 0 : width(Character.codePointAt(text, i));
			}
		}
		return reached;
	}

	/** A skin tone, or a symbol after a joiner, is drawn as a part of the emoji before it. */
	private static boolean continuesEmoji(CharSequence text, int offset) {
		int codePoint = Character.codePointAt(text, offset);
		int previous = offset == 0 ? 0 : Character.codePointBefore(text, offset);
		return Character.getType(codePoint) == Character.MODIFIER_SYMBOL
				? Character.getType(previous) == Character.OTHER_SYMBOL
				: previous == JOINER && Character.getType(codePoint) == Character.OTHER_SYMBOL;
	}

	private static int width(int codePoint) {
		int type = Character.getType(codePoint);
		if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
			return 0;
		}
		for (int i = 0; i < WIDE.length && WIDE[i] <= codePoint; i += 2) {
			if (codePoint <= WIDE[i + 1]) {
				return 2;
			}
		}
		return 1;
	}

	/**
	 * Where a line begins, or the end of the text if it has fewer lines.
	 *
	 * @param line counted from 1
	 */
	public static int startOf(int line, String text) {
		int start = 0;
		for (int above = 1; above < line && start < text.length(); above++) {
			start = startOfNextLine(text, start);
		}
		return start;
	}
}
