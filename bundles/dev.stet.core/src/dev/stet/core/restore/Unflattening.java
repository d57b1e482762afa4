package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.rules.columns.Row;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/**
 * Gives layouts their earlier shape back where the stock formatter has taken it. To tell that from an author's work,
 * the earlier shape is put in on trial: the stock formatter must make the present text of it.
 */
final class Unflattening {
	/** Its second run sometimes differs from its first, and a file may have been saved twice. */
	private static final int STOCK_RUNS = 2;

	private final Comparison comparison;
	private final Counterparts counterparts;
	private final Atoms earlier;
	private final Atoms present;
	private final UnaryOperator<String> stock;
	private @Nullable Counterparts earlierByStock;

	private Unflattening(Comparison comparison, UnaryOperator<String> stock) {
		this.stock = stock;
		this.comparison = comparison;
		counterparts = comparison.counterparts();
		earlier = counterparts.earlier();
		present = counterparts.present();
	}

	/**
	 * @param edited   whether layouts come back whose tokens have changed
	 * @param restored gets the trials that have passed
	 */
	static List<Edit> edits(Comparison comparison, boolean edited, UnaryOperator<String> stock,
			Consumer<Trial> restored) {
		Unflattening work = new Unflattening(comparison, stock);
		List<Trial> trials = work.trials();
		if (edited) {
			trials.addAll(0, work.trialsInFirstColumn());
			trials.addAll(new EditedCode(comparison, atom -> work.wouldChange(atom, Atoms::gap)).trials());
			trials.addAll(new EditedComments(comparison).trials(atom -> work.wouldChange(atom, Atoms::text)));
		}
		trials.removeIf(trial -> trial.edits().stream()
				.allMatch(edit -> edit.isDoneIn(comparison.present().text()) || work.breaksColumn(trial, edit)));
		Set<Trial> passed = Collections.newSetFromMap(new IdentityHashMap<>());
		String text = Edit.apply(comparison.present().text(), merge(trials));
		for (int run = 0; run < STOCK_RUNS && passed.size() < trials.size(); run++) {
			text = stock.apply(text);
			Counterparts byStock = work.beside(comparison.present(), text);
			trials.stream().filter(trial -> trial.agrees(byStock)).forEach(passed::add);
		}
		trials.removeIf(trial -> !passed.contains(trial));
		trials.forEach(restored);
		return merge(trials);
	}

	private Counterparts beside(Source source, String text) {
		return new Counterparts(source, new Source(text, comparison.indenter().tabWidth()));
	}

	/** Code that stood as the stock formatter writes it had no layout to lose. */
	private boolean wouldChange(int oldAtom, BiFunction<Atoms, Integer, String> part) {
		Counterparts byStock = earlierByStock;
		if (byStock == null) {
			byStock = beside(comparison.earlier(), stock.apply(comparison.earlier().text()));
			earlierByStock = byStock;
		}
		return !byStock.keeps(oldAtom, part);
	}

	/** Where two have an edit for one place, that of the outer one counts. */
	private static List<Edit> merge(List<Trial> trials) {
		Set<Edit> edits = new TreeSet<>(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
		trials.forEach(trial -> edits.addAll(trial.edits()));
		return List.copyOf(edits);
	}

	private List<Trial> trials() {
		List<Trial> trials = new ArrayList<>();
		BitSet inside = new BitSet();
		for (Piece piece : comparison.pieces()) {
			trialOf(piece).ifPresent(trials::add);
			for (int token = piece.first(); token < piece.last();) {
				token = piece.next(comparison.findings().syntax(), token);
				inside.set(token);
			}
		}
		for (Region region : comparison.findings().regions()) {
			for (Part part : region.parts()) {
				if (part instanceof Part.RowStart row && !inside.get(row.token())
						&& followsAsBefore(earlier.of(row.token()))) {
					trials.add(trialOfBreak(region, earlier.of(row.token())));
				}
			}
		}
		return trials;
	}

	/** The widest row of a column needs no padding, so it looks flattened once the others have become shorter. */
	private boolean breaksColumn(Trial trial, Edit edit) {
		Source source = comparison.present();
		int cell = source.at(edit.end());
		boolean pads = edit.text().chars().allMatch(c -> Lines.isBlank((char) c)) && !source.startsLine(cell);
		if (!pads || !trial.region().keeps(Keeps.BLOCKS)) {
			return false;
		}
		for (int direction : new int[] { -1, 1 }) {
			int other = cellBeside(cell, direction);
			while (other >= 0 && !source.isPadded(other)) {
				other = cellBeside(other, direction);
			}
			if (other >= 0) {
				return true;
			}
		}
		return false;
	}

	/** The token in the same place and column of the row above or below, or -1. */
	private int cellBeside(int cell, int direction) {
		Source source = comparison.present();
		Row row = Row.at(source, cell);
		int next = direction < 0 ? row.first() - 1 : row.last() + 1;
		int other = next < 0 || next >= source.count() ? -1 : Row.at(source, next).tokenIn(row.slotOf(cell));
		return other >= 0 && source.column(other) == source.column(cell) ? other : -1;
	}

	/** The stock formatter indents a banner that belongs in the first column, and may put a blank line below it. */
	private List<Trial> trialsInFirstColumn() {
		List<Trial> trials = new ArrayList<>();
		for (Piece piece : comparison.pieces()) {
			int atom = earlier.of(piece.first());
			boolean isAtEdge = piece.region().keeps(Keeps.COMMENTS) && comparison.earlier().column(piece.first()) == 0;
			if (isAtEdge && followsAsBefore(atom) && !indentationAt(atom).isEmpty()) {
				Trial trial = new Trial(piece.region());
				addGap(trial, atom, UnaryOperator.identity());
				addText(trial, atom, UnaryOperator.identity());
				if (atom + 1 < earlier.count() && followsAsBefore(atom + 1)) {
					addGap(trial, atom + 1, unused -> indentationAt(atom + 1));
				}
				trials.add(trial);
			}
		}
		return trials;
	}

	/** The line breaks between two rows of a block. */
	private Trial trialOfBreak(Region region, int atom) {
		Trial trial = new Trial(region);
		addGap(trial, atom, unused -> indentationAt(atom));
		return trial;
	}

	private String indentationAt(int atom) {
		return comparison.indentationAt(counterparts.presentAtom(atom));
	}

	/** Empty if its tokens have changed. A body that has changed is left out. */
	private Optional<Trial> trialOf(Piece piece) {
		int first = earlier.of(piece.first());
		if (counterparts.presentAtom(first) < 0) {
			return Optional.empty();
		}
		UnaryOperator<String> mover = comparison.mover(piece, indentationAt(first));
		Trial trial = new Trial(piece.region());
		if (piece.fixed() && followsAsBefore(first)) {
			addGap(trial, first, mover);
		}
		addText(trial, first, mover);
		for (int atom = first; atom < earlier.of(piece.last());) {
			int next = earlier.of(piece.next(comparison.findings().syntax(), earlier.last(atom)));
			if (IntStream.rangeClosed(atom + 1, next).allMatch(this::followsAsBefore)) {
				for (int inner = atom + 1; inner <= next; inner++) {
					addGap(trial, inner, mover);
					addText(trial, inner, mover);
				}
			} else if (!areSameBraces(atom, next)) {
				return Optional.empty();
			}
			atom = next;
		}
		return Optional.of(trial);
	}

	private boolean areSameBraces(int opener, int closer) {
		int other = counterparts.presentAtom(closer);
		return closer > opener + 1 && other >= 0 && comparison.present().partner(present.first(other)) == present
				.first(counterparts.presentAtom(opener));
	}

	private boolean followsAsBefore(int atom) {
		return atom > 0 && counterparts.presentAtom(atom - 1) >= 0
				&& counterparts.presentAtom(atom) == counterparts.presentAtom(atom - 1) + 1;
	}

	private void addGap(Trial trial, int atom, UnaryOperator<String> mover) {
		trial.setGap(present, counterparts.presentAtom(atom), comparison.movedGap(atom, mover));
	}

	private void addText(Trial trial, int atom, UnaryOperator<String> mover) {
		if (earlier.hasOwnLayout(atom)) {
			trial.setText(present, counterparts.presentAtom(atom), comparison.movedText(atom, mover));
		}
	}
}
