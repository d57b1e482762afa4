package dev.stet.core.source;

import java.util.Arrays;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.compiler.IScanner;
import org.eclipse.jdt.core.compiler.ITerminalSymbols;
import org.eclipse.jdt.core.compiler.InvalidInputException;

import dev.stet.core.text.Lines;
import dev.stet.core.text.Refusal;

/** The tokens of a text, comments included. A token is known by its index. Any text can be scanned. */
public class Tokens {
	/** Knows text blocks, and still reads each line of a Markdown comment as a token of its own. */
	private static final String SCANNER_LEVEL = JavaCore.VERSION_17;
	private static final TokenKind[] KINDS = TokenKind.values();
	private static final int FIRST_COMMENT = TokenKind.LINE_COMMENT.ordinal();
	private static final String[] KEYWORDS_BEFORE_PARENTHESES = { "if", "for", "while", "switch", "try", "catch",
			"synchronized", "return", "throw", "yield", "assert", "case", "when", "else", "do" };

	private final String text;
	private final int limit;
	private int[] starts;
	private int[] ends;
	private byte[] kinds;
	private int count;

	public Tokens(String text) {
		this(text, Integer.MAX_VALUE);
	}

	/** @throws Refusal if there are more tokens than the limit */
	Tokens(String text, int limit) {
		this.text = text;
		this.limit = limit;
		int capacity = text.length() / 8 + 8;
		starts = new int[capacity];
		ends = new int[capacity];
		kinds = new byte[capacity];
		scan();
	}

	private void scan() {
		IScanner scanner = ToolFactory.createScanner(true, false, false, SCANNER_LEVEL, SCANNER_LEVEL, false);
		char[] chars = text.toCharArray();
		scanner.setSource(chars);
		int position = 0;
		while (position < chars.length) {
			int start;
			int end;
			TokenKind kind;
			try {
				int type = scanner.getNextToken();
				if (type == ITerminalSymbols.TokenNameEOF) {
					return;
				}
				start = scanner.getCurrentTokenStartPosition();
				end = Math.min(chars.length, scanner.getCurrentTokenEndPosition() + 1);
				kind = kindOf(type, start);
			} catch (InvalidInputException | IndexOutOfBoundsException e) {
				start = position;
				while (start < chars.length - 1 && Character.isWhitespace(chars[start])) {
					start++;
				}
				// The scanner has no public name for some contextual keywords, such as the "module" of an import.
				boolean word = Character.isLetter(chars[start])
						&& !String.valueOf(e.getMessage()).startsWith("Invalid");
				end = start + 1;
				while (end < chars.length
						&& (word ? Character.isJavaIdentifierPart(chars[end]) : !Lines.isBreak(chars[end]))) {
					end++;
				}
				// A malformed Unicode escape, such as a Windows path, should not hide a comment.
				kind = word ? TokenKind.WORD
						: text.startsWith("//", start) ? TokenKind.LINE_COMMENT : TokenKind.INVALID;
				scanner.resetTo(end, chars.length - 1);
			}
			position = end;
			addSplit(kind, start, end);
		}
	}

	private TokenKind kindOf(int type, int start) {
		return switch (type) {
		case ITerminalSymbols.TokenNameCOMMENT_LINE -> TokenKind.LINE_COMMENT;
		case ITerminalSymbols.TokenNameCOMMENT_BLOCK -> TokenKind.BLOCK_COMMENT;
		case ITerminalSymbols.TokenNameCOMMENT_JAVADOC -> TokenKind.DOC_COMMENT;
		case ITerminalSymbols.TokenNameStringLiteral -> TokenKind.STRING;
		case ITerminalSymbols.TokenNameTextBlock -> TokenKind.TEXT_BLOCK;
		case ITerminalSymbols.TokenNameCharacterLiteral -> TokenKind.CHARACTER;
		case ITerminalSymbols.TokenNameIntegerLiteral, ITerminalSymbols.TokenNameLongLiteral,
				ITerminalSymbols.TokenNameFloatingPointLiteral, ITerminalSymbols.TokenNameDoubleLiteral ->
			TokenKind.NUMBER;
		case ITerminalSymbols.TokenNameLPAREN, ITerminalSymbols.TokenNameLBRACE, ITerminalSymbols.TokenNameLBRACKET ->
			TokenKind.OPENER;
		case ITerminalSymbols.TokenNameRPAREN, ITerminalSymbols.TokenNameRBRACE, ITerminalSymbols.TokenNameRBRACKET ->
			TokenKind.CLOSER;
		default -> Character.isJavaIdentifierStart(text.codePointAt(start)) ? TokenKind.WORD : TokenKind.SYMBOL;
		};
	}

	private void addSplit(TokenKind kind, int start, int end) {
		int from = start;
		int to = end;
		if (kind == TokenKind.LINE_COMMENT) {
			while (Lines.isBreak(text.charAt(to - 1))) {
				to--;
			}
		} else if (kind == TokenKind.SYMBOL && text.charAt(to - 1) == '>') {
			// Closing type arguments scan as a shift only while no space parts them.
			while (from < to - 1 && text.charAt(from) == '>') {
				add(kind, from, ++from);
			}
		}
		add(kind, from, to);
	}

	private void add(TokenKind kind, int start, int end) {
		if (count == limit) {
			throw Refusal.at(0, "The text has more than the limit of " + limit + " tokens");
		}
		if (count == starts.length) {
			starts = Arrays.copyOf(starts, count * 2);
			ends = Arrays.copyOf(ends, count * 2);
			kinds = Arrays.copyOf(kinds, count * 2);
		}
		starts[count] = start;
		ends[count] = end;
		kinds[count++] = (byte) kind.ordinal();
	}

	public final String text() {
		return text;
	}

	public final String text(int token) {
		return text.substring(starts[token], ends[token]);
	}

	public final int count() {
		return count;
	}

	public final int start(int token) {
		return starts[token];
	}

	/** The offset just past the token. A line comment ends before its line break. */
	public final int end(int token) {
		return ends[token];
	}

	public final TokenKind kind(int token) {
		return KINDS[kinds[token]];
	}

	/** Where the white space before the token begins. */
	public final int gapStart(int token) {
		return token == 0 ? 0 : ends[token - 1];
	}

	/** The white space before the token. */
	public final String gap(int token) {
		return text.substring(gapStart(token), starts[token]);
	}

	/** Whether the token has this text; false for an index out of range. */
	public final boolean is(int token, String expected) {
		return token >= 0 && token < count && ends[token] - starts[token] == expected.length()
				&& text.charAt(starts[token]) == expected.charAt(0)
				&& (expected.length() == 1 || text.startsWith(expected, starts[token]));
	}

	/** Spares the loops over every token an array for each call. */
	public final boolean isAny(int token, String one, String other) {
		return is(token, one) || is(token, other);
	}

	public final boolean isAny(int token, String... expected) {
		for (String one : expected) {
			if (is(token, one)) {
				return true;
			}
		}
		return false;
	}

	public final boolean isComment(int token) {
		return token >= 0 && token < count && kinds[token] >= FIRST_COMMENT;
	}

	public final boolean isWord(int token) {
		return kinds[token] == TokenKind.WORD.ordinal();
	}

	public final boolean isNumber(int token) {
		return kinds[token] == TokenKind.NUMBER.ordinal();
	}

	public final boolean isString(int token) {
		return kinds[token] == TokenKind.STRING.ordinal();
	}

	public final boolean isTextBlock(int token) {
		return kinds[token] == TokenKind.TEXT_BLOCK.ordinal();
	}

	public final boolean isOpener(int token) {
		return kinds[token] == TokenKind.OPENER.ordinal();
	}

	public final boolean isCloser(int token) {
		return kinds[token] == TokenKind.CLOSER.ordinal();
	}

	public final boolean isSymbol(int token) {
		return kinds[token] == TokenKind.SYMBOL.ordinal();
	}

	public final boolean isLineComment(int token) {
		return kinds[token] == TokenKind.LINE_COMMENT.ordinal();
	}

	public final boolean isDocComment(int token) {
		return kinds[token] == TokenKind.DOC_COMMENT.ordinal();
	}

	public final boolean isCaseLabel(int token) {
		return isAny(token, "case", "default");
	}

	public final boolean startsWith(int token, String prefix) {
		return text.startsWith(prefix, starts[token]);
	}

	/** Whether the token opens the arguments or parameters after a name, which still parse when left out. */
	public final boolean opensArguments(int token) {
		return is(token, "(") && token > 0 && kind(token - 1) == TokenKind.WORD
				&& !isAny(token - 1, KEYWORDS_BEFORE_PARENTHESES);
	}

	/** The next token that is no comment, or {@code count()}. */
	public final int nextCode(int token) {
		int next = token + 1;
		while (isComment(next)) {
			next++;
		}
		return next;
	}

	/** The previous token that is no comment, or -1. */
	public final int previousCode(int token) {
		int previous = token - 1;
		while (isComment(previous)) {
			previous--;
		}
		return previous;
	}

	/** The last token that starts at or before the offset, or -1. */
	public final int at(int offset) {
		int found = Arrays.binarySearch(starts, 0, count, offset);
		return found >= 0 ? found : -found - 2;
	}
}
