package dev.stet.core.rules.comments;

/** Finds commented-out code, and samples of JSON, XML and SQL. The lines in doubt stay with their paragraphs. */
record CodeSamples(CommentLines lines) {

	void read() {
		for (int first = 0; first < lines.count(); first++) {
			if (isCode(first)) {
				int last = endOfBlock(first);
				// In a doc comment one such line is more often the end of a sentence.
				if (last > first || !lines.isDoc() || isCode(first - 1) || isCode(first + 1) || goesOn(first - 1)
						|| goesOn(first)) {
					lines.keep(first, last, "commented-out code");
				}
				first = last;
			}
		}
	}

	private boolean isCode(int index) {
		CommentLines.Line line = lines.get(index);
		return !line.inBlockTags() && CodeLine.mayBeCode(lines.words(), line.start(), line.end())
				&& lines.reading(index) == CodeLine.CODE;
	}

	private boolean goesOn(int index) {
		return lines.reading(index) != CodeLine.PROSE && !lines.isMarkup(index) && lines.isText(index + 1)
				&& lines.indent(index + 1) > lines.indent(index) + 1;
	}

	/** Code runs to the line that closes its block, whatever it holds. */
	private int endOfBlock(int first) {
		int depth = lines.lastChar(first) == '{' ? 1 : 0;
		for (int line = first + 1; depth > 0 && line < lines.count(); line++) {
			depth += (lines.lastChar(line) == '{' ? 1 : 0) - (lines.firstChar(line) == '}' ? 1 : 0);
			if (depth == 0) {
				return line;
			}
		}
		return first;
	}
}
