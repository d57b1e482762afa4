package dev.stet.core.rules.series;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Series.Sort;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;

/**
 * The signs that a series of any sort was laid out on purpose, whatever else is true. They read its tokens and line
 * breaks, and no margin.
 */
final class SureSigns {
	/** Two rows are as often chance. */
	static final int FEWEST_ROWS = 3;
	/** From so many rows on, filling gives no pattern by chance, and one row may be odd. */
	private static final int MANY_ROWS = 5;
	private static final int ROWS_PER_FURTHER_ODD_ROW = 10;

	private final Source source;
	private final Wrapping wrapping;

	private SureSigns(Source source, Wrapping wrapping) {
		this.source = source;
		this.wrapping = wrapping;
	}

	static Verdict of(Source source, Wrapping wrapping) {
		SureSigns signs = new SureSigns(source, wrapping);
		Verdict verdict = new Verdict();
		boolean framed = wrapping.isFramed();
		if (wrapping.rows() < 2) {
			return verdict.noteIf(framed, Evidence.FRAMED);
		} else if (wrapping.sort() == Sort.CONCATENATION && Seam.separatesRows(source, wrapping)) {
			return verdict.note(Evidence.SEAMS);
		} else if (signs.isStack()) {
			return verdict.note(Evidence.STACK);
		} else if (signs.hasLikeGroups()) {
			return verdict.note(Evidence.LIKE_GROUPS);
		} else if (Pairs.fill(source, wrapping)) {
			return verdict.note(Evidence.PAIRS);
		}
		return verdict.noteIf(framed && wrapping.isGrid(), Evidence.FRAMED);
	}

	/**
	 * A stack of series that nest in each other, as lambdas or the terms of a formula do: row after row breaks at one
	 * joint, and holds no other.
	 */
	static boolean isStaircase(Source source, Clause clause) {
		int bracket = -1;
		int run = 0;
		String previous = "";
		for (int token : clause.breaks()) {
			int joint = source.isSymbol(token) ? token : source.previousCode(token);
			String text = source.isSymbol(joint) && !source.isAny(joint, ",", ".", "@", ";", "?", ":")
					? source.text(joint)
					: "";
			boolean alone = IntStream.rangeClosed(source.firstOnLine(joint), source.lastOnLine(joint))
					.noneMatch(other -> other != joint && !text.isEmpty() && source.is(other, text));
			run = text.isEmpty() || !alone ? 0
					: text.equals(previous) && (source.enclosing(joint) > bracket || text.equals("->")) ? run + 1 : 1;
			bracket = source.enclosing(joint);
			previous = text;
			if (run + 1 >= FEWEST_ROWS) {
				return true;
			}
		}
		return false;
	}

	private boolean isStack() {
		// The head of a chain is its first step, however many names that takes.
		boolean chain = wrapping.sort() == Sort.CHAIN;
		IntPredicate single = row -> wrapping.rowSize(row) == 1 || chain && row == 0;
		boolean oneRunsOver = wrapping.rows() > FEWEST_ROWS && IntStream.range(0, wrapping.rows()).allMatch(single)
				&& IntStream.range(0, wrapping.rows()).filter(wrapping::runsOver).count() == 1;
		return oneRunsOver || !wrapping.isLoneConditional() && holdsFor(single.and(row -> !wrapping.runsOver(row)));
	}

	/**
	 * Rows are alike if the same sort of item begins or ends them and no other place, or if they are built the same.
	 */
	private boolean hasLikeGroups() {
		if (wrapping.rows() < FEWEST_ROWS) {
			return false;
		}
		for (int model = wrapping.rows() / 2; model <= wrapping.rows() / 2 + 1; model++) {
			String opening = sortOf(wrapping.firstOfRow(model));
			String build = buildOf(model);
			boolean telling = wrapping.itemsOf(model).stream()
					.anyMatch(item -> !source.isWord(item.last()) && !source.isCloser(item.last()));
			if (wrapping.rowSize(model) > 1 && (telling && holdsFor(row -> buildOf(row).equals(build))
					|| holdsFor(row -> beginsWith(row, opening)))) {
				return true;
			}
		}
		return false;
	}

	private boolean beginsWith(int row, String sort) {
		List<Item> items = wrapping.itemsOf(row);
		// In a few rows, the same sort of item at both ends is what filling gives.
		boolean opens = items.size() > 1 && sortOf(items.get(0)).equals(sort) && !sortOf(items.get(1)).equals(sort);
		return opens && (wrapping.rows() >= MANY_ROWS || !sortOf(items.get(items.size() - 1)).equals(sort));
	}

	/** Whether enough rows pass the test. The first may be a lead and the last may be short, besides the odd ones. */
	private boolean holdsFor(IntPredicate test) {
		int rows = wrapping.rows();
		int regular = (int) IntStream.range(0, rows).filter(test).count();
		boolean shortEnd = !test.test(rows - 1) && wrapping.rowSize(rows - 1) < wrapping.rowSize(rows - 2);
		int odd = rows - regular - (test.test(0) ? 0 : 1) - (shortEnd ? 1 : 0);
		return regular >= FEWEST_ROWS && odd <= (rows + MANY_ROWS) / ROWS_PER_FURTHER_ODD_ROW;
	}

	/** The kind of each literal in the row, and the places of the other items. */
	private String buildOf(int row) {
		return wrapping.itemsOf(row).stream()
				.map(item -> source.isCloser(item.last()) ? TokenKind.WORD : source.kind(item.last()))
				.map(TokenKind::name).collect(Collectors.joining(" "));
	}

	/** A literal's kind or a first name, and for a call whether it begins with a text. */
	private String sortOf(Item item) {
		int first = source.is(item.first(), "final") ? item.first() + 1 : item.first();
		if (!source.isWord(first)) {
			return source.kind(first).name();
		}
		return source.text(first) + (source.is(first + 1, "(") && source.isString(first + 2) ? "(text" : "");
	}
}
