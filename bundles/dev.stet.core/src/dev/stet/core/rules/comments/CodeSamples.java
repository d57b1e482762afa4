package dev.stet.core.rules.comments;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Verdict;

/** Finds commented-out code, and samples of JSON, XML and SQL. The lines in doubt stay with their paragraphs. */
record CodeSamples(CommentLines lines) {

	void read() {
		for (int first = 0; first < lines.count(); first++) {
			if (isCode(first)) {
				int last = endOfBlock(first);
				boolean lone = last == first && lines.isDoc() && !hasCompany(first);
				lines.judge(first, last, Verdict.of(lone ? Evidence.LONE_CODE_LINE : Evidence.CODE));
				first = last;
			}
		}
	}

	private boolean hasCompany(int line) {
		return isCode(line - 1) || isCode(line + 1) || goesOn(line - 1) || goesOn(line);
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
