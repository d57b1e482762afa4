package dev.stet.benchmark.scores;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

import dev.stet.core.text.Lines;

/** The code tokens of a text, cut into statements. Formatting keeps their numbers, so these hold for its result too. */
final class Code {
	/** The numbers of a statement's tokens, without those of the blocks inside it. */
	record Statement(List<Integer> tokens) {
		int first() {
			return tokens.get(0);
		}

		int last() {
			return tokens.get(tokens.size() - 1);
		}
	}

	private final String text;
	private final List<MatchResult> tokens;

	Code(String text) {
		this.text = text;
		tokens = Texts.TOKEN.matcher(text).results().filter(token -> !Texts.isComment(token.group())).toList();
	}

	String text() {
		return text;
	}

	int count() {
		return tokens.size();
	}

	String word(int token) {
		return token >= 0 && token < tokens.size() ? tokens.get(token).group() : "";
	}

	int start(int token) {
		return tokens.get(token).start();
	}

	int end(int token) {
		return tokens.get(token).end();
	}

	/** The whole lines from one token to another. */
	String lines(int first, int last) {
		return text.substring(Lines.startOfLine(text, start(first)), Lines.startOfNextLine(text, end(last)));
	}

	/** The tokens that begin the statement's second and later rows. Where a block's braces stand is the profile's. */
	List<Integer> breaks(Statement statement) {
		List<Integer> all = statement.tokens();
		return IntStream.range(1, all.size()).filter(
				i -> all.get(i) == all.get(i - 1) + 1 && Lines.endOfLine(text, end(all.get(i - 1))) < start(all.get(i)))
				.mapToObj(all::get).toList();
	}

	/** Those breaks that follow an empty {@code //}. */
	List<Integer> forcedBreaks(Statement statement) {
		return breaks(statement).stream().filter(token -> endOfEmptyComment(token - 1) > end(token - 1)).toList();
	}

	String withoutEmptyComments() {
		StringBuilder bare = new StringBuilder(text);
		for (int token = count() - 1; token >= 0; token--) {
			bare.delete(end(token), endOfEmptyComment(token));
		}
		return bare.toString();
	}

	/** The token's own end, if no empty comment follows it on its line. */
	private int endOfEmptyComment(int token) {
		Matcher comment = Texts.EMPTY_COMMENT.matcher(text).region(end(token), text.length());
		return comment.lookingAt() ? comment.end() : end(token);
	}

	/** Simple statements, fields, annotations and headers, in order. */
	List<Statement> statements() {
		List<Statement> found = new ArrayList<>();
		readBlock(0, found);
		found.removeIf(statement -> statement.tokens().isEmpty());
		found.sort(Comparator.comparingInt(Statement::first));
		return found;
	}

	/** Returns the closing brace. */
	private int readBlock(int from, List<Statement> found) {
		List<Integer> current = new ArrayList<>();
		Deque<String> open = new ArrayDeque<>();
		int token = from;
		for (; token < count() && !(open.isEmpty() && word(token).equals("}")); token++) {
			String word = word(token);
			boolean ends;
			if (word.equals("{") && !isAny(token - 1, "=],(") && !"{".equals(open.peek())) {
				token = readBlock(token + 1, found);
				ends = !isAny(token + 1, ";,.");
			} else {
				current.add(token);
				if (isAny(token, "([{")) {
					open.push(word);
				} else if (isAny(token, ")]}")) {
					open.poll();
				}
				ends = endsStatement(word(current.get(0)), token);
			}
			if (ends && open.isEmpty()) {
				found.add(new Statement(current));
				current = new ArrayList<>();
			}
		}
		found.add(new Statement(current));
		return token;
	}

	private boolean endsStatement(String first, int token) {
		if (first.equals("@")) {
			return isAny(token, ")") || !isAny(token, "@.") && !isAny(token + 1, "(.");
		}
		return word(token).matches(";|else|do") || isAny(token, ")") && first.matches("if|for|while")
				|| isAny(token, ":") && first.matches("case|default");
	}

	boolean isAny(int token, String characters) {
		return word(token).length() == 1 && characters.contains(word(token));
	}

	/** The statements of three or more rows that stand otherwise in another layout of this code. */
	List<Statement> wrappedOtherwiseThan(Code other) {
		return statements().stream().filter(one -> breaks(one).size() > 1 && !breaks(one).equals(other.breaks(one)))
				.toList();
	}
}
