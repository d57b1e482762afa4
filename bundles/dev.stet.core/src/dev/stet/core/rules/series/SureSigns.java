package dev.stet.core.rules.series;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Pivots;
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
	/** From so many rows on, one may be odd, and then one more for twice as many. */
	private static final int ROWS_PER_ODD_ROW = 5;

	private final Source source;
	private final Wrapping wrapping;

	private SureSigns(Source source, Wrapping wrapping) {
		this.source = source;
		this.wrapping = wrapping;
	}

	static Verdict of(Source source, Wrapping wrapping) {
		SureSigns signs = new SureSigns(source, wrapping);
		Verdict verdict = new Verdict();
		boolean framed = wrapping.breaksAfterOpener() && wrapping.breaksBeforeCloser();
		if (wrapping.rows() < 2) {
			return verdict.noteIf(framed, Evidence.FRAMED);
		} else if (wrapping.series().sort() == Sort.CONCATENATION && Seams.partRows(source, wrapping)) {
			return verdict.note(Evidence.SEAMS);
		} else if (signs.isStack()) {
			return verdict.note(Evidence.STACK);
		} else if (signs.hasLikeGroups()) {
			return verdict.note(Evidence.LIKE_GROUPS);
		}
		return verdict.noteIf(framed && wrapping.isGrid(), Evidence.FRAMED);
	}

	/**
	 * The same for series that nest in each other, as in a staircase of lambdas or a formula: row after row breaks at
	 * one joint, and holds no other.
	 */
	static Verdict ofNested(Source source, Clause clause) {
		int bracket = -1;
		int run = 0;
		String previous = "";
		for (int token : clause.breaks()) {
			int joint = source.kind(token) == TokenKind.SYMBOL ? token : source.previousCode(token);
			String text = source.kind(joint) == TokenKind.SYMBOL && !source.isAny(joint, ",", ".", "@", ";", "?", ":")
					? source.text(joint)
					: "";
			boolean alone = IntStream.rangeClosed(source.firstOnLine(joint), source.lastOnLine(joint))
					.noneMatch(other -> other != joint && !text.isEmpty() && source.is(other, text));
			run = text.isEmpty() || !alone ? 0
					: text.equals(previous) && (source.enclosing(joint) > bracket || text.equals("->")) ? run + 1 : 1;
			bracket = source.enclosing(joint);
			previous = text;
			if (run + 1 >= FEWEST_ROWS) {
				return new Verdict().note(Evidence.STACK);
			}
		}
		return new Verdict();
	}

	/** The only sure sign that looks at columns. It holds for two rows too, and for rows that look filled. */
	static Verdict ofHanging(Page page, Clause clause) {
		return new Verdict().noteIf(Pivots.in(page, clause.first(), clause.last()).entrySet().stream()
				.anyMatch(row -> Pivots.isSure(page, row.getKey(), row.getValue())), Evidence.HANGING);
	}

	private boolean isStack() {
		// The head of a chain is its first step, however many names that takes.
		boolean chain = wrapping.series().sort() == Sort.CHAIN;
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
			boolean telling = wrapping.itemsOf(model).stream().anyMatch(
					item -> source.kind(item.last()) != TokenKind.WORD && source.kind(item.last()) != TokenKind.CLOSER);
			if (telling && wrapping.rowSize(model) > 1 && holdsFor(row -> buildOf(row).equals(build))
					|| wrapping.rowSize(model) > 1 && holdsFor(row -> beginsWith(row, opening))) {
				return true;
			}
		}
		return false;
	}

	private boolean beginsWith(int row, String sort) {
		List<Item> items = wrapping.itemsOf(row);
		// In a few rows, the same sort of item at both ends is what filling gives.
		return items.size() > 1 && sortOf(items.get(0)).equals(sort) && !sortOf(items.get(1)).equals(sort)
				&& (wrapping.rows() >= ROWS_PER_ODD_ROW || !sortOf(items.get(items.size() - 1)).equals(sort));
	}

	/** Whether enough rows pass the test. The first may be a lead and the last may be short, besides the odd ones. */
	private boolean holdsFor(IntPredicate test) {
		int rows = wrapping.rows();
		int regular = (int) IntStream.range(0, rows).filter(test).count();
		boolean shortEnd = !test.test(rows - 1) && wrapping.rowSize(rows - 1) < wrapping.rowSize(rows - 2);
		int odd = rows - regular - (test.test(0) ? 0 : 1) - (shortEnd ? 1 : 0);
		return regular >= FEWEST_ROWS && odd <= (rows + ROWS_PER_ODD_ROW) / (2 * ROWS_PER_ODD_ROW);
	}

	/** The kind of each literal in the row, and the places of the other items. */
	private String buildOf(int row) {
		return wrapping.itemsOf(row).stream()
				.map(item -> source.kind(item.last()) == TokenKind.CLOSER ? TokenKind.WORD : source.kind(item.last()))
				.map(TokenKind::name).collect(Collectors.joining(" "));
	}

	/** A literal's kind or a first name, and for a call whether it begins with a text. */
	private String sortOf(Item item) {
		int first = source.is(item.first(), "final") ? item.first() + 1 : item.first();
		if (source.kind(first) != TokenKind.WORD) {
			return source.kind(first).name();
		}
		return source.text(first)
				+ (source.is(first + 1, "(") && source.kind(first + 2) == TokenKind.STRING ? "(text" : "");
	}
}
