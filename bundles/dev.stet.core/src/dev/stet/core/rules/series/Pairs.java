package dev.stet.core.rules.series;

import java.util.Locale;

import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Series.Sort;
import dev.stet.core.source.Source;

/** Recognises keys and values that stand a pair to a row, where a long pair may take two rows. */
final class Pairs {
	private static final int FEWEST_PAIRS = 3;

	private Pairs() {
	}

	/** Whether the rows are such pairs, all of them or those after a first row of other arguments. */
	static boolean fill(Source source, Wrapping list) {
		return list.sort() == Sort.LIST && list.rows() > FEWEST_PAIRS
				&& (arePairsFrom(source, list, 0) || arePairsFrom(source, list, 1));
	}

	private static boolean arePairsFrom(Source source, Wrapping list, int firstRow) {
		String key = sortOf(source, list.firstOfRow(firstRow));
		int whole = 0;
		int split = 0;
		for (int row = firstRow; row < list.rows(); row++) {
			boolean isSplit = list.rowSize(row) == 1 && row + 1 < list.rows() && list.rowSize(row + 1) == 1;
			if (!isSplit && list.rowSize(row) != 2 || !sortOf(source, list.firstOfRow(row)).equals(key)) {
				return false;
			}
			row += isSplit ? 1 : 0;
			split += isSplit ? 1 : 0;
			whole += !isSplit && !sortOf(source, list.lastOfRow(row)).equals(key) ? 1 : 0;
		}
		return whole > 0 && whole + split >= FEWEST_PAIRS;
	}

	/** A key is a literal of one kind, a constant, or something that begins with one name. */
	private static String sortOf(Source source, Item item) {
		String last = source.text(item.last());
		if (source.isWord(item.last()) && last.equals(last.toUpperCase(Locale.ROOT))) {
			return "a constant";
		}
		return source.isWord(item.first()) ? source.text(item.first()) : source.kind(item.first()).name();
	}
}
