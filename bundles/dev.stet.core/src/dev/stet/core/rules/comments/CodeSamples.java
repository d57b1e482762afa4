package dev.stet.core.rules.comments;

import java.util.List;

/** Finds commented-out code, and samples of JSON, XML and SQL. */
final class CodeSamples {
	private final CommentLines lines;
	private final CodeLine[] readings;

	CodeSamples(CommentLines lines) {
		this.lines = lines;
		readings = new CodeLine[lines.count()];
		for (int i = 0; i < readings.length; i++) {
			readings[i] = lines.isText(i) && !lines.get(i).inBlockTags()
					? CodeLine.of(lines.words(), lines.get(i).start(), lines.get(i).end(), lines.isDoc())
					: lines.isBlank(i) ? CodeLine.UNSURE : CodeLine.PROSE;
		}
	}

	void addTo(List<Passage> found) {
		for (int i = 0; i < readings.length; i++) {
			if (readings[i] != CodeLine.CODE) {
				continue;
			}
			int first = i;
			while (leadsInto(first - 1)) {
				first--;
			}
			i = endOfSample(i);
			// In a doc comment one such line is more often the end of a sentence.
			if (i > first || !lines.isDoc()) {
				found.add(lines.passage(first, i, "commented-out code"));
			}
		}
	}

	/** Whether the line is the beginning of a statement that ends below it. */
	private boolean leadsInto(int index) {
		return lines.isText(index) && readings[index] == CodeLine.UNSURE && ".:".indexOf(lines.lastChar(index)) < 0
				&& (lines.indent(index) + 1 < lines.indent(index + 1)
						|| !Character.isLetterOrDigit(lines.lastChar(index)) || lines.firstChar(index + 1) == '{');
	}

	/** Whatever is indented below unfinished code belongs to it, such as the words of its own comments. */
	private int endOfSample(int first) {
		int last = first;
		int base = lines.indent(first);
		for (int i = first + 1; i < readings.length; i++) {
			boolean deeper = lines.isText(i) && lines.indent(i) > base + 1
					&& (lines.indent(last) > base || ";}".indexOf(lines.lastChar(last)) < 0);
			if (readings[i] == CodeLine.PROSE && !deeper) {
				break;
			}
			boolean goesOn = last == i - 1 && lines.isText(i)
					&& (deeper || ";}".indexOf(lines.lastChar(last)) < 0 && !Character.isLetter(lines.lastChar(i)));
			if (readings[i] == CodeLine.CODE || goesOn) {
				last = i;
				base = Math.min(base, lines.indent(i));
			}
		}
		return last;
	}
}
