package dev.stet.core.rules.comments;

import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;

/** Groups line comments that stand right below each other. Any other comment is a run by itself. */
final class CommentRuns {
	private CommentRuns() {
	}

	/** @param markdown whether three slashes begin a doc comment */
	static boolean isDoc(Source source, int token, boolean markdown) {
		return source.kind(token) == TokenKind.DOC_COMMENT
				|| markdown && source.text().startsWith("///", source.start(token));
	}

	static int start(Source source, int token) {
		int first = token;
		while (first > 0 && continues(source, first) && isDoc(source, first, true) == isDoc(source, first - 1, true)) {
			first--;
		}
		return first;
	}

	/** A divider such as {@code /////} belongs to the plain comments next to it. */
	static int end(Source source, int token) {
		int last = token;
		while (last + 1 < source.count() && continues(source, last + 1)
				&& (isDoc(source, last + 1, true) == isDoc(source, last, true) || isDivider(source, last)
						|| isDivider(source, last + 1))) {
			last++;
		}
		return last;
	}

	/** Whether the comment opens with more stars or slashes than any sort of comment needs. */
	static boolean isDivider(Source source, int token) {
		return source.text().startsWith("/////", source.start(token))
				|| source.text().startsWith("/****", source.start(token));
	}

	private static boolean continues(Source source, int token) {
		return source.kind(token) == TokenKind.LINE_COMMENT && source.kind(token - 1) == TokenKind.LINE_COMMENT
				&& source.line(token) == source.line(token - 1) + 1;
	}
}
