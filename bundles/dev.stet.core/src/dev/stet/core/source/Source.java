package dev.stet.core.source;

import java.util.Arrays;

import dev.stet.core.text.Lines;
import dev.stet.core.text.Refusal;

/** Tokens as they stand on the page: lines (from 0), display columns and matching brackets. */
public final class Source extends Tokens {
	/** The stock formatter, too, takes a comment that begins this far left of the one above for its continuation. */
	private static final int CONTINUATION_SLACK = 3;

	private final int[] lines;
	private final int[] endLines;
	private final int[] columns;
	private final int[] endColumns;
	private final int[] lineFirsts;
	private final int[] lineLasts;
	private final int[] partners;
	private final int[] enclosing;
	private int firstFault = -1;

	public Source(String text, int tabWidth) {
		this(text, tabWidth, Integer.MAX_VALUE);
	}

	/** @throws Refusal if there are more tokens than the most */
	public Source(String text, int tabWidth, int mostTokens) {
		super(text, mostTokens);
		lines = new int[count()];
		endLines = new int[count()];
		columns = new int[count()];
		endColumns = new int[count()];
		lineFirsts = new int[count()];
		lineLasts = new int[count()];
		partners = new int[count()];
		enclosing = new int[count()];
		measure(tabWidth);
		matchBrackets();
	}

	private void measure(int tabWidth) {
		String text = text();
		int line = 0;
		int column = 0;
		for (int token = 0; token < count(); token++) {
			int start = start(token);
			int end = end(token);
			for (int i = gapStart(token); i < start; i++) {
				boolean space = text.charAt(i) == ' ';
				column = space ? column + 1 : Lines.advance(column, text, i, i + 1, tabWidth);
				line += !space && Lines.endsLine(text, i) ? 1 : 0;
			}
			lines[token] = line;
			columns[token] = column;
			TokenKind kind = kind(token);
			if (kind == TokenKind.BLOCK_COMMENT || kind == TokenKind.DOC_COMMENT || kind == TokenKind.TEXT_BLOCK) {
				line += breaksIn(start, end);
			}
			column = line == lines[token] ? Lines.advance(column, text, start, end, tabWidth)
					: Lines.column(text, end, tabWidth);
			endColumns[token] = column;
			endLines[token] = line;
			lineFirsts[token] = startsLine(token) ? token : lineFirsts[token - 1];
		}
		for (int token = count() - 1; token >= 0; token--) {
			lineLasts[token] = endsLine(token) ? token : lineLasts[token + 1];
		}
	}

	private int breaksIn(int from, int to) {
		String text = text();
		int breaks = 0;
		for (int i = from; i < to; i++) {
			char c = text.charAt(i);
			if (c == '\n' || c == '\r' && Lines.endsLine(text, i)) {
				breaks++;
			}
		}
		return breaks;
	}

	private void matchBrackets() {
		Arrays.fill(partners, -1);
		// While a bracket is open, its slot links to the one that encloses it.
		int open = -1;
		for (int token = 0; token < count(); token++) {
			enclosing[token] = open;
			if (kind(token) == TokenKind.OPENER) {
				partners[token] = open;
				open = token;
			} else if (kind(token) == TokenKind.CLOSER && open >= 0 && closes(open, token)) {
				partners[token] = open;
				open = partners[open];
				partners[partners[token]] = token;
			} else if (firstFault < 0 && (kind(token) == TokenKind.CLOSER || kind(token) == TokenKind.INVALID)) {
				firstFault = token;
			}
		}
		if (firstFault < 0) {
			firstFault = open;
		}
		while (open >= 0) {
			int outer = partners[open];
			partners[open] = -1;
			open = outer;
		}
	}

	private boolean closes(int opener, int closer) {
		int sort = "({[".indexOf(text().charAt(start(opener)));
		int closerSort = ")}]".indexOf(text().charAt(start(closer)));
		// A bracket written as a Unicode escape is of neither sort.
		return sort == closerSort || sort < 0 || closerSort < 0;
	}

	/** @throws Refusal at the first invalid token or unmatched bracket */
	public void requireWellFormed() {
		if (firstFault >= 0) {
			throw Refusal.syntaxError(line(firstFault) + 1,
					kind(firstFault) == TokenKind.INVALID ? "Syntax error, a literal or comment is not closed or not valid"
							: "Syntax error, \"" + text(firstFault) + "\" has no matching bracket");
		}
	}

	/** The matching bracket, or -1. */
	public int partner(int token) {
		return partners[token];
	}

	/** The closing bracket if the token opens one, and else the token. */
	public int pastBrackets(int token) {
		return Math.max(token, partners[token]);
	}

	/** The innermost bracket that is open before the token, or -1. */
	public int enclosing(int token) {
		return enclosing[token];
	}

	public int line(int token) {
		return lines[token];
	}

	public int endLine(int token) {
		return endLines[token];
	}

	/** Whether both tokens begin on the same line. */
	public boolean onOneLine(int one, int other) {
		return lines[one] == lines[other];
	}

	/** The token must not be the first. */
	public boolean followsBlankLine(int token) {
		return lines[token] > endLines[token - 1] + 1;
	}

	public int lineAt(int offset) {
		int token = at(offset);
		return token < 0 ? breaksIn(0, offset) : lines[token] + breaksIn(start(token), offset);
	}

	public int column(int token) {
		return columns[token];
	}

	public int endColumn(int token) {
		return endColumns[token];
	}

	/** Whether a line break precedes the token. True at either end of the text. */
	public boolean startsLine(int token) {
		return token <= 0 || token >= count() || lines[token] > endLines[token - 1];
	}

	public boolean endsLine(int token) {
		return startsLine(token + 1);
	}

	public int firstOnLine(int token) {
		return lineFirsts[token];
	}

	public int lastOnLine(int token) {
		return token < 0 || token >= count() ? token : lineLasts[token];
	}

	/** The last token on the token's line, leaving out trailing comments. */
	public int lastCodeOnLine(int token) {
		int last = lastOnLine(token);
		while (last > token && isComment(last)) {
			last--;
		}
		return last;
	}

	/** Whether the line between two tokens ends a statement, a header or an annotation, or is a comment. */
	public boolean endsClause(int first, int last) {
		if (is(first, "if") && is(last, ")")) {
			return partner(last) == first + 1;
		}
		return isComment(last) || isAny(last, ";", "{") || isAny(last, "}", "else")
				|| is(last, ":") && last <= first + 2
				|| is(first, "@") && afterAnnotations(first) > last && partner(last) <= last;
	}

	/** The first token from this one on that is no part of an annotation. */
	public int afterAnnotations(int first) {
		int token = first;
		while (is(token, "@") && token + 1 < count()) {
			token += 2;
			while (is(token, ".")) {
				token += 2;
			}
			if (is(token, "(")) {
				if (partner(token) < 0 || line(partner(token)) > line(token)) {
					return token;
				}
				token = partner(token) + 1;
			}
		}
		return token;
	}

	/**
	 * Whether a formatter would have wrapped the line if it was too long: it is no annotation, and not mostly one
	 * token.
	 */
	public boolean canBeShortened(int first) {
		int last = lastCodeOnLine(first);
		int longest = 0;
		boolean hasJoint = false;
		int angles = 0;
		for (int token = first; token <= last; token++) {
			longest = Math.max(longest, end(token) - start(token));
			// Type arguments are not wrapped.
			angles = is(token, "<") && !isSpaced(token + 1) ? angles + 1
					: is(token, ">") ? Math.max(0, angles - 1) : angles;
			hasJoint |= token < last && angles == 0 && (is(token, ",") || is(token, "(") && partner(token) > token + 1
					|| isAny(token, "&&", "||") || isAny(token, "+", "?"));
		}
		return hasJoint && longest * 2 < endColumn(last) - column(first)
				&& !(is(first, "@") && afterAnnotations(first) > last);
	}

	/**
	 * Whether it is a line of a Markdown doc comment, at a level that has them. Authors do not mean other slashes so.
	 */
	public boolean isMarkdown(int token) {
		return isComment(token) && startsWith(token, "///") && !startsWith(token, "////") && startsLine(token);
	}

	public int indent(int token) {
		return columns[lineFirsts[token]];
	}

	public boolean isSpaced(int token) {
		return gapStart(token) < start(token);
	}

	/** Whether more than a single space parts the token from the one before it on its line. */
	public boolean isPadded(int token) {
		int length = start(token) - gapStart(token);
		return !startsLine(token) && (length > 1 || length == 1 && text().charAt(gapStart(token)) == '\t');
	}

	/** The last of the comments that trail the token, with those that continue them below; else the token. */
	public int withTrailingComments(int token) {
		int last = token;
		while (!endsLine(last) && isComment(last + 1)) {
			last++;
		}
		if (!endsLine(last)) {
			return token;
		}
		int trailing = last;
		while (kind(trailing) == TokenKind.LINE_COMMENT && !startsLine(trailing) && last + 1 < count()
				&& kind(last + 1) == TokenKind.LINE_COMMENT && line(last + 1) == line(last) + 1
				&& column(last + 1) > indent(trailing) && column(last + 1) >= column(trailing) - CONTINUATION_SLACK) {
			last++;
		}
		return last;
	}
}
