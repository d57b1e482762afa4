package dev.stet.core.engine.spacing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.plan.Plan;
import dev.stet.core.engine.run.StockRun;
import dev.stet.core.engine.stock.Indenter;
import dev.stet.core.engine.weave.Sheet;
import dev.stet.core.engine.weave.Sheet.Tie;
import dev.stet.core.rules.columns.Lineup;
import dev.stet.core.rules.columns.PaddedCells;
import dev.stet.core.rules.columns.PaddedCells.Cells;
import dev.stet.core.rules.columns.Row;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Pivots;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** Gives kept rows the profile's spaces. Their columns stay lined up, and rows go on hanging from their tokens. */
public final class Respacing {
	private final Findings findings;
	private final Source source;
	private final ProfileGaps gaps;
	private final Sheet sheet;
	/** The region of each kept line, by its first token. */
	private final NavigableMap<Integer, Region> lines = new TreeMap<>();
	private final Map<Integer, Tie> ties = new HashMap<>();

	private Respacing(Plan plan, ProfileGaps gaps) {
		this.gaps = gaps;
		findings = plan.findings();
		source = plan.source();
		sheet = new Sheet(source, new Indenter(findings.profile()));
	}

	/** @param run one that has changed nothing, so that every row is where it will stay */
	public static List<Edit> edits(StockRun run) {
		ProfileGaps gaps = new ProfileGaps(run.plan(), run.proposed());
		List<Edit> edits = gaps.unusual().isEmpty() ? List.of() : new Respacing(run.plan(), gaps).edits();
		return Stream.concat(edits.stream(), trailingBlanks(run.plan().findings()))
				.filter(edit -> run.request().selection().contains(edit.start(), edit.end()))
				.sorted(Comparator.comparingInt(Edit::start)).toList();
	}

	/** The removal of the blanks at the ends of kept rows. */
	private static Stream<Edit> trailingBlanks(Findings findings) {
		Source source = findings.source();
		BitSet kept = findings.tokensOf(Region::isDetectedCode);
		kept.andNot(findings.tokensOf(region -> region.isMarked() || region.keeps(Keeps.COMMENTS)));
		return kept.stream().filter(token -> source.endsLine(token) && !source.isLineComment(token))
				.mapToObj(token -> new Edit(source.end(token), Lines.skipBlanks(source.text(), source.end(token)), ""))
				.filter(edit -> edit.end() > edit.start());
	}

	private List<Edit> edits() {
		findings.regions().stream().filter(Region::isDetectedCode).forEach(this::read);
		BitSet marked = findings.tokensOf(Region::isMarked);
		ties.keySet().removeIf(marked::get);
		BitSet held = heldByRows();
		IntPredicate movable = token -> gaps.isFree(token) && !held.get(token);
		sheet.tie(ties.values());
		List<Cells> columns = new ArrayList<>(PaddedCells.in(source,
				lines.keySet().stream().map(first -> Row.at(source, first)).toList(), gaps.unusual()::contains));
		Set<Integer> loose = new TreeSet<>(gaps.unusual());
		columns.forEach(column -> column.lineup().tokens().forEach(loose::remove));
		// The rule for columns also knows the rows that are far from their table.
		Lineup.in(findings.pages().get(0)).stream().map(Lineup::tokens).filter(column -> column.size() > 1)
				.flatMap(List::stream).filter(source::isPadded).forEach(loose::remove);
		loose.stream().filter(
				token -> movable.test(token) && !(source.isPadded(token) && PaddedCells.meetsNeighbour(source, token)))
				.forEach(token -> set(token, gaps.wanted(token)));
		columns.sort(Comparator.comparingInt(column -> source.column(column.lineup().tokens().get(0))));
		columns.forEach(column -> lineUp(column, movable));
		return sheet.edits(region -> {
			// Nobody asks which regions have changed.
		});
	}

	private void read(Region region) {
		for (Part part : region.parts()) {
			if (part instanceof Part.Shape shape) {
				for (int token = shape.first(); token <= shape.last(); token = findings.syntax().next(token)) {
					if (token == shape.first() || source.startsLine(token) || findings.syntax().closesBody(token)) {
						lines.put(source.firstOnLine(token), region);
					}
				}
				tieRows(shape, region);
			}
		}
	}

	/** A line that does not hang follows the nearest one above it that is no deeper. */
	private void tieRows(Part.Shape shape, Region region) {
		Map<Integer, Integer> pivots = Pivots.in(findings.pages().get(0), shape.first(), shape.last());
		Deque<Integer> outer = new ArrayDeque<>();
		for (int row = source.lastOnLine(shape.first()) + 1; row <= shape.last()
				&& !pivots.isEmpty(); row = source.lastOnLine(row) + 1) {
			if (source.column(row) == 0) {
				continue;
			}
			while (!outer.isEmpty() && source.column(outer.element()) > source.column(row)) {
				outer.pop();
			}
			int guide = pivots.getOrDefault(row, outer.isEmpty() ? -1 : outer.element());
			if (guide >= 0) {
				ties.put(row, new Tie(row, guide, source.column(row) - source.column(guide), region));
			}
			outer.push(row);
		}
	}

	/** Padding that a row below reaches into, and all that would move a row which is pinned. */
	private BitSet heldByRows() {
		BitSet held = new BitSet();
		for (Tie tie : ties.values()) {
			if (findings.pinned()) {
				held.set(source.firstOnLine(tie.pivot()), tie.pivot() + 1);
			}
			if (!source.startsLine(tie.pivot()) && tie.offset() != 0) {
				int padded = tie.offset() < 0 ? tie.pivot() : tie.pivot() + 1;
				held.set(padded, held.get(padded) || source.isPadded(padded));
			}
		}
		return held;
	}

	/** The column stays where most of its cells are, unless one of them needs more room. */
	private void lineUp(Cells column, IntPredicate movable) {
		List<Integer> cells = column.lineup().tokens();
		IntUnaryOperator width = cell -> column.lineup().rightAligned()
				? sheet.endColumn(Lineup.endOfCell(source, cell)) - sheet.column(cell)
				: 0;
		IntUnaryOperator least = cell -> sheet.endColumn(cell - 1) + Math.min(1, gaps.wanted(cell).length())
				+ width.applyAsInt(cell);
		Map<Integer, Long> votes = cells.stream().collect(Collectors
				.groupingBy(cell -> sheet.column(cell) + width.applyAsInt(cell), TreeMap::new, Collectors.counting()));
		int place = cells.stream().filter(movable::test).mapToInt(least::applyAsInt)
				.reduce(Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey(), Math::max);
		Stream.concat(cells.stream(), column.strays().stream()).filter(movable::test)
				.filter(cell -> least.applyAsInt(cell) <= place && sheet.column(cell) + width.applyAsInt(cell) != place)
				.forEach(cell -> set(cell, padding(cell, place - width.applyAsInt(cell))));
	}

	/** Tabs stay tabs where they can. */
	private String padding(int cell, int column) {
		int tab = findings.profile().tabWidth();
		int from = sheet.endColumn(cell - 1);
		return source.gap(cell).endsWith("\t") && column % tab == 0 && column > from
				? "\t".repeat(column / tab - from / tab)
				: " ".repeat(column - from);
	}

	private void set(int token, String blanks) {
		sheet.setBlanks(token, blanks, lines.floorEntry(token).getValue());
	}
}
