package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.rules.shared.Page;
import dev.stet.core.source.Series;
import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Source;

/** How a series is spread over lines: its items, rows, brackets and separators, as the rules ask for them. */
final class Wrapping {
	private final Page page;
	private final Source source;
	private final Series series;
	private final List<Integer> rowStarts = new ArrayList<>();
	private @Nullable Breaks breaks;

	Wrapping(Page page, Series series) {
		this.page = page;
		this.source = page.source();
		this.series = series;
		for (int i = 0; i < series.items().size(); i++) {
			if (i == 0 || source.line(item(i).first()) > source.endLine(item(i - 1).last())) {
				rowStarts.add(i);
			}
		}
	}

	Series series() {
		return series;
	}

	Series.Sort sort() {
		return series.sort();
	}

	Breaks breaks() {
		Breaks known = breaks;
		if (known == null) {
			known = new Breaks(page, this);
			breaks = known;
		}
		return known;
	}

	Item item(int index) {
		return series.items().get(index);
	}

	int rows() {
		return rowStarts.size();
	}

	Item firstOfRow(int row) {
		return item(rowStarts.get(row));
	}

	Item lastOfRow(int row) {
		return item(rowStarts.get(row) + rowSize(row) - 1);
	}

	List<Item> itemsOf(int row) {
		return series.items().subList(rowStarts.get(row), rowStarts.get(row) + rowSize(row));
	}

	int rowSize(int row) {
		return (row + 1 < rows() ? rowStarts.get(row + 1) : series.items().size()) - rowStarts.get(row);
	}

	/** Whether each row from this one on holds a single item. */
	boolean isOnePerLineFrom(int row) {
		return rows() > 1 && series.items().size() - rowStarts.get(row) == rows() - row;
	}

	/** Whether the rows hold equally many items. A last row after two full ones may be short. */
	boolean isGrid() {
		for (int row = 1; row < rows(); row++) {
			if (rowSize(row) != rowSize(0) && !(row == rows() - 1 && row > 1 && rowSize(row) < rowSize(0))) {
				return false;
			}
		}
		return rows() > 1;
	}

	/** Whether a first row of any length, such as a target or a format, is followed by two or more equal ones. */
	boolean isEvenAfterLead() {
		return rows() > 2 && (isGrid() || IntStream.range(2, rows()).allMatch(row -> rowSize(row) == rowSize(1)));
	}

	/** Whether the rows have the same brackets and operators, and more than commas. */
	boolean isParallel() {
		String first = skeleton(0);
		return rows() > 1 && !first.replace(",", "").isEmpty()
				&& IntStream.range(1, rows()).allMatch(row -> skeleton(row).equals(first));
	}

	private String skeleton(int row) {
		StringBuilder skeleton = new StringBuilder();
		for (int token = firstOfRow(row).first(); token <= lastOfRow(row).last(); token++) {
			if ((source.isSymbol(token) || source.isOpener(token)) && !source.is(token, ".")) {
				skeleton.append(source.text(), source.start(token), source.end(token));
			}
		}
		return skeleton.toString();
	}

	/** Whether it is two single words and an operator, which is too little to lay out. */
	boolean isBareOperation() {
		return series.sort() == Series.Sort.OPERANDS && series.last() == series.first() + 2;
	}

	/** Whether a row after the first begins with the comma, dot or operator before its item. */
	boolean separatorLeads(int row) {
		return !source.startsLine(firstOfRow(row).first());
	}

	/** Whether an item ends with the bracket of a call. */
	boolean isCall(Item item) {
		return source.is(item.last(), ")");
	}

	/** Whether the last item is a call without arguments. */
	boolean endsWithBareCall() {
		return source.is(series.last() - 1, "(");
	}

	/** {@code gate -> gate.open()} */
	boolean beginsAtParameter() {
		int head = series.first();
		return source.is(head - 1, "->") && source.is(head - 2, source.text(head));
	}

	boolean areTypeArguments() {
		return source.is(series.first() - 1, "<");
	}

	/** Whether they are the arguments of {@code b} in {@code a(x).b(y)}. The series must have brackets. */
	boolean belongToCallOnResult() {
		int name = series.opener() - 1;
		return source.is(name - 1, ".") && source.is(name - 2, ")") && !source.is(name - 3, "(");
	}

	/** The series must have brackets. */
	boolean beginsWithLambda() {
		return source.is(source.pastBrackets(series.opener() + 1) + 1, "->");
	}

	/** A condition and its two branches. Once a formatter must wrap these, it gives each a line. */
	boolean isLoneConditional() {
		return series.sort() == Series.Sort.LADDER && series.items().size() == 3;
	}

	/** Whether the row goes on in the middle of an item, as it does when a margin has cut it. */
	boolean runsOver(int row) {
		int end = source
				.lastCodeOnLine(Math.min(source.afterAnnotations(lastOfRow(row).first()), lastOfRow(row).last()));
		return end < lastOfRow(row).last() && !source.isOpener(end) && !source.is(end, "->")
				&& !source.is(source.nextCode(end), "{");
	}

	boolean isCut() {
		return IntStream.range(0, rows()).anyMatch(this::runsOver);
	}

	boolean breaksAfterOpener() {
		return series.opener() >= 0 && source.line(series.first()) > source.line(series.opener());
	}

	boolean breaksBeforeCloser() {
		return series.opener() >= 0 && source.startsLine(source.partner(series.opener()));
	}

	/** The bracket is below its opener, its statement or the last row, or between the statement and the items. */
	boolean hasOwnCloser() {
		if (!breaksBeforeCloser()) {
			return false;
		}
		int opener = series.opener();
		int closer = source.column(source.partner(opener));
		boolean between = source.endsLine(opener) && closer > source.indent(opener)
				&& closer < source.indent(source.nextCode(opener));
		return between || closer == source.indent(opener) || closer == source.column(opener)
				|| closer == source.indent(source.partner(opener) - 1);
	}

	boolean isFramed() {
		return breaksAfterOpener() && breaksBeforeCloser();
	}

	/** One item a line, hanging at a depth that is not the file's usual one. */
	boolean isOwnColumn() {
		return isOnePerLineFrom(0) && hangsFromFirstItem() && hasOwnDepth();
	}

	/** Whether the later rows stand right below a first item that does not begin its line. */
	boolean hangsFromFirstItem() {
		int column = source.column(series.first());
		return rows() > 1 && !source.startsLine(series.first())
				&& IntStream.range(1, rows()).map(row -> firstOfRow(row).first())
						.allMatch(token -> source.column(token) == column || source.indent(token) == column);
	}

	/** Whether the rows stand at another depth than the one that the file gives to wrapped lines. */
	boolean hasOwnDepth() {
		int first = series.opener() >= 0 ? series.opener() : series.first();
		int depth = source.indent(firstOfRow(rows() - 1).first()) - source.indent(first);
		return depth % page.habits().continuation() != 0 || depth % page.habits().unit() != 0;
	}

	/** Whether there are enough later rows to show a column, and no two of them do. Rows that nest need not. */
	boolean isScattered() {
		return rows() > SureSigns.FEWEST_ROWS && !series.sort().mayNest() && IntStream.range(1, rows())
				.map(row -> source.indent(firstOfRow(row).first())).distinct().count() == rows() - 1;
	}

	/** Whether remarks stand between the rows. A bare comment that only forces its break says nothing. */
	boolean hasRemarks() {
		for (int row = 1; row < rows(); row++) {
			for (int token = lastOfRow(row - 1).last(); token < firstOfRow(row).first(); token++) {
				if (source.isComment(token) && !source.is(token, "//") && !source.startsWith(token, "//$")) {
					return true;
				}
			}
		}
		return false;
	}
}
