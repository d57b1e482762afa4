package dev.stet.core.rules.comments;

import dev.stet.core.source.Source;

/** Groups line comments that stand right below each other. Any other comment is a run by itself. */
final class CommentRuns {
	private CommentRuns() {
	}

	/** @param markdown whether three slashes begin a doc comment */
	static boolean isDoc(Source source, int token, boolean markdown) {
		return source.isDocComment(token) || markdown && source.startsWith(token, "///");
	}

	static int start(Source source, int token) {
		int first = token;
		while (first > 0 && continues(source, first) && isDoc(source, first, true) == isDoc(source, first - 1, true)) {
			first--;
		}
		return first;
	}

	/** A divider such as {@code /////} belongs to the plain comments next to it. */
	private static boolean areOfOneSort(Source source, int one, int other) {
		return isDoc(source, one, true) == isDoc(source, other, true) || isDivider(source, one)
				|| isDivider(source, other);
	}

	static int end(Source source, int token) {
		int last = token;
		while (last + 1 < source.count() && continues(source, last + 1) && areOfOneSort(source, last, last + 1)) {
			last++;
		}
		return last;
	}

	/** Whether the comment opens with more stars or slashes than any sort of comment needs. */
	static boolean isDivider(Source source, int token) {
		return source.startsWith(token, "/////")
				|| source.startsWith(token, "/****");
	}

	private static boolean continues(Source source, int token) {
		return source.isLineComment(token) && source.isLineComment(token - 1)
				&& source.line(token) == source.line(token - 1) + 1;
	}
}
