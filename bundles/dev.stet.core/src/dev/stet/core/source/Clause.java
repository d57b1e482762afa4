package dev.stet.core.source;

import java.util.ArrayList;
import java.util.List;

/**
 * What is kept or formatted as a whole: a simple statement, a field, an annotation on its own line, or the header of a
 * method, type or block. Multi-line lambda, class and switch bodies inside it are not part of it.
 */
public final class Clause {
	private final int first;
	private final int head;
	private final int last;
	private final List<Integer> breaks = new ArrayList<>();
	private final List<Series> series = new ArrayList<>();

	Clause(int first, int head, int last) {
		this.first = first;
		this.head = head;
		this.last = last;
	}

	public int first() {
		return first;
	}

	/** The token that begins the value, after modifiers, a type, a name and {@code =}; else the first token. */
	public int head() {
		return head;
	}

	public int last() {
		return last;
	}

	/** The tokens that begin its second and later lines, comments too. */
	public List<Integer> breaks() {
		return breaks;
	}

	/** The series in it that span lines, outermost first. */
	public List<Series> series() {
		return series;
	}
}
