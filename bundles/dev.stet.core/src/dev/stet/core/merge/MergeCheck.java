package dev.stet.core.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

import dev.stet.core.source.Tokens;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Sequences.Span;
import dev.stet.core.text.Versions;

/**
 * The last guard of a merge. It reads the texts in its own way, and takes from the merge only the offsets at which to
 * cut them. Wrong offsets can make it refuse, but never accept a result that lacks a change or has another.
 */
final class MergeCheck {
	/** A text as the characters that are no layout. A mark stands before each token of code. */
	private static final class Content {
		private final StringBuilder characters = new StringBuilder();
		/** For each offset of the text, how many of those come before it. */
		private final int[] before;
		private int read;

		Content(String text) {
			before = new int[text.length() + 1];
			Tokens tokens = new Tokens(text);
			for (int token = 0; token < tokens.count(); token++) {
				if (tokens.isComment(token)) {
					addComment(text, tokens.start(token), tokens.end(token));
				} else {
					add(tokens.start(token), "\0");
					addCode(text, tokens.start(token), tokens.end(token));
				}
			}
			add(text.length(), "");
		}

		private void addComment(String text, int start, int end) {
			FRAME_OR_SIGN.matcher(text).region(start, end).results().filter(found -> found.group(1) != null)
					.forEach(sign -> add(sign.start(), sign.group()));
		}

		/** Only a text block has several lines. */
		private void addCode(String text, int start, int end) {
			String token = text.substring(start, end);
			int line = token.indexOf('\n') + 1;
			add(start, line == 0 ? token : "\"\"\"");
			for (String value : line == 0 ? new String[0] : token.substring(line).stripIndent().split("\n", -1)) {
				int lineEnd = Lines.endOfLine(token, line);
				add(start + Math.max(line, lineEnd - 1), "\n" + value);
				line = lineEnd + 1;
			}
		}

		private void add(int offset, String content) {
			while (read <= offset) {
				before[read++] = characters.length();
			}
			characters.append(content);
		}

		String between(Span offsets) {
			return characters.substring(before[offsets.start()], before[offsets.end()]);
		}
	}

	private static final Pattern FRAME_OR_SIGN = Pattern
			.compile("^///?|\\n\\p{javaWhitespace}*+\\*(?!/\\z)|(\\P{javaWhitespace}(?:(?<=\\w)\\w*+)?)");

	private final List<Versions<String>> pieces = new ArrayList<>();

	/** @param cuts rising offsets in the three texts */
	MergeCheck(Versions<String> texts, List<Versions<Integer>> cuts) {
		Versions<Content> contents = texts.map(Content::new);
		List<Versions<Integer>> ends = new ArrayList<>(cuts);
		ends.add(texts.map(String::length));
		Versions<Integer> start = new Versions<>(0, 0, 0);
		for (Versions<Integer> end : ends) {
			pieces.add(new Versions<>(contents.base().between(new Span(start.base(), end.base())),
					contents.ours().between(new Span(start.ours(), end.ours())),
					contents.theirs().between(new Span(start.theirs(), end.theirs()))));
			start = end;
		}
	}

	/**
	 * @param marked which pieces are shown to the user as conflicts
	 * @param winner what the result must have in those
	 * @throws Refusal unless each other piece of the result is that of the side that has changed it
	 */
	void verify(String result, IntPredicate marked, Function<Versions<String>, String> winner) {
		StringBuilder expected = new StringBuilder();
		for (int index = 0; index < pieces.size(); index++) {
			Versions<String> piece = pieces.get(index);
			boolean sidesDisagree = piece.all().stream().distinct().count() == piece.all().size();
			if (sidesDisagree && !marked.test(index)) {
				throw failure();
			}
			expected.append(marked.test(index) ? winner.apply(piece) : piece.changedIn(content -> content));
		}
		if (expected.compareTo(new Content(result).characters) != 0) {
			throw failure();
		}
	}

	static Refusal failure() {
		return Refusal.at(0, "The merge would not have exactly the changes of both sides");
	}
}
