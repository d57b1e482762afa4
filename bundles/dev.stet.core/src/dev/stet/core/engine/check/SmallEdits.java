package dev.stet.core.engine.check;

import java.util.ArrayList;
import java.util.List;

import dev.stet.core.engine.stock.StockFaults;
import dev.stet.core.source.TokenKind;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Edit;

/**
 * The edits between two texts with the same code tokens: one for each gap that differs, so that positions stay put.
 * Where the stock formatter's own edits do the job it uses those, since JDT's save actions rely on their shape.
 */
public final class SmallEdits {
	private final String before;
	private final String after;
	private final List<Edit> stock;
	private final List<Edit> edits = new ArrayList<>();
	private int nextStock;

	private SmallEdits(String before, String after, List<Edit> stock) {
		this.before = before;
		this.after = after;
		this.stock = stock;
	}

	/** @param stock edits of the first text, in order, some of which may lead to the second */
	public static List<Edit> between(Tokens before, Tokens after, List<Edit> stock) {
		SmallEdits small = new SmallEdits(before.text(), after.text(), stock);
		int oldStart = 0;
		int newStart = 0;
		int now = after.nextCode(-1);
		for (int old = before.nextCode(-1); old < before.count(); old = before.nextCode(old)) {
			if (before.kind(old) != TokenKind.TEXT_BLOCK) {
				small.compare(oldStart, before.start(old), newStart, after.start(now));
				oldStart = before.end(old);
				newStart = after.end(now);
			}
			now = after.nextCode(now);
		}
		small.compare(oldStart, before.text().length(), newStart, after.text().length());
		return small.edits;
	}

	/**
	 * The edits of a text that do what two lists do, one after the other. Those of the second keep their shape where
	 * they can.
	 */
	public static List<Edit> inTurn(String text, List<Edit> first, List<Edit> second) {
		if (first.isEmpty() || second.isEmpty()) {
			return first.isEmpty() ? second : first;
		}
		List<Edit> shiftedBack = new ArrayList<>();
		int next = 0;
		int growth = 0;
		for (Edit edit : second) {
			while (next < first.size() && first.get(next).end() + growth + first.get(next).growth() <= edit.start()) {
				growth += first.get(next++).growth();
			}
			if (next == first.size() || edit.end() - growth <= first.get(next).start()) {
				shiftedBack.add(new Edit(edit.start() - growth, edit.end() - growth, edit.text()));
			}
		}
		return between(new Tokens(text), new Tokens(Edit.apply(Edit.apply(text, first), second)), shiftedBack);
	}

	/** Walks word by word through what lies between two code tokens. */
	private void compare(int oldStart, int oldEnd, int newStart, int newEnd) {
		int old = oldStart;
		int now = newStart;
		int gapLength = 0;
		while (old < oldEnd || now < newEnd) {
			if (old < oldEnd && now < newEnd && before.charAt(old) == after.charAt(now)) {
				gapLength = isFiller(before.charAt(old)) ? gapLength + 1 : 0;
				old++;
				now++;
				continue;
			}
			int oldWord = skipFiller(before, old, oldEnd);
			int newWord = skipFiller(after, now, newEnd);
			if (oldWord == oldEnd || newWord == newEnd || before.charAt(oldWord) != after.charAt(newWord)) {
				oldWord = oldEnd;
				newWord = newEnd;
			}
			if (!takeStockEdits(old - gapLength, oldWord, now - gapLength, newWord)) {
				add(old, oldWord, now, newWord);
			}
			gapLength = 0;
			old = oldWord;
			now = newWord;
		}
	}

	private boolean takeStockEdits(int oldStart, int oldEnd, int newStart, int newEnd) {
		while (nextStock < stock.size() && stock.get(nextStock).start() < oldStart) {
			nextStock++;
		}
		int first = nextStock;
		int old = oldStart;
		int now = newStart;
		for (; nextStock < stock.size() && stock.get(nextStock).end() <= oldEnd; nextStock++) {
			Edit edit = stock.get(nextStock);
			if (edit.start() < old || !after.regionMatches(now, before, old, edit.start() - old)
					|| !after.startsWith(edit.text(), now + edit.start() - old)) {
				return false;
			}
			now += edit.start() - old + edit.text().length();
			old = edit.end();
		}
		return newEnd - now == oldEnd - old && after.regionMatches(now, before, old, oldEnd - old)
				&& edits.addAll(stock.subList(first, nextStock));
	}

	private static boolean isFiller(char c) {
		return c == ' ' || c == '*' || c == '/' || Character.isWhitespace(c);
	}

	private static int skipFiller(String text, int from, int to) {
		int end = from;
		while (end < to && isFiller(text.charAt(end))) {
			end++;
		}
		return end;
	}

	/** Leaves the stars and slashes that both sides have, and replaces only the white space round them. */
	private void add(int oldStart, int oldEnd, int newStart, int newEnd) {
		int old = oldStart;
		int now = newStart;
		while (true) {
			int oldMark = skipSpace(before, old, oldEnd);
			int newMark = skipSpace(after, now, newEnd);
			if (oldMark == oldEnd || newMark == newEnd || before.charAt(oldMark) != after.charAt(newMark)) {
				replace(old, oldEnd, now, newEnd);
				return;
			}
			replace(old, oldMark, now, newMark);
			old = oldMark + 1;
			now = newMark + 1;
		}
	}

	private static int skipSpace(String text, int from, int to) {
		int end = from;
		while (end < to && Character.isWhitespace(text.charAt(end))) {
			end++;
		}
		return end;
	}

	private void replace(int oldStart, int oldEnd, int newStart, int newEnd) {
		int common = 0;
		while (oldEnd - common > oldStart && newEnd - common > newStart
				&& before.charAt(oldEnd - common - 1) == after.charAt(newEnd - common - 1)) {
			common++;
		}
		if (oldEnd - common > oldStart || newEnd - common > newStart) {
			StockFaults.addUntrimmable(new Edit(oldStart, oldEnd - common, after.substring(newStart, newEnd - common)),
					edits);
		}
	}
}
