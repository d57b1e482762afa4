package dev.stet.core.rules.comments;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;

/** Finds the single lines of a comment that would read differently once they are joined, wrapped or unpadded. */
record FragileLines(CommentLines lines, boolean markdown) {
	/** Inline code with one of the tags for which the stock formatter begins a line. */
	private static final Pattern TAG_IN_CODE = Pattern.compile("(?i)(?:\\{@(?:code|literal)\\b[^}]*?|`[^`\\n]*?)"
			+ "</?(?:p|pre|br|hr|q|h[1-6]|table|t[rdh]|[uodn]l|li|d[dt])(?:[\\s/][^<>]*+)?>(?:[^}`]*+[}`])");
	/** Inline code that goes on in the next line, and has a comma or the like right after it. */
	private static final Pattern WRAPPED_CODE = Pattern
			.compile("\\{@(?:code|literal)\\b(?:[^{}\\r\\n]|\\{[^{}\\r\\n]*+})*+\\R(?:[^{}]|\\{[^{}]*+})*+}(?=\\S)");
	/** Tools look for {@code -- GETTER --} on a line of its own. */
	private static final Pattern SECTION = Pattern.compile("-{2,}+ ?[A-Z_]{3,}+ ?-{2,}+");
	/** And for a field such as {@code SPDX-License-Identifier: MIT}. */
	private static final Pattern FIELD = Pattern.compile("[A-Z]{3,}+(?:-[A-Z]\\w++)++: \\S.*");
	private static final int FEWEST_COLUMNS = 3;

	static boolean hasTagInCode(String words) {
		return words.indexOf('<') >= 0 && (words.contains("{@") || words.indexOf('`') >= 0)
				&& TAG_IN_CODE.matcher(words).find();
	}

	void read() {
		if (lines.isDoc() && hasTagInCode(lines.words())) {
			TAG_IN_CODE.matcher(lines.words()).results().forEach(code -> keep(code, Evidence.INLINE_CODE));
		}
		keepWrappedCodeInTags();
		for (int line = 0; line < lines.count(); line++) {
			if (markdown && endsInHardBreak(line)) {
				lines.keep(line, line + 1, Evidence.MARKDOWN_LINES);
			} else if (lines.firstChar(line) == '-' && matches(line, SECTION)) {
				lines.keep(line, lines.isText(line + 1) ? line + 1 : line, Evidence.DIRECTIVE);
			} else if (lines.count() > 1 && Character.isUpperCase(lines.firstChar(line)) && matches(line, FIELD)) {
				lines.keep(line, line, Evidence.DIRECTIVE);
			} else if (endsBeforeSentence(line)) {
				lines.keep(line, line + 1, Evidence.OWN_LINES);
			} else if (lines.isText(line) && hasColumns(line)) {
				lines.keep(line, line, Evidence.TEXT_TABLE);
			}
		}
	}

	/** The stock formatter pads it to the column of the tag's description, which puts a space before the comma. */
	private void keepWrappedCodeInTags() {
		IntStream.range(0, lines.count()).filter(line -> lines.get(line).inBlockTags()).limit(1)
				.map(line -> lines.get(line).start()).filter(tags -> lines.words().indexOf("{@", tags) >= 0)
				.forEach(tags -> WRAPPED_CODE.matcher(lines.words()).region(tags, lines.words().length()).results()
						.forEach(code -> keep(code, Evidence.INLINE_CODE)));
	}

	private void keep(MatchResult code, Evidence reason) {
		IntStream.range(0, lines.count())
				.filter(line -> lines.get(line).start() < code.end() && lines.get(line).end() > code.start())
				.forEach(line -> lines.keep(line, line, reason));
	}

	private boolean matches(int line, Pattern whole) {
		return whole.matcher(lines.words()).region(lines.get(line).start(), lines.get(line).end()).matches();
	}

	/** A backslash, or two spaces. */
	private boolean endsInHardBreak(int line) {
		return lines.length(line) > 0 && lines.isText(line + 1)
				&& (lines.lastChar(line) == '\\' || lines.words().startsWith("  ", lines.get(line).end()));
	}

	/** "Opens the gate" above "The lower one must be shut". Joined, nothing would separate them. */
	private boolean endsBeforeSentence(int line) {
		return beginsSentence(line + 1) && beginsSentence(line) && Character.isLetterOrDigit(lines.lastChar(line))
				&& lines.endsEarly(line);
	}

	/** A name such as {@code ByteBuffer} begins none. */
	private boolean beginsSentence(int line) {
		if (!Character.isUpperCase(lines.firstChar(line)) || !lines.isText(line)) {
			return false;
		}
		int end = lines.get(line).start() + 1;
		while (end < lines.get(line).end() && Character.isLowerCase(lines.words().charAt(end))) {
			end++;
		}
		return end < lines.get(line).end() && lines.words().charAt(end) == ' ';
	}

	/** The heads of columns, or a sample of some output. Stray spaces come one or two to a line. */
	private boolean hasColumns(int line) {
		String words = lines.words();
		return lines.isPadded(line) && IntStream.range(lines.get(line).start() + 2, lines.get(line).end())
				.filter(at -> words.charAt(at - 1) <= ' ' && words.charAt(at) > ' ' && lines.isPaddedAt(at))
				.filter(at -> !words.startsWith("{@", at))
				.count() >= FEWEST_COLUMNS;
	}
}
