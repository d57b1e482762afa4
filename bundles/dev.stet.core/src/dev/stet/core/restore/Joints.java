package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

import dev.stet.core.source.Source;
import dev.stet.core.text.Sequences.Span;

/**
 * The content of one pair of brackets, cut into items at the places where a layout breaks its lines: after a comma,
 * before a dot, and so on.
 *
 * @param items each as its nodes
 * @param kinds the kind of joint before each item
 */
record Joints(Atoms atoms, List<List<Integer>> items, List<String> kinds) {
	static final String COMMA = "after ,";

	/** How far from its place the model of a new item is looked for. */
	private static final int REACH = 50;

	/** @param cuts says from an atom and the kind of joint before it whether to cut there */
	static Joints of(Atoms atoms, Span span, BiPredicate<Integer, String> cuts) {
		Joints joints = new Joints(atoms, new ArrayList<>(), new ArrayList<>());
		Source source = atoms.source();
		int angles = 0;
		for (int node : atoms.nodes(span)) {
			int token = atoms.first(node);
			String kind = node == span.start() || angles > 0 ? "" : kindBefore(source, token);
			if (node == span.start() || !kind.isEmpty() && cuts.test(node, kind)) {
				joints.items.add(new ArrayList<>());
				joints.kinds.add(kind);
			}
			joints.items.get(joints.items.size() - 1).add(node);
			// The comma in Map<K, V> parts no items.
			boolean opensTypes = source.is(token, "<") && !source.isSpaced(token + 1);
			angles = opensTypes ? angles + 1 : source.is(token, ">") ? Math.max(0, angles - 1) : angles;
		}
		return joints;
	}

	/** A comment stays with the code on its line, or else with the code below it. */
	private static String kindBefore(Source source, int token) {
		boolean trails = source.isComment(token) && !source.startsLine(token);
		if (trails || source.isComment(token - 1) && source.startsLine(token - 1)) {
			return "";
		}
		int before = source.previousCode(token);
		int after = source.nextCode(token - 1);
		String kind = before >= 0 && source.isSymbol(before) ? "after " + source.text(before)
				: after < source.count() ? "before " + source.text(after) : "";
		return kind.replace("||", "&&");
	}

	int count() {
		return items.size();
	}

	int first(int item) {
		return items.get(item).get(0);
	}

	boolean beginsRow(int item) {
		return atoms.source().startsLine(atoms.first(first(item)));
	}

	/** An item's code, without its comma. */
	List<Integer> code(int item) {
		Source source = atoms.source();
		return items.get(item).stream()
				.filter(node -> !source.isComment(atoms.first(node)) && !source.is(atoms.first(node), ",")).toList();
	}

	String content(int item) {
		return code(item).stream().map(atoms::contentOfNode).toList().toString();
	}

	String head(int item) {
		return code(item).stream().limit(2).map(atom -> atoms.keys()[atom]).toList().toString();
	}

	String shape(int item) {
		return code(item).stream().map(atoms::shape).toList().toString();
	}

	/** The items that begin the second and later rows. */
	int[] rows() {
		return IntStream.range(1, count()).filter(this::beginsRow).toArray();
	}

	/** The number of items in each row of a grid; 0 if it is no grid. The first and the last row may be shorter. */
	int gridWidth() {
		int[] rows = rows();
		if (rows.length == 0 || !kinds.stream().skip(1).allMatch(COMMA::equals)) {
			return 0;
		}
		int width = rows.length > 1 ? rows[1] - rows[0] : rows[0];
		boolean isEven = IntStream.range(1, rows.length).allMatch(row -> rows[row] - rows[row - 1] == width);
		return width > 1 && isEven && count() - rows[rows.length - 1] <= width ? width : 0;
	}

	/** The item whose joint is most like that before an item of another text; -1 if none is of its kind. */
	int mostLike(Joints other, int item, int near) {
		List<Integer> alike = IntStream.range(Math.max(1, near - REACH), Math.min(count(), near + REACH))
				.filter(one -> kinds.get(one).equals(other.kinds.get(item))).boxed().toList();
		boolean mostBeginRows = alike.stream().filter(this::beginsRow).count() * 2 >= alike.size();
		List<Object> wanted = other.traits(item);
		return alike.stream().max(Comparator.<Integer>comparingLong(one -> {
			List<Object> traits = traits(one);
			return IntStream.range(0, traits.size()).filter(i -> traits.get(i).equals(wanted.get(i))).count();
		}).thenComparing(one -> beginsRow(one) == mostBeginRows).thenComparingInt(one -> -Math.abs(one - near)))
				.orElse(-1);
	}

	/** What authors go by when they decide whether an item begins a row. */
	private List<Object> traits(int item) {
		Source source = atoms.source();
		int before = source.previousCode(atoms.first(first(item)));
		int word = source.isSymbol(atoms.first(first(item))) ? atoms.first(first(item)) + 1 : atoms.first(first(item));
		int lastWord = before > 0 && source.isSymbol(before) ? before - 1 : Math.max(0, before);
		return List.of(head(item), source.kind(Math.min(word, source.count() - 1)), source.kind(lastWord),
				source.text(lastWord).endsWith("\\n\""));
	}
}
