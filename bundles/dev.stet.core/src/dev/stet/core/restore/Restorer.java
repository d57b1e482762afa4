package dev.stet.core.restore;

import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.eclipse.jface.text.IRegion;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.check.SmallEdits;
import dev.stet.core.engine.check.TokenCheck;
import dev.stet.core.engine.find.Findings;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.salvage.Blanking;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.Restoration;
import dev.stet.core.text.TextLines;

/**
 * Restores the layouts of an earlier text in the present one. It changes white space only, and leaves what the author
 * has changed. Half-typed code is fine. Other failures are a {@link Refusal}.
 */
public record Restorer(Engine engine, String earlier) {

	/** Which layouts come back. Each takes in those before it. */
	private enum Reach {
		ROWS, FLATTENED, EDITED
	}

	private static final int MOST_ROUNDS = 3;

	/** Lines up the rows that edits have put out of line, in the layouts at the request's selection. */
	public Restoration lineUp(Request request) {
		return hasSameWords(request.text()) ? Restoration.NONE : restore(request, Reach.ROWS);
	}

	/** The same, and gives a layout or comment that the stock formatter has flattened its earlier shape. */
	public Restoration restore(Request request) {
		return inRounds(request, Reach.FLATTENED);
	}

	/** The same, even if tokens of the layout were edited, or rows were added or removed. */
	public Restoration restoreEdited(Request request) {
		return inRounds(request, Reach.EDITED);
	}

	private Restoration inRounds(Request request, Reach reach) {
		Restoration first = restore(request, reach);
		List<Edit> edits = first.edits();
		// One layout can rest on another, and come back only once that is there.
		for (int round = 1; round < MOST_ROUNDS && !edits.isEmpty(); round++) {
			List<Edit> further = restore(request.after(edits), reach).edits();
			if (further.isEmpty()) {
				break;
			}
			edits = SmallEdits.inTurn(request.text(), edits, further);
		}
		return edits.isEmpty() ? Restoration.NONE : new Restoration(edits, first.layouts());
	}

	/**
	 * Lines up what a refactoring or another tool has left. Nobody chose the white space of such an edit, so a layout
	 * that went into or out of a block also follows its first line, and an added item gets a line of its own.
	 */
	public List<Edit> afterTool(Request request) {
		if (hasSameWords(request.text())) {
			return List.of();
		}
		return compare(request, comparison -> {
			Comparison indented = comparison.after(Reindenting.inOtherBlocks(comparison));
			Comparison broken = indented.after(OneALine.edits(indented,
					() -> findings(engine, request.forAllOf(indented.present().text())), request.lineSeparator()));
			return checked(comparison.present(), lineUp(broken, region -> true, request, region -> { }));
		}).orElse(List.of());
	}

	/** @param indented whether the tool has also corrected the indentation of each line */
	public List<Edit> afterTool(Request request, boolean indented) {
		List<Edit> first = indented ? undoIndenting(request) : List.of();
		return SmallEdits.inTurn(request.text(), first, afterTool(request.after(first)));
	}

	/** Takes all changes of indentation in layouts for a tool's work. A layout follows its first line. */
	public List<Edit> undoIndenting(Request request) {
		return compare(request,
				comparison -> checked(comparison.present(), Edit.apply(request.text(), Reindenting.edits(comparison))))
				.orElse(List.of());
	}

	/**
	 * The same for some lines that a tool has moved or copied, and indented. They are judged in their old place, where
	 * it is known which layouts they belong to.
	 *
	 * @param first    the first of them in the earlier text, counted from 0
	 * @param distance how many lines further down they are now
	 */
	public List<Edit> undoIndenting(Request request, int first, int last, int distance) {
		TextLines old = new TextLines(earlier);
		TextLines now = new TextLines(request.text());
		List<Integer> lines = IntStream.rangeClosed(first, last).boxed().toList();
		String indented = Edit.apply(earlier,
				lines.stream().map(line -> old.indent(line, now.indentation(line + distance))).toList());
		TextLines wanted = new TextLines(Edit.apply(indented, undoIndenting(request.forAllOf(indented))));
		return lines.stream().filter(line -> !wanted.indentation(line).equals(now.indentation(line + distance)))
				.map(line -> now.indent(line + distance, wanted.indentation(line))).toList();
	}

	/** Then the text was at most formatted. */
	private boolean hasSameWords(String text) {
		int tabWidth = engine.finder().profile().tabWidth();
		return earlier.equals(text) || Atoms.areSame(new Source(earlier, tabWidth), new Source(text, tabWidth));
	}

	private Restoration restore(Request request, Reach reach) {
		boolean unflattens = reach != Reach.ROWS;
		return compare(request, comparison -> {
			Map<Region, Boolean> flattened = new IdentityHashMap<>();
			// The tokens that are left of an edited layout may lie far apart.
			Map<Region, IntSummaryStatistics> rewritten = new IdentityHashMap<>();
			List<Edit> shapes = !unflattens ? List.of()
					: Unflattening.edits(comparison, reach == Reach.EDITED,
							text -> byStock(comparison, request.forAllOf(text)), trial -> {
								flattened.put(trial.region(), true);
								if (reach == Reach.EDITED) {
									rewritten.computeIfAbsent(trial.region(), unused -> new IntSummaryStatistics())
											.combine(trial.lines(comparison.present()));
								}
							});
			String text = lineUp(comparison.after(shapes), selected(comparison, request), request,
					region -> flattened.putIfAbsent(region, false));
			List<Edit> all = checked(comparison.present(), text);
			List<Edit> edits = unflattens ? checked(comparison.present(), Lasting.partOf(text, engine, request)) : all;
			return new Restoration(edits, broken(flattened, linesOf(edits, comparison.present()),
					region -> rewritten.computeIfAbsent(region, comparison::presentLines)));
		}).orElse(Restoration.NONE);
	}

	private static List<Restoration.Broken> broken(Map<Region, Boolean> flattened, BitSet edited,
			Function<Region, IntSummaryStatistics> lines) {
		return flattened.entrySet().stream().filter(one -> hasLineIn(edited, lines.apply(one.getKey())))
				.map(one -> new Restoration.Broken(lines.apply(one.getKey()).getMin() + 1,
						lines.apply(one.getKey()).getMax() + 1, one.getKey().rule(), one.getValue()))
				.distinct()
				.sorted(Comparator.comparingInt(Restoration.Broken::line).thenComparing(Restoration.Broken::rule))
				.toList();
	}

	private static BitSet linesOf(List<Edit> edits, Source present) {
		BitSet lines = new BitSet();
		edits.forEach(edit -> lines.set(present.lineAt(edit.start()), present.lineAt(edit.end()) + 1));
		return lines;
	}

	/** A new row is next to its layout, so the lines before and after it count too. */
	private static boolean hasLineIn(BitSet lines, IntSummaryStatistics span) {
		return span.getCount() > 0 && !lines.get(Math.max(0, span.getMin() - 1), span.getMax() + 2).isEmpty();
	}

	private String lineUp(Comparison comparison, Predicate<Region> wanted, Request request, Consumer<Region> changed) {
		Source present = comparison.present();
		// Most edits leave all in line, and need no second parse.
		if (LiningUp.edits(comparison, wanted, new BitSet(), region -> { }).isEmpty()) {
			return present.text();
		}
		Engine markers = new Engine(engine.finder().with(engine.finder().rules().only(RuleId::isMarked)),
				engine.stock(), engine.shortCuts());
		Optional<Findings> found = findings(markers, request.forAllOf(present.text()));
		if (found.isEmpty()) {
			// Nobody can tell which code is marked.
			return present.text();
		}
		// Blanking keeps the offsets, but not the numbers of the tokens.
		BitSet marked = new BitSet();
		found.get().regions().stream().filter(region -> region.isMarked())
				.forEach(region -> marked.set(present.at(region.start()), present.at(region.end() - 1) + 1));
		return Edit.apply(present.text(), LiningUp.edits(comparison, wanted, marked, changed));
	}

	private static Predicate<Region> selected(Comparison comparison, Request request) {
		if (request.isWhole()) {
			return region -> true;
		}
		Source present = comparison.present();
		BitSet lines = new BitSet();
		for (IRegion region : request.selection().regions()) {
			lines.set(present.lineAt(region.getOffset()), present.lineAt(region.getOffset() + region.getLength()) + 1);
		}
		Map<Region, Boolean> known = new IdentityHashMap<>();
		return region -> known.computeIfAbsent(region, unused -> hasLineIn(lines, comparison.presentLines(region)));
	}

	private String byStock(Comparison comparison, Request request) {
		try {
			return Edit.apply(request.text(), engine.stock().format(comparison.findings().profile(), request));
		} catch (Refusal failure) {
			// Then it has flattened nothing here.
			return "";
		}
	}

	private <T> Optional<T> compare(Request request, Function<Comparison, T> work) {
		String old = earlier.replaceAll("\r\n?|\n", request.lineSeparator());
		if (old.equals(request.text())) {
			return Optional.empty();
		}
		return findings(engine, request.forAllOf(old))
				.map(found -> engine.scan(request, present -> work.apply(Comparison.of(found, present))));
	}

	/** Empty for a text that is too broken to show its layouts. */
	private static Optional<Findings> findings(Engine engine, Request request) {
		try {
			return Blanking.withIntactCode(engine, request,
					intact -> engine.withFindings(intact, findings -> findings));
		} catch (Refusal refusal) {
			if (!refusal.isSyntaxError()) {
				throw refusal;
			}
			return Optional.empty();
		}
	}

	private static List<Edit> checked(Source present, String text) {
		if (text.equals(present.text())) {
			return List.of();
		}
		Tokens result = new Tokens(text);
		TokenCheck.verify(present, result);
		return SmallEdits.between(present, result, List.of());
	}
}
