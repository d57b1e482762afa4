package dev.stet.ui.preferences;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The lines of a text, each known by how much code comes before it. Formatting does not change that amount. */
final class CodeLines {
	/** @param text with its tabs written as spaces, and no blanks at its end */
	private record Line(int place, String text) {
	}

	private final List<Line> lines = new ArrayList<>();

	CodeLines(String text, int tabWidth) {
		int place = 0;
		for (String line : text.lines().toList()) {
			StringBuilder shown = new StringBuilder();
			line.chars().forEach(c -> shown
					.append(c == '\t' ? " ".repeat(tabWidth - shown.length() % tabWidth) : String.valueOf((char) c)));
			lines.add(new Line(place, shown.toString().stripTrailing()));
			// Wrapping a comment adds stars and slashes.
			place += (int) line.chars().filter(c -> !Character.isWhitespace(c) && c != '*' && c != '/').count();
		}
	}

	/** The numbers of the lines, from 0, that the other text does not have. */
	IntStream missingFrom(CodeLines other) {
		Set<Line> theirs = new HashSet<>(other.lines);
		return IntStream.range(0, lines.size()).filter(number -> !theirs.contains(lines.get(number)));
	}

	/** The number of the line that has the code with which a line of the other text begins. */
	int counterpart(CodeLines other, int number) {
		if (number >= other.lines.size()) {
			return Math.max(0, lines.size() - 1);
		}
		Line wanted = other.lines.get(number);
		int same = lines.indexOf(wanted);
		return same >= 0 ? same
				: (int) Math.max(0, lines.stream().filter(line -> line.place() <= wanted.place()).count() - 1);
	}
}
