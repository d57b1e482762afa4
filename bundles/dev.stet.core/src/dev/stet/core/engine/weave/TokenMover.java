package dev.stet.core.engine.weave;

import java.util.function.UnaryOperator;

import dev.stet.core.rules.shared.Part;
import dev.stet.core.source.TokenKind;
import dev.stet.core.text.Lines;

/** Writes the lines of kept comments and text blocks at their new indentation. */
public final class TokenMover {
	private TokenMover() {
	}

	/** The text of a token, with its later lines indented as the operator says. */
	public static String move(String token, TokenKind kind, UnaryOperator<String> move) {
		StringBuilder out = new StringBuilder();
		if (kind == TokenKind.TEXT_BLOCK) {
			moveTextBlock(token, move, out);
		} else {
			moveComment(token, move, out);
		}
		return out.toString();
	}

	static void moveComment(String comment, UnaryOperator<String> move, StringBuilder out) {
		rewrite(comment, 0, comment.length(), out, (start, text) -> move.apply(comment.substring(start, text)));
	}

	/** Stars go below the comment's first star, as the formatter puts those of the prose round them. */
	static void moveCommentText(String source, Part.CommentText kept, String starIndentation,
			UnaryOperator<String> move, StringBuilder out) {
		int mark = out.length();
		rewrite(source, kept.start(), kept.end(), out, (start, text) -> {
			String indentation = source.substring(start, text);
			if (start >= kept.exactStart() && start <= kept.exactEnd()) {
				return indentation;
			}
			return source.charAt(text) == '*' && kept.exactEnd() == 0 ? starIndentation : move.apply(indentation);
		});
		if (kept.shift() != 0) {
			out.replace(mark, out.length(),
					out.substring(mark).replaceAll("([\r\n][ \t]*+\\*) {" + Math.max(0, -kept.shift()) + "}(?= *\\S)",
							"$1" + " ".repeat(Math.max(0, kept.shift()))));
		}
	}

	/** Changes only the white space that all lines have, which is no part of the value. */
	static void moveTextBlock(String block, UnaryOperator<String> move, StringBuilder out) {
		String common = block.lines().skip(1).filter(line -> !line.isBlank())
				.map(line -> line.substring(0, Lines.skipBlanks(line, 0)))
				.reduce((one, other) -> other.length() < one.length() ? other : one).orElse("");
		String moved = move.apply(common);
		if (moved.equals(common)) {
			out.append(block);
		} else {
			rewrite(block, 0, block.length(), out,
					(start, text) -> moved + block.substring(start + common.length(), text));
		}
	}

	/** Gives the new indentation of a line from the offsets of its start and its text. */
	private interface LineIndenter {
		String indent(int start, int text);
	}

	private static void rewrite(String text, int from, int to, StringBuilder out, LineIndenter indenter) {
		int copied = from;
		for (int i = from; i < to; i++) {
			if (Lines.isBreak(text.charAt(i))) {
				int first = Lines.skipBlanks(text, i + 1);
				if (first <= to && first < text.length() && !Lines.isBreak(text.charAt(first))) {
					out.append(text, copied, i + 1).append(indenter.indent(i + 1, first));
					copied = first;
				}
			}
		}
		out.append(text, copied, to);
	}
}
