package dev.stet.core.explain;

import java.util.Optional;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;
import dev.stet.core.text.Lines;

/** The statement or comment that a question about one line is about, by its offsets. */
record Subject(boolean isComment, int start, int end) {

	/** Empty for a blank line. */
	static Optional<Subject> at(Findings findings, int lineStart) {
		Source source = findings.source();
		int offset = Lines.skipBlanks(source.text(), lineStart);
		int token = source.at(offset);
		if (token < 0 || offset >= source.end(token)) {
			return Optional.empty();
		} else if (source.isComment(token)
				&& (source.nextCode(token) > source.lastOnLine(token) || offset > source.start(token))) {
			return Optional.of(comment(source, offset));
		}
		int code = source.nextCode(token - 1);
		int first = code;
		int last = source.lastCodeOnLine(code);
		for (int one = code; one <= source.lastCodeOnLine(code); one++) {
			Clause clause = findings.syntax().clauseOf(one);
			first = clause == null ? first : Math.min(first, clause.first());
			last = clause == null ? last : Math.max(last, clause.last());
		}
		return Optional.of(new Subject(false, source.start(first), source.end(source.withTrailingComments(last))));
	}

	/** Comments are judged by paragraph, and each Javadoc tag is one. */
	private static Subject comment(Source source, int offset) {
		String text = source.text();
		int start = Lines.startOfLine(text, offset);
		while (hasWords(source, start) && start > 0 && !beginsTag(text, start)
				&& hasWords(source, Lines.startOfLine(text, endOfLineAbove(text, start)))) {
			start = Lines.startOfLine(text, endOfLineAbove(text, start));
		}
		int end = Lines.endOfLine(text, offset);
		while (hasWords(source, start) && hasWords(source, Lines.startOfNextLine(text, end))
				&& !beginsTag(text, Lines.startOfNextLine(text, end))) {
			end = Lines.endOfLine(text, Lines.startOfNextLine(text, end));
		}
		return new Subject(true, Lines.skipBlanks(text, start), end);
	}

	private static boolean beginsTag(String text, int lineStart) {
		return text.substring(lineStart, Lines.endOfLine(text, lineStart)).matches("[\\s/*]*@[a-z].*");
	}

	private static int endOfLineAbove(String text, int lineStart) {
		return lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1);
	}

	/** Whether the line is in a comment, and holds more than stars and slashes. */
	private static boolean hasWords(Source source, int lineStart) {
		String text = source.text();
		int offset = Lines.skipBlanks(text, lineStart);
		int token = source.at(offset);
		return source.isComment(token) && offset < source.end(token) && !text
				.substring(offset, Math.min(source.end(token), Lines.endOfLine(text, offset))).matches("[\\s/*]*");
	}

	boolean meets(int from, int to) {
		return from < end && to > start;
	}
}
