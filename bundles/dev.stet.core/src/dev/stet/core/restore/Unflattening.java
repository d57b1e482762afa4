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

import dev.stet.core.rules.columns.Row;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/**
 * Gives layouts their earlier shape back where the stock formatter has taken it. To tell that from an author's work,
 * the earlier shape is put in on trial: the stock formatter must make the present text of it.
 */
final class Unflattening {
	/** The edits that bring back one piece, and the present atoms that must be as the stock formatter writes them. */
	private record Trial(Region region, List<Edit> edits, List<Integer> gaps, List<Integer> texts) {
		Trial(Region region) {
			this(region, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
		}
	}

	/** Its second run sometimes differs from its first, and a file may have been saved twice. */
	private static final int STOCK_RUNS = 2;

	private final Comparison comparison;
	private final Counterparts counterparts;
	private final Atoms earlier;
	private final Atoms present;

	private Unflattening(Comparison comparison) {
		this.comparison = comparison;
		counterparts = comparison.counterparts();
		earlier = counterparts.earlier();
		present = counterparts.present();
	}

	/** @param restored gets the regions that the edits bring back */
	static List<Edit> edits(Comparison comparison, UnaryOperator<String> stock, Consumer<Region> restored) {
		Unflattening work = new Unflattening(comparison);
		List<Trial> trials = work.trials();
		Set<Trial> passed = Collections.newSetFromMap(new IdentityHashMap<>());
		String text = Edit.apply(comparison.present().text(), merge(trials));
		for (int run = 0; run < STOCK_RUNS && passed.size() < trials.size(); run++) {
			text = stock.apply(text);
			Counterparts byStock = new Counterparts(comparison.present(),
					new Source(text, comparison.indenter().tabWidth()));
			trials.stream().filter(trial -> agrees(trial, byStock)).forEach(passed::add);
		}
		trials.retainAll(passed);
		trials.forEach(trial -> restored.accept(trial.region()));
		return merge(trials);
	}

	/** Where two have an edit for one place, that of the outer one counts. */
	private static List<Edit> merge(List<Trial> trials) {
		Set<Edit> edits = new TreeSet<>(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
		trials.forEach(trial -> edits.addAll(trial.edits()));
		return List.copyOf(edits);
	}

	private static boolean agrees(Trial trial, Counterparts byStock) {
		return areSame(trial.gaps(), byStock, Atoms::gap) && areSame(trial.texts(), byStock, Atoms::text);
	}

	private static boolean areSame(List<Integer> atoms, Counterparts texts, BiFunction<Atoms, Integer, String> part) {
		return atoms.stream().allMatch(atom -> texts.presentAtom(atom) >= 0
				&& part.apply(texts.earlier(), atom).equals(part.apply(texts.present(), texts.presentAtom(atom))));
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
		trials.removeIf(trial -> trial.edits().stream().allMatch(edit -> isDone(edit) || breaksColumn(trial, edit)));
		return trials;
	}

	private boolean isDone(Edit edit) {
		return edit.growth() == 0 && comparison.present().text().startsWith(edit.text(), edit.start());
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

	/** The line breaks between two rows of a block. */
	private Trial trialOfBreak(Region region, int atom) {
		Trial trial = new Trial(region);
		addGap(trial, atom, unused -> indentationAt(atom));
		return trial;
	}

	private String indentationAt(int atom) {
		Source source = comparison.present();
		return Lines.indentation(source.text(),
				source.start(source.firstOnLine(present.first(counterparts.presentAtom(atom)))));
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
		int other = counterparts.presentAtom(atom);
		String gap = earlier.gap(atom);
		int line = Lines.startOfLine(gap, gap.length());
		trial.gaps().add(other);
		trial.edits().add(new Edit(present.end(other - 1), present.start(other),
				line == 0 ? gap : gap.substring(0, line) + mover.apply(gap.substring(line))));
	}

	private void addText(Trial trial, int atom, UnaryOperator<String> mover) {
		TokenKind kind = comparison.earlier().kind(earlier.first(atom));
		if (kind.isComment() || kind == TokenKind.TEXT_BLOCK) {
			trial.texts().add(counterparts.presentAtom(atom));
			trial.edits().add(comparison.copyText(atom, mover));
		}
	}
}
