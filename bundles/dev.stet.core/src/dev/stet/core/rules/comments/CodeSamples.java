package dev.stet.core.rules.comments;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

/** Finds commented-out code, and samples of JSON, XML and SQL. */
final class CodeSamples {
	private final CommentLines lines;
	/** A line is read only when it matters, since most comments hold no code. */
	private final @Nullable CodeLine[] readings;

	CodeSamples(CommentLines lines) {
		this.lines = lines;
		readings = new @Nullable CodeLine[lines.count()];
	}

	private CodeLine reading(int index) {
		CodeLine reading = readings[index];
		if (reading == null) {
			CommentLines.Line line = lines.get(index);
			reading = lines.isText(index) && !line.inBlockTags()
					? CodeLine.of(lines.words(), line.start(), line.end(), lines.isDoc())
					: lines.isBlank(index) ? CodeLine.UNSURE : CodeLine.PROSE;
			readings[index] = reading;
		}
		return reading;
	}

	void addTo(List<Passage> found) {
		for (int i = 0; i < readings.length; i++) {
			CommentLines.Line line = lines.get(i);
			if (line.inBlockTags() || !CodeLine.mayBeCode(lines.words(), line.start(), line.end())
					|| reading(i) != CodeLine.CODE) {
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
		return lines.isText(index) && reading(index) == CodeLine.UNSURE && ".:".indexOf(lines.lastChar(index)) < 0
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
			if (reading(i) == CodeLine.PROSE && !deeper) {
				break;
			}
			boolean goesOn = last == i - 1 && lines.isText(i)
					&& (deeper || ";}".indexOf(lines.lastChar(last)) < 0 && !Character.isLetter(lines.lastChar(i)));
			if (reading(i) == CodeLine.CODE || goesOn) {
				last = i;
				base = Math.min(base, lines.indent(i));
			}
		}
		return last;
	}
}
