package dev.stet.core.restore;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import dev.stet.core.engine.check.TokenCheck;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;
import dev.stet.core.text.Sequences.Span;

/**
 * A text as the things that no formatter splits or joins: a code token, a block comment, or a run of line comments.
 * Atoms that differ only in their layout have the same key.
 */
final class Atoms {
	private static final Pattern LAYOUT_OF_COMMENT = Pattern.compile("[\\s*/]+");

	private final Source source;
	/** The first token of each, and the number of tokens at the end. */
	private final int[] firsts;
	private final int[] keys;
	/** Filled when it is first needed. */
	private int[] statementEnds = {};

	/** @param dictionary shared by the texts that are compared */
	Atoms(Source source, Map<Object, Integer> dictionary) {
		this.source = source;
		firsts = IntStream.rangeClosed(0, source.count()).filter(token -> !continuesRun(source, token)).toArray();
		keys = IntStream.range(0, firsts.length - 1).map(atom -> keyOf(content(atom), dictionary)).toArray();
	}

	/** Whether two texts differ in nothing but their layout. */
	static boolean areSame(Source one, Source other) {
		Map<Object, Integer> dictionary = new HashMap<>();
		return Arrays.equals(new Atoms(one, dictionary).keys, new Atoms(other, dictionary).keys);
	}

	private static boolean continuesRun(Source source, int token) {
		return isLineComment(source, token) && isLineComment(source, token - 1)
				&& source.line(token) == source.line(token - 1) + 1;
	}

	private static boolean isLineComment(Source source, int token) {
		return source.isComment(token) && source.kind(token) == TokenKind.LINE_COMMENT;
	}

	static int keyOf(Object content, Map<Object, Integer> dictionary) {
		dictionary.putIfAbsent(content, dictionary.size());
		return dictionary.getOrDefault(content, 0);
	}

	private String content(int atom) {
		TokenKind kind = source.kind(first(atom));
		if (kind.isComment()) {
			// In a sample of code, the stock formatter writes an entity for the at sign.
			return kind + " " + LAYOUT_OF_COMMENT.matcher(text(atom)).replaceAll("").replace("&#64;", "@");
		}
		return kind == TokenKind.TEXT_BLOCK ? kind + " " + TokenCheck.valueOf(text(atom)) : text(atom);
	}

	Source source() {
		return source;
	}

	int count() {
		return keys.length;
	}

	int[] keys() {
		return keys;
	}

	/** The atom that holds a token. */
	int of(int token) {
		int found = Arrays.binarySearch(firsts, token);
		return found >= 0 ? found : -found - 2;
	}

	int first(int atom) {
		return firsts[atom];
	}

	int last(int atom) {
		return firsts[atom + 1] - 1;
	}

	int start(int atom) {
		return source.start(first(atom));
	}

	int end(int atom) {
		return source.end(last(atom));
	}

	String text(int atom) {
		return source.text().substring(start(atom), end(atom));
	}

	/** The white space before it. */
	String gap(int atom) {
		return source.text().substring(source.gapStart(first(atom)), start(atom));
	}

	/** Whether it ends a statement or a header, or opens or closes a block. */
	boolean endsPhrase(int atom) {
		return source.isAny(first(atom), ";", "{") || source.is(first(atom), "}");
	}

	/** Whether a token comes before the semicolon that ends the statement of an earlier one. */
	boolean areInOneStatement(int token, int later) {
		if (statementEnds.length == 0) {
			statementEnds = new int[source.count() + 1];
			statementEnds[source.count()] = source.count();
			for (int one = source.count() - 1; one >= 0; one--) {
				statementEnds[one] = source.is(one, ";") ? one : statementEnds[source.pastBrackets(one) + 1];
			}
		}
		return later <= statementEnds[token];
	}

	/** The first atom of each statement, header and comment between them, and the number of atoms at the end. */
	int[] phrases() {
		IntStream.Builder starts = IntStream.builder().add(0);
		boolean inPhrase = false;
		for (int atom = 0; atom < count(); atom++) {
			inPhrase = !endsPhrase(atom) && (inPhrase || !source.isComment(first(atom)));
			if (!inPhrase || atom == count() - 1) {
				starts.add(atom + 1);
			}
		}
		return starts.build().toArray();
	}

	/** The closing bracket if it opens one, and else itself. */
	int pastBrackets(int atom) {
		return source.isOpener(first(atom)) ? of(source.pastBrackets(first(atom))) : atom;
	}

	/** The atoms of a span that are in none of its brackets. An opening bracket stands for all up to its partner. */
	List<Integer> nodes(Span span) {
		return IntStream.iterate(span.start(), atom -> atom < span.end(), atom -> pastBrackets(atom) + 1).boxed()
				.toList();
	}

	String contentOfNode(int node) {
		return Arrays.toString(Arrays.copyOfRange(keys, node, pastBrackets(node) + 1));
	}

	/** Whether it is a name, a keyword or a literal. */
	boolean isWord(int atom) {
		return shape(atom).isEmpty();
	}

	/** The same for all words, and for all comments of a kind. */
	String shape(int atom) {
		int token = first(atom);
		boolean isSign = source.isSymbol(token) || source.isOpener(token) || source.isCloser(token);
		return isSign ? source.text(token) : source.isComment(token) ? source.kind(token).name() : "";
	}

	List<String> shapes(Span span) {
		return IntStream.range(span.start(), span.end()).mapToObj(this::shape).toList();
	}

	/** Its braces and semicolons. */
	List<String> skeleton(Span span) {
		return IntStream.range(span.start(), span.end()).filter(this::endsPhrase).mapToObj(this::text).toList();
	}

	/** Whether a formatter may change white space inside it. */
	boolean hasOwnLayout(int atom) {
		return source.isComment(first(atom)) || source.isTextBlock(first(atom));
	}
}
