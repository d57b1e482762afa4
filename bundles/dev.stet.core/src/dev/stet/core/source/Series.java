package dev.stet.core.source;

import java.util.List;

/**
 * Sibling items that a formatter may wrap between. Separators (comma, dot, operator) belong to no item.
 *
 * @param opener the bracket directly round the items, or -1
 */
public record Series(Sort sort, List<Item> items, int opener) {
	/** What the items are. */
	public enum Sort {
		CHAIN, ARRAY, LIST, ATTRIBUTES, CONSTANTS, CONCATENATION, OPERANDS, LADDER, HEADER;

		/** Whether authors indent some of its rows deeper than others, to show a structure. */
		public boolean mayNest() {
			return this != LIST && this != ATTRIBUTES && this != ARRAY;
		}
	}

	/** The first and last token of an item. */
	public record Item(int first, int last) {
	}

	public int first() {
		return items.get(0).first();
	}

	public int last() {
		return items.get(items.size() - 1).last();
	}
}
