package dev.stet.ui.shield;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.request.Edit;
import dev.stet.core.engine.stock.Indenter;
import dev.stet.core.rules.shared.Hanging;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Kind;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Source;

/**
 * Works out the white space that lines up again what stood in columns, or hung from a token, before some words were
 * replaced.
 */
final class Realigning {

	/** Something to put right, once all that stands left of its column is. */
	private record Task(int column, Runnable work) {
	}

	private final Findings findings;
	private final Source source;
	private final Indenter indenter;
	private final BitSet marked;
	/** The replacements and the new gaps, by their offsets. */
	private final NavigableMap<Integer, Edit> edits = new TreeMap<>();
	private final NavigableMap<Integer, Edit> gaps = new TreeMap<>();
	private final List<Task> tasks = new ArrayList<>();

	Realigning(Findings findings, List<Edit> replacements) {
		this.findings = findings;
		source = findings.source();
		indenter = new Indenter(findings.profile());
		marked = findings.tokensOf(region -> region.rule().isMarked());
		replacements.forEach(edit -> edits.put(edit.start(), edit));
	}

	/** Edits of the text as it was, which overlap none of the replacements. */
	List<Edit> edits() {
		for (Region region : findings.regions()) {
			int first = source.firstOnLine(source.at(region.start()));
			int last = source.lastOnLine(source.at(region.end() - 1));
			if (region.isDetectedCode() && !edits.subMap(source.start(first), source.end(last)).isEmpty()) {
				planHanging(first, last);
				planColumns(first, last, region.rule() == RuleId.COLUMNS);
			}
		}
		tasks.sort(Comparator.comparingInt(Task::column));
		tasks.forEach(task -> task.work().run());
		return gaps.values().stream().filter(gap -> !source.text().substring(gap.start(), gap.end()).equals(gap.text()))
				.toList();
	}

	/** A row follows the token that it stands below, or else the row that it is nested in. */
	private void planHanging(int first, int last) {
		Deque<Integer> outer = new ArrayDeque<>(List.of(first));
		Map<Integer, Integer> pivots = new HashMap<>();
		for (int row = source.lastOnLine(first) + 1; row <= last; row = source.lastOnLine(row) + 1) {
			while (outer.size() > 1 && source.column(outer.element()) >= source.column(row)) {
				outer.pop();
			}
			int line = row;
			int pivot = outer.stream()
					.mapToInt(above -> Hanging.pivotOf(source, line, above, source.lastOnLine(above), 0))
					.filter(token -> token >= 0).findFirst().orElse(source.isComment(row) && source.isComment(row - 1)
							&& source.column(row - 1) == source.column(row) ? row - 1 : outer.element());
			if (source.column(pivot) > source.column(first)
					&& (pivots.containsKey(pivot) || !source.startsLine(pivot))) {
				pivots.put(row, pivot);
				tasks.add(new Task(Math.max(source.column(pivot), source.column(row)), () -> follow(line, pivot)));
			}
			outer.push(row);
		}
	}

	private void follow(int row, int pivot) {
		int shift = column(source.start(pivot)) - source.column(pivot);
		String old = Lines.indentation(source.text(), source.start(row));
		setGap(row, source.start(row) - old.length(), shift == 0 ? old : indenter.pad(old, shift));
	}

	private void planColumns(int first, int last, boolean table) {
		Map<String, List<Integer>> byStart = new HashMap<>();
		Map<String, List<Integer>> byEnd = new HashMap<>();
		for (int token = first + 1; token <= last; token++) {
			if (!source.startsLine(token) && source.isSpaced(token)) {
				byStart.computeIfAbsent(source.column(token) + sortOf(token), unused -> new ArrayList<>()).add(token);
				byEnd.computeIfAbsent(source.endColumn(token) + sortOf(token), unused -> new ArrayList<>()).add(token);
			}
		}
		BitSet inColumn = new BitSet();
		for (List<Integer> tokens : byStart.values()) {
			int token = tokens.get(0);
			// In a table, names that are equally long need no padding to line up what follows them.
			boolean usual = table && (source.isComment(token) || source.isAny(token, "=", "->", "{"));
			if (tokens.size() > 1 && (usual || tokens.stream().anyMatch(source::isPadded))) {
				tokens.forEach(inColumn::set);
				tasks.add(new Task(source.column(token), () -> align(tokens, false)));
			}
		}
		for (List<Integer> tokens : byEnd.values()) {
			if (tokens.stream().anyMatch(token -> source.isPadded(token) && !inColumn.get(token))
					&& tokens.size() > 1) {
				tasks.add(new Task(source.endColumn(tokens.get(0)) - 1, () -> align(tokens, true)));
			}
		}
	}

	private String sortOf(int token) {
		Kind kind = source.kind(token);
		return kind.isComment() ? "comment"
				: kind == Kind.SYMBOL && !source.isAny(token, "-", "!", "@")
						|| kind == Kind.OPENER && source.is(token, "{")
								? " " + source.text(token).replaceFirst(".+=", "=")
								: "word";
	}

	/** A tight column stays tight. One with room to spare stays where it is, as long as that lasts. */
	private void align(List<Integer> tokens, boolean byEnd) {
		IntUnaryOperator width = token -> byEnd ? column(source.end(token)) - column(source.start(token)) : 0;
		IntSummaryStatistics now = tokens.stream()
				.mapToInt(token -> column(source.start(token)) + width.applyAsInt(token)).summaryStatistics();
		if (now.getMin() == now.getMax()) {
			return;
		}
		int room = tokens.stream().mapToInt(token -> source.column(token) - source.endColumn(token - 1)).min()
				.orElse(1);
		int least = tokens.stream().mapToInt(token -> column(source.gapStart(token)) + 1 + width.applyAsInt(token))
				.max().orElse(0);
		int old = byEnd ? source.endColumn(tokens.get(0)) : source.column(tokens.get(0));
		int tab = indenter.tabWidth();
		boolean tabbed = !byEnd
				&& tokens.stream().allMatch(token -> source.text().charAt(source.start(token) - 1) == '\t');
		int target = (room > 1 || tabbed) && least <= old ? old
				: tabbed ? (least + tab - 1) / tab * tab : least + room - 1;
		for (int token : tokens) {
			int from = column(source.gapStart(token));
			setGap(token, source.gapStart(token), tabbed ? "\t".repeat(target / tab - from / tab)
					: " ".repeat(target - width.applyAsInt(token) - from));
		}
	}

	private void setGap(int token, int start, String gap) {
		Edit edit = new Edit(start, source.start(token), gap);
		boolean taken = edits.headMap(edit.end(), false).descendingMap().values().stream().limit(1)
				.anyMatch(other -> other.end() > start && !gaps.containsKey(other.start()));
		if (!marked.get(token) && !taken && start < edit.end()) {
			edits.put(start, edit);
			gaps.put(start, edit);
		}
	}

	/** The column of an offset, with the replacements and the gaps so far. */
	private int column(int offset) {
		int position = Lines.startOfLine(source.text(), offset);
		int column = 0;
		for (Edit edit : edits.subMap(position, offset).values()) {
			column = Lines.advance(column, source.text(), position, edit.start(), indenter.tabWidth());
			column = Lines.advance(column, edit.text(), 0, edit.text().length(), indenter.tabWidth());
			position = Math.min(offset, edit.end());
		}
		return Lines.advance(column, source.text(), position, offset, indenter.tabWidth());
	}
}
