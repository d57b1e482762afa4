package dev.stet.core.rules.columns;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Blemishes;
import dev.stet.core.settings.ColumnKind;
import dev.stet.core.source.Source;

/** One line of code, by its first and last token. */
public record Row(Source source, int first, int last) {
	/** A column goes on past so many rows that are not part of it. */
	public static final int MOST_SKIPPED = 3;

	/** Names the same place in different rows: the nth token of a role at one bracket depth. */
	public record Slot(Role role, int depth, int nth) {
	}

	public static Row at(Source source, int token) {
		return new Row(source, source.firstOnLine(token), source.lastOnLine(token));
	}

	public boolean isComment() {
		return source.nextCode(first - 1) > last;
	}

	/** Whether its code ends with this token, whatever comment follows. */
	boolean endsWith(String token) {
		return source.is(source.lastCodeOnLine(first), token);
	}

	/** Whether parameters open before any value does. */
	boolean declaresMethod() {
		int token = source.afterAnnotations(first);
		while (token < last && !source.isAny(token, "=", "(")) {
			token++;
		}
		return source.is(token, "(");
	}

	/** Whether it is the last line of a method body of several. */
	boolean closesMethod() {
		if (!source.is(first, "}")) {
			return false;
		}
		int closer = source.previousCode(source.partner(first));
		while (closer > 0 && source.isWord(closer) || source.isAny(closer, ",", ".")) {
			closer = source.previousCode(closer);
		}
		int opener = source.is(closer, ")") ? source.partner(closer) : -1;
		return opener > 1 && source.opensArguments(opener) && precedesName(opener - 2);
	}

	/** A type or a modifier, so that the name is declared and not called. */
	private boolean precedesName(int token) {
		return source.isWord(token) && !source.is(token, "new") || source.isAny(token, ">", "]");
	}

	/** The token after the first that begins in this column, or -1. */
	int startingAt(int column) {
		return search(column, source::column);
	}

	int endingAt(int column) {
		return search(column, source::endColumn);
	}

	private int search(int column, IntUnaryOperator columnOf) {
		int low = first + 1;
		int high = last;
		while (low <= high) {
			int middle = (low + high) >>> 1;
			int found = columnOf.applyAsInt(middle);
			if (found == column) {
				return middle;
			} else if (found < column) {
				low = middle + 1;
			} else {
				high = middle - 1;
			}
		}
		return -1;
	}

	/** The row's tokens after the first, from left to right. */
	public Map<Slot, Integer> slots() {
		Map<Slot, Integer> slots = new LinkedHashMap<>();
		Map<Slot, Integer> counts = new LinkedHashMap<>();
		int depth = 0;
		for (int token = first + 1; token <= last; token++) {
			depth += source.isOpener(token - 1) ? 1 : source.isCloser(token - 1) ? -1 : 0;
			Role role = Role.of(source, token);
			// Wherever the code ends, its comment is the same column.
			int level = role == Role.COMMENT && token == last ? Integer.MAX_VALUE : depth;
			slots.put(new Slot(role, level, counts.merge(new Slot(role, level, 0), 1, Integer::sum)), token);
		}
		return slots;
	}

	public Slot slotOf(int token) {
		return slots().entrySet().stream().filter(slot -> slot.getValue() == token).findFirst().orElseThrow().getKey();
	}

	/** The token in that slot, or -1. */
	public int tokenIn(Slot slot) {
		return slots().getOrDefault(slot, -1);
	}

	/** Whether it is built so much like another row that the two could share a column of this role. */
	boolean resembles(Row other, Role role) {
		boolean otherCall = role == Role.ARGUMENT && endsWith(";") && other.endsWith(";")
				&& !source.is(first, source.text(other.first()));
		boolean methodAndField = role.kind == ColumnKind.DECLARATIONS && endsWith("}") != other.endsWith("}");
		boolean endsAlike = role == Role.COMMENT || endsWith("{") == other.endsWith("{");
		return indent() == other.indent() && !otherCall && !methodAndField && endsAlike;
	}

	public boolean isCrammed() {
		return IntStream.rangeClosed(first + 1, last).anyMatch(token -> Blemishes.isCrammed(source, token));
	}

	/** Careless both ways, as in {@code int a=1 ;}: some authors only ever leave spaces out, or only add them. */
	boolean isSloppy() {
		int end = source.lastCodeOnLine(first);
		return isCrammed() && source.is(end, ";") && source.isSpaced(end);
	}

	int indent() {
		return source.column(first);
	}

	static boolean isPadded(Source source, int token) {
		return source.isPadded(token) || source.isNumber(token) && makesUpForADigit(source, token);
	}

	/** As in {@code put( 9)} above {@code put(10)}. */
	private static boolean makesUpForADigit(Source source, int token) {
		boolean afterBracket = source.isAny(token - 1, "(", "[") && source.isSpaced(token) && !source.startsLine(token);
		return afterBracket && source.partner(token - 1) > token && !source.isSpaced(source.partner(token - 1));
	}

	public IntStream paddedTokens() {
		return IntStream.rangeClosed(first + 1, last).filter(token -> isPadded(source, token));
	}

	/**
	 * Whether its author types every space twice, so that it lines up with others by chance. A row of values may need
	 * that.
	 */
	boolean isDoubleSpaced() {
		int[] spaced = IntStream.rangeClosed(first + 1, source.lastCodeOnLine(first)).filter(source::isSpaced)
				.toArray();
		return spaced.length > 2
				&& Arrays.stream(spaced)
						.allMatch(token -> source.text().startsWith("  ", source.gapStart(token))
								&& source.start(token) - source.gapStart(token) == 2)
				&& Arrays.stream(spaced).anyMatch(
						token -> !source.isAny(token - 1, ",", "{", "(") && !source.isCloser(token));
	}
}
