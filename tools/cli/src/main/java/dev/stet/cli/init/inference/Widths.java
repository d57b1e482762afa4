package dev.stet.cli.init.inference;

import java.util.List;
import java.util.function.Predicate;

import dev.stet.core.text.Lines;

/** How wide the lines of one kind are in a sample, from the narrowest on. */
record Widths(List<Integer> sorted) {
	static final int UNLIMITED = 9999;

	private static final List<Integer> USUAL = List.of(72, 80, 90, 100, 110, 120, 130, 140, 150, 160, 180, 200);
	/** A team keeps to a margin if no more than one line in so many passes it. */
	private static final int LINES_PER_EXCEPTION = 400;
	private static final int LINES_PER_EXCEPTION_TO_A_STATED_MARGIN = 50;
	/** So many lines must end within so many columns of a narrow margin. Otherwise the lines are merely short. */
	private static final int LINES_THAT_SHOW_A_LIMIT = 10;
	private static final int NEAR = 10;

	private static final int MOST_FILLING_MARGINS = 3;

	static Widths ofCode(Sample sample, int tabWidth) {
		return of(sample, tabWidth, line -> !isComment(line) && !line.startsWith("import "));
	}

	/** A comment that is mostly one word, such as an address, cannot be wrapped. */
	static Widths ofComments(Sample sample, int tabWidth) {
		return of(sample, tabWidth, line -> isComment(line) && !line.contains("://"));
	}

	private static Widths of(Sample sample, int tabWidth, Predicate<String> counts) {
		return new Widths(sample.files().stream().flatMap(file -> file.text().lines()).filter(line -> !line.isBlank())
				.filter(counts).map(line -> width(line, tabWidth)).sorted().toList());
	}

	static boolean isComment(String line) {
		String text = line.stripLeading();
		return text.startsWith("*") || text.startsWith("//") || text.startsWith("/*");
	}

	static int width(String line, int tabWidth) {
		return Lines.column(line, line.stripTrailing().length(), tabWidth);
	}

	/**
	 * The narrowest usual margin that the lines keep to.
	 *
	 * @param builtIn is taken if the lines keep to it, and do not show a narrower one
	 */
	int limit(int builtIn) {
		return USUAL.stream()
				.filter(margin -> keepTo(margin, LINES_PER_EXCEPTION) && (margin >= builtIn || reach(margin)))
				.findFirst().orElse(UNLIMITED);
	}

	/** Whether enough lines end just before the margin to show it. */
	private boolean reach(int margin) {
		return sorted.stream().filter(width -> width > margin - NEAR && width <= margin)
				.count() >= LINES_THAT_SHOW_A_LIMIT;
	}

	boolean allow(int statedMargin) {
		return keepTo(statedMargin, LINES_PER_EXCEPTION_TO_A_STATED_MARGIN);
	}

	/** The margins that the lines may have been filled up to. A formatter leaves some lines wider than its margin. */
	List<Integer> fillingMargins(int limit) {
		return USUAL.stream().filter(margin -> margin == limit || margin < limit && allow(margin) && reach(margin))
				.limit(MOST_FILLING_MARGINS).toList();
	}

	private boolean keepTo(int margin, int linesPerException) {
		return sorted.stream().filter(width -> width > margin).count() * linesPerException <= sorted.size();
	}
}
