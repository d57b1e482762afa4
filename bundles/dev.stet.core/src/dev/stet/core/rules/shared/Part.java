package dev.stet.core.rules.shared;

import java.util.List;
import java.util.regex.Pattern;

import dev.stet.core.source.Source;

/** One thing that a region wants kept. Numbers are token indexes unless they are called offsets. */
public sealed interface Part {
	/** Whole tokens, byte for byte. {@code last} may be the token count: to the very end of the text. */
	record Exact(int first, int last) implements Part {
	}

	/**
	 * Tokens that keep their line breaks and move as one piece. Up to {@code tidyUntil} the profile still decides the
	 * spaces within a line. Nested bodies are left out.
	 */
	record Shape(int first, int tidyUntil, int last) implements Part {
		public static Shape rigid(int first, int last) {
			return new Shape(first, first, last);
		}

		public static Shape tidy(int first, int last) {
			return new Shape(first, last, last);
		}
	}

	/** A row of a shape that has slipped. It gets the indentation of the model's line, or with -1 the profile's. */
	record Mend(int token, int model) implements Part {
	}

	/** A text block that keeps its depth below the line of another token, while the code round it is wrapped anew. */
	record Block(int token, int anchor) implements Part {
	}

	/** A token that goes on beginning a line; if tight, with no blank line put before it. */
	record RowStart(int token, boolean tight) implements Part {
	}

	/**
	 * Offsets within one comment. Lines that begin between the two exact offsets do not even move.
	 *
	 * @param shift the columns by which the words move after their stars
	 */
	record CommentText(int token, int start, int end, int exactStart, int exactEnd, int shift) implements Part {
		private static final Pattern BLOCK_TAG = Pattern.compile("[\\s*]*+@[a-z]");

		public CommentText(int token, int start, int end, int shift) {
			this(token, start, end, 0, 0, shift);
		}

		public boolean isBlockTag(Source source) {
			return source.isDocComment(token) && BLOCK_TAG.matcher(source.text()).region(start, end).lookingAt();
		}
	}

	/** Kept tokens that are to share a column; if tight, the leftmost possible once they have lost it. */
	record Column(List<Integer> tokens, boolean tight) implements Part {
	}
}
