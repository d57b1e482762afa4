package dev.stet.core.engine.check;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Edit;

/**
 * Keeps a selection from changing a line that formatting the whole text would leave. The stock formatter would, since
 * it indents a selected line by the lines above it as they stand.
 */
public final class Restraint {
	private final Source source;
	private final Draft written;
	private final Draft selected;
	private final Draft whole;

	private Restraint(Source source, List<Edit> ofSelection, List<Edit> ofWhole) {
		this.source = source;
		written = new Draft(source, List.of());
		selected = new Draft(source, ofSelection);
		whole = new Draft(source, ofWhole);
	}

	/** The selection's edits, or the whole text's on those lines where they would do that. */
	public static List<Edit> apply(Source source, List<Edit> ofSelection, Supplier<List<Edit>> whole) {
		List<Edit> ofWhole = ofSelection.isEmpty() ? ofSelection : whole.get();
		if (ofWhole.isEmpty()) {
			return ofWhole;
		}
		String text = new Restraint(source, ofSelection, ofWhole).write();
		if (text.equals(Edit.apply(source.text(), ofSelection))) {
			return ofSelection;
		}
		Tokens result = new Tokens(text);
		TokenCheck.verify(source, result);
		return SmallEdits.between(source, result, ofSelection);
	}

	private String write() {
		StringBuilder out = new StringBuilder(spaceAbove(0));
		for (int first = 0; first < source.count();) {
			int next = nextBreak(selected, first);
			out.append(lines(first, next)).append(spaceAbove(next));
			first = next;
		}
		return out.toString();
	}

	private static int nextBreak(Draft draft, int token) {
		int next = token + 1;
		while (!draft.breaksBefore(next)) {
			next++;
		}
		return next;
	}

	private String spaceAbove(int token) {
		String space = written.spaceAbove(token);
		return whole.breaksBefore(token) && whole.spaceAbove(token).equals(space) ? space : selected.spaceAbove(token);
	}

	/** Lines that the selection joins, and those of one comment, are taken or left together. */
	private String lines(int first, int next) {
		String old = written.lines(first, next);
		String proposed = selected.lines(first, next);
		// The stock formatter pushes the unselected part of an indentation to the end of the line above.
		if (proposed.equals(old) || proposed.stripTrailing().equals(old)) {
			return old;
		}
		int from = first;
		while (!whole.breaksBefore(from)) {
			from--;
		}
		int to = nextBreak(whole, next - 1);
		Set<String> endangered = linesOf(old);
		endangered.removeAll(linesOf(proposed));
		if (Collections.disjoint(endangered, linesOf(whole.lines(from, to)))) {
			return proposed;
		}
		return from == first && to == next ? whole.lines(from, to) : old;
	}

	/** A trailing blank is no reason to move a line. */
	private static Set<String> linesOf(String text) {
		return text.lines().map(String::stripTrailing).collect(Collectors.toCollection(HashSet::new));
	}
}
