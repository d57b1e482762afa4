package dev.stet.core.engine;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;

import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;
import dev.stet.core.text.Refusal;

/** Refuses what would exhaust the memory or the stack, before any recursive work begins. */
public final class Limits {
	/** The largest file of the JDK has under a fifth of this. */
	public static final int MOST_CHARACTERS = 4_000_000;
	/** The stock formatter formats this many in a heap of 256 MB. */
	static final int MOST_TOKENS = 500_000;
	static final int DEEPEST_BRACKETS = 200;
	/** Calls in one chain, operators in one expression, branches of one else-if. */
	static final int DEEPEST_SYNTAX = 10_000;
	/** Any thread's stack holds this much. */
	private static final int SHALLOW = 100;
	private static final long DEEP_STACK_BYTES = 256L << 20;
	private static final String[] CONTINUATIONS = { "else", ")", "." };

	private Limits() {
	}

	/** Scans a text and works on it, on a larger stack if it nests deeply. Any failure becomes a {@link Refusal}. */
	static <T> T guard(String text, int tabWidth, Function<Source, T> work) {
		if (text.length() > MOST_CHARACTERS) {
			throw Refusal.at(0, "The text is longer than the limit of " + MOST_CHARACTERS + " characters");
		}
		try {
			Source source = new Source(text, tabWidth, MOST_TOKENS);
			return depth(source) <= SHALLOW ? work.apply(source) : onDeepStack(() -> work.apply(source));
		} catch (CompletionException e) {
			throw asRefusal(e.getCause());
		} catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError | LinkageError e) {
			throw asRefusal(e);
		}
	}

	private static Refusal asRefusal(Throwable failure) {
		if (failure instanceof Refusal refusal) {
			return refusal;
		}
		return Refusal.failure(failure instanceof OutOfMemoryError ? "Stet ran out of memory" : "Stet failed", failure);
	}

	private static <T> T onDeepStack(Supplier<T> work) {
		return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "Stet", DEEP_STACK_BYTES).start())
				.join();
	}

	/**
	 * A bound on the depth of the syntax tree, from the links since the last comma or statement at each bracket level.
	 */
	private static int depth(Source source) {
		int[] linksOutside = new int[DEEPEST_BRACKETS + 1];
		int level = 0;
		int links = 0;
		int deepest = 0;
		for (int token = 0; token < source.count(); token++) {
			TokenKind kind = source.kind(token);
			if (kind == TokenKind.OPENER && level == DEEPEST_BRACKETS) {
				throw Refusal.at(source.line(token) + 1,
						"Brackets are nested deeper than the limit of " + DEEPEST_BRACKETS);
			} else if (kind == TokenKind.OPENER) {
				// An index, or a cast after a cast.
				links += source.is(token, "[") || source.is(token - 1, ")") && source.is(token, "(") ? 1 : 0;
				linksOutside[++level] = links;
			} else if (kind == TokenKind.CLOSER && level > 0) {
				links = linksOutside[level--];
			}
			if (kind == TokenKind.SYMBOL && source.isAny(token, ";", ",")
					|| kind == TokenKind.CLOSER && source.is(token, "}")) {
				int next = source.nextCode(token);
				links = source.isAny(next, CONTINUATIONS) ? links : linksOutside[level];
			} else if (kind == TokenKind.SYMBOL || kind == TokenKind.WORD
					&& (source.isAny(token, "if", "for") || source.isAny(token, "while", "do"))) {
				links++;
			}
			if (links > DEEPEST_SYNTAX) {
				throw Refusal.at(source.line(token) + 1, "One statement has more than the limit of " + DEEPEST_SYNTAX
						+ " chained calls, operators or branches");
			}
			deepest = Math.max(deepest, links + level);
		}
		return deepest;
	}
}
