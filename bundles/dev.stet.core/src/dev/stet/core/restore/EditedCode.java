package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Part;
import dev.stet.core.settings.RuleId;
import dev.stet.core.text.Sequences.Span;

/** Proposes the earlier shape for layouts whose tokens were edited, and for new rows beside them. */
final class EditedCode {
	/**
	 * Some statements of the earlier text.
	 *
	 * @param kept the atoms whose gaps its pieces keep
	 */
	private record Layout(Piece piece, Span span, BitSet kept) {
	}

	/** With fewer of its words left, a statement was written anew. */
	private static final double LEAST_SHARE = 0.5;
	private static final double LEAST_SHARE_IN_DOUBT = 0.8;
	private static final int MOST_VOTES = 200;

	private final Comparison comparison;
	private final Counterparts counterparts;
	private final Atoms earlier;
	private final Atoms present;
	private final Statements oldStatements;
	private final Statements statements;
	private final IntPredicate wouldBeFlattened;

	/** The earlier atoms that begin a row of a block. */
	private final BitSet rows = new BitSet();

	/** The first atoms of the present statements that have a layout. */
	private final BitSet taken = new BitSet();
	private final Collection<Layout> layouts;
	private final List<Trial> trials = new ArrayList<>();

	/** @param wouldBeFlattened whether the stock formatter changes the gap before an earlier atom */
	EditedCode(Comparison comparison, IntPredicate wouldBeFlattened) {
		this.comparison = comparison;
		this.wouldBeFlattened = wouldBeFlattened;
		counterparts = comparison.counterparts();
		earlier = counterparts.earlier();
		present = counterparts.present();
		oldStatements = new Statements(earlier);
		statements = new Statements(present);
		comparison.findings().regions().stream().flatMap(region -> region.parts().stream())
				.filter(Part.RowStart.class::isInstance).map(Part.RowStart.class::cast)
				.forEach(row -> rows.set(earlier.of(row.token())));
		layouts = findLayouts();
	}

	List<Trial> trials() {
		Map<Layout, Span> found = new LinkedHashMap<>();
		for (Layout layout : layouts) {
			counterpartOf(layout.span()).filter(now -> !taken.get(now.start())).ifPresent(now -> {
				taken.set(now.start());
				found.put(layout, now);
			});
		}
		found.forEach((layout, now) -> {
			if (!isUnchanged(layout.span(), now) && isStillItself(layout, now) && !mayBeRewrapped(layout)) {
				propose(layout, now);
			}
			// New code beside a layout that is whole was not flattened with it.
			if (isOneLine(layout) && !isOneLine(present, now)) {
				proposeNewRows(layout, now, -1);
				proposeNewRows(layout, now, 1);
			}
			proposeBreakBefore(layout, now);
		});
		return trials;
	}

	private Collection<Layout> findLayouts() {
		Map<Span, Layout> bySpan = new LinkedHashMap<>();
		for (Piece piece : comparison.pieces()) {
			if (piece.first() < piece.last() && !piece.region().keeps(RuleId.Keeps.COMMENTS)) {
				Span span = oldStatements.from(earlier.of(piece.first()), earlier.of(piece.last()));
				BitSet kept = bySpan.computeIfAbsent(span, unused -> new Layout(piece, span, new BitSet())).kept();
				kept.set(earlier.of(piece.first()), kept.get(earlier.of(piece.first()))
						|| rows.get(earlier.of(piece.first())) && earlier.of(piece.first()) > span.start());
				for (int token = piece.first(); token < piece.last();) {
					token = piece.next(comparison.findings().syntax(), token);
					kept.set(earlier.of(token));
				}
			}
		}
		return bySpan.values();
	}

	/** From the first of its statements that is left to the last. */
	private Optional<Span> counterpartOf(Span old) {
		List<Span> left = new ArrayList<>();
		for (int atom = old.start(); atom < old.end(); atom = oldStatements.at(atom).end()) {
			votedFor(oldStatements.at(atom)).ifPresent(left::add);
		}
		if (left.isEmpty()) {
			return Optional.empty();
		}
		Span first = left.get(0);
		Span last = left.get(left.size() - 1);
		boolean isOneStretch = first.start() <= last.start()
				&& statements.blockOf(first.start()) == statements.blockOf(last.start());
		return isOneStretch ? Optional.of(new Span(first.start(), last.end())) : Optional.empty();
	}

	/** The present statement that has most of the words of an earlier one. */
	private Optional<Span> votedFor(Span old) {
		int depth = oldStatements.depthOf(old.start());
		Map<Span, Integer> votes = new LinkedHashMap<>();
		IntStream.range(old.start(), old.end()).filter(atom -> earlier.isWord(atom) || atom == old.start())
				.filter(atom -> counterparts.presentAtom(atom) >= 0).limit(MOST_VOTES)
				.forEach(atom -> votes.merge(
						statements.at(counterparts.presentAtom(atom), oldStatements.depthOf(atom) - depth), 1,
						Integer::sum));
		return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
	}

	/**
	 * A save without Stet flattens all layouts of a file. Where others are whole, the author has more likely wrapped
	 * the edited statement anew. That is no loss, unless a sure sign made it a layout.
	 */
	private boolean mayBeRewrapped(Layout layout) {
		return isDoubtful(layout) && layouts.stream()
				.anyMatch(other -> other.kept().stream().allMatch(atom -> counterparts.keeps(atom, Atoms::gap))
						&& other.kept().stream().anyMatch(wouldBeFlattened));
	}

	private static boolean isDoubtful(Layout layout) {
		return layout.piece().region().keeps(RuleId.Keeps.STATEMENTS) && !layout.piece().region().verdict().isSure();
	}

	private boolean isUnchanged(Span old, Span now) {
		return Arrays.equals(earlier.keys(), old.start(), old.end(), present.keys(), now.start(), now.end());
	}

	/** Whether it has the same brackets and signs, or enough of the same words. */
	private boolean isStillItself(Layout layout, Span now) {
		if (present.shapes(now).equals(earlier.shapes(layout.span()))) {
			return true;
		}
		Map<Integer, Integer> unused = new HashMap<>();
		int[] words = IntStream.range(now.start(), now.end()).filter(present::isWord).toArray();
		IntStream.of(words).forEach(atom -> unused.merge(present.keys()[atom], 1, Integer::sum));
		int[] oldWords = layout.kept().stream().filter(earlier::isWord).toArray();
		long common = IntStream.of(oldWords).filter(atom -> unused.merge(earlier.keys()[atom], -1, Integer::sum) >= 0)
				.count();
		return isDoubtful(layout) ? common >= LEAST_SHARE_IN_DOUBT * oldWords.length
				: common >= LEAST_SHARE * Math.min(words.length, oldWords.length);
	}

	private boolean propose(Layout layout, Span now) {
		Piece whole = new Piece(layout.piece().region(), earlier.first(layout.span().start()),
				earlier.last(layout.span().end() - 1), layout.piece().fixed());
		Reshaping reshaping = new Reshaping(comparison, new Likeness(counterparts, layout.kept(), layout.span(), now),
				layout.kept(), comparison.mover(whole, comparison.indentationAt(now.start())));
		Trial trial = new Trial(whole.region());
		reshaping.write(trial);
		// A one-liner that has got more statements, or has become too long, is none any more.
		boolean isOutgrown = isOneLine(layout) && (!present.skeleton(now).equals(earlier.skeleton(layout.span()))
				|| reshaping.widest() > comparison.findings().profile().margin());
		// What is left of several rows is an ordinary wrapped line.
		long oldBreaks = layout.kept().stream().filter(atom -> earlier.source().startsLine(earlier.first(atom)))
				.count();
		boolean isShrunk = reshaping.breaks() < Math.min(2, oldBreaks);
		boolean isProposed = !isOutgrown && !isShrunk && !trial.isDone(present.source().text())
				&& layout.kept().stream().anyMatch(wouldBeFlattened);
		return isProposed && trials.add(trial);
	}

	private boolean isOneLine(Layout layout) {
		return isOneLine(earlier, layout.span());
	}

	private static boolean isOneLine(Atoms atoms, Span span) {
		return atoms.source().onOneLine(atoms.first(span.start()), atoms.last(span.end() - 1));
	}

	/** New statements above or below a one-liner become one-liners too, if they are built like it. */
	private void proposeNewRows(Layout layout, Span neighbour, int direction) {
		Span row = neighbour;
		for (int atom = beside(row, direction); atom >= 0; atom = beside(row, direction)) {
			row = statements.at(atom);
			if (taken.get(row.start()) || !isNew(row) || !propose(layout, row)) {
				return;
			}
			taken.set(row.start());
			// The stock formatter has put a blank line between them.
			int model = rows.get(layout.span().start()) ? layout.span().start() : layout.span().end();
			if (rows.get(model)) {
				proposeBreak(layout, direction > 0 ? row.start() : row.end(), model);
			}
		}
	}

	/** The atom next to a statement in its block, or -1. */
	private int beside(Span row, int direction) {
		int atom = direction > 0 ? row.end() : row.start() - 1;
		return atom >= 0 && atom < present.count() && statements.blockOf(atom) == statements.blockOf(row.start()) ? atom
				: -1;
	}

	private boolean isNew(Span row) {
		int[] words = IntStream.range(row.start(), row.end()).filter(present::isWord).toArray();
		return IntStream.of(words).filter(atom -> counterparts.earlierOf(present.first(atom)) >= 0).count()
				* 2 < words.length;
	}

	/** A row of a block follows the row above it, even if that is another one now. */
	private void proposeBreakBefore(Layout layout, Span now) {
		int above = beside(now, -1);
		if (rows.get(layout.span().start()) && above >= 0 && taken.get(statements.at(above).start())) {
			proposeBreak(layout, now.start(), layout.span().start());
		}
	}

	private void proposeBreak(Layout layout, int atom, int model) {
		String gap = comparison.movedGap(model, unused -> comparison.indentationAt(atom));
		if (!gap.equals(present.gap(atom)) && wouldBeFlattened.test(model)) {
			Trial trial = new Trial(layout.piece().region());
			trial.setGap(present, atom, gap);
			trials.add(trial);
		}
	}
}
