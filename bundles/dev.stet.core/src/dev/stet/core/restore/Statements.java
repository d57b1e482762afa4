package dev.stet.core.restore;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

import dev.stet.core.source.Source;
import dev.stet.core.text.Sequences.Span;

/** A text's statements and members, as spans of atoms. A comment between two of them is a span of its own. */
final class Statements {
	private final Atoms atoms;
	private final Source source;
	/** For each block by its opening brace, the ends of its statements by their starts. */
	private final Map<Integer, NavigableMap<Integer, Integer>> blocks = new HashMap<>();

	Statements(Atoms atoms) {
		this.atoms = atoms;
		source = atoms.source();
	}

	/** The token that opens the innermost braces round an atom, or -1. */
	int blockOf(int atom) {
		int token = atoms.first(atom);
		int opener = source.enclosing(source.partner(token) >= 0 ? Math.min(token, source.partner(token)) : token);
		while (opener >= 0 && !source.is(opener, "{")) {
			opener = source.enclosing(opener);
		}
		return opener;
	}

	/** The statement of the innermost block that holds an atom. */
	Span at(int atom) {
		NavigableMap<Integer, Integer> ends = blocks.computeIfAbsent(blockOf(atom), this::split);
		Map.Entry<Integer, Integer> found = ends.floorEntry(atom);
		return found == null ? new Span(atom, atom + 1) : new Span(found.getKey(), found.getValue());
	}

	/** The same, so many blocks further out. */
	Span at(int atom, int blocksOut) {
		int outer = atom;
		for (int step = 0; step < blocksOut && blockOf(outer) >= 0; step++) {
			outer = atoms.of(blockOf(outer));
		}
		return at(outer);
	}

	/** The statements of one block that hold two atoms, and those between them. */
	Span from(int first, int last) {
		Span one = at(first, Math.max(0, depthOf(first) - depthOf(last)));
		Span other = at(last, Math.max(0, depthOf(last) - depthOf(first)));
		while (blockOf(one.start()) != blockOf(other.start())) {
			one = at(one.start(), 1);
			other = at(other.start(), 1);
		}
		return new Span(one.start(), other.end());
	}

	int depthOf(int atom) {
		int depth = 0;
		for (int block = blockOf(atom); block >= 0; block = blockOf(atoms.of(block))) {
			depth++;
		}
		return depth;
	}

	private NavigableMap<Integer, Integer> split(int opener) {
		NavigableMap<Integer, Integer> ends = new TreeMap<>();
		int start = opener < 0 ? 0 : atoms.of(opener) + 1;
		int end = opener < 0 || source.partner(opener) < 0 ? atoms.count() : atoms.of(source.partner(opener));
		for (int node : atoms.nodes(new Span(start, end))) {
			int next = atoms.pastBrackets(node) + 1;
			if (next == end || endsStatement(atoms.first(start), atoms.first(node))) {
				ends.put(start, next);
				start = next;
			}
		}
		return ends;
	}

	private boolean endsStatement(int first, int token) {
		if (source.is(token, "{")) {
			return !source.isAny(source.nextCode(source.pastBrackets(token)), ";", ",", ".");
		}
		boolean endsLabel = source.is(token, ":") && source.isCaseLabel(first);
		return source.is(token, ";") || endsLabel || token == first && source.isComment(token);
	}
}
