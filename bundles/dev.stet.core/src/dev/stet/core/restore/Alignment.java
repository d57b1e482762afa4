package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

import dev.stet.core.rules.columns.Role;
import dev.stet.core.rules.columns.Row;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.source.Source;

/** Proposes columns for rows that are not aligned yet. */
public final class Alignment {
	private static final Set<Role> ANYWHERE = Set.of(Role.ARGUMENT, Role.ARROW, Role.CASE_BODY, Role.COMMENT);
	private static final Set<Role> OUTSIDE_BRACKETS = Set.of(Role.NAME, Role.ASSIGNMENT, Role.BODY);

	private Alignment() {
	}

	/** The columns that the rows between two offsets could share, from left to right. */
	public static List<Part.Column> columns(Source source, int start, int end) {
		Map<Row.Slot, List<Integer>> tokensBySlot = new LinkedHashMap<>();
		int token = source.at(start);
		token = token >= 0 && source.endLine(token) >= source.lineAt(start) ? token : token + 1;
		while (token < source.count() && source.start(source.firstOnLine(token)) < end) {
			Row row = Row.at(source, token);
			row.slots().forEach((slot, member) -> {
				boolean canBePadded = source.isSpaced(member) && !source.isAny(member - 1, "{", "(", "->")
						&& !source.endsLine(member);
				boolean isUsual = ANYWHERE.contains(slot.role())
						|| slot.depth() == 0 && OUTSIDE_BRACKETS.contains(slot.role());
				if (canBePadded && isUsual || slot.role() == Role.COMMENT) {
					tokensBySlot.computeIfAbsent(slot, unused -> new ArrayList<>()).add(member);
				}
			});
			token = row.last() + 1;
		}
		List<List<Integer>> columns = new ArrayList<>(tokensBySlot.values());
		columns.removeIf(tokens -> tokens.size() < 2);
		return inRowOrder(source, columns).stream().map(tokens -> new Part.Column(tokens, true)).toList();
	}

	/**
	 * The lines around an offset that are equally deep and have no blank line between them. A line that opens or closes
	 * a block is none of them.
	 */
	public static IRegion blockAt(String text, int offset) {
		Line first = Line.at(text, offset);
		Line last = first;
		while (first.start() > 0 && areRowsOfOneBlock(first, first.above())) {
			first = first.above();
		}
		while (areRowsOfOneBlock(last, last.below())) {
			last = last.below();
		}
		return new Region(first.start(), last.end() - first.start());
	}

	private static boolean areRowsOfOneBlock(Line one, Line other) {
		return one.indentation().equals(other.indentation()) && Stream.of(one, other).map(Line::words)
				.noneMatch(words -> words.isEmpty() || words.endsWith("{") || words.startsWith("}"));
	}

	/** Rows may lack some columns, so the order is taken from pairs that share a row. */
	private static List<List<Integer>> inRowOrder(Source source, List<List<Integer>> columns) {
		List<List<Integer>> ordered = new ArrayList<>(columns);
		ordered.sort(Comparator.comparingLong(column -> columns
				.stream().filter(
						other -> other.stream()
								.anyMatch(left -> column.stream()
										.anyMatch(right -> left < right && source.onOneLine(left, right))))
				.count()));
		return ordered;
	}
}
