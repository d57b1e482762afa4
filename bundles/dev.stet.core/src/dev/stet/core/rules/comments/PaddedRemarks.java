package dev.stet.core.rules.comments;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Source;

/**
 * Finds the line comments whose padding has a purpose, although it makes too few columns to show that by itself.
 *
 * @param last the token of the last line
 */
record PaddedRemarks(CommentLines lines, Source source, int last) {
	private static final Pattern WORD = Pattern.compile("\\S++");
	/** Nobody types so many spaces by accident, unless a sentence ends before them. */
	private static final Pattern FAR_APART = Pattern.compile("[^\\s.?!] {5,}+\\S");
	/** More words are a sentence. */
	private static final int MOST_WORDS = 8;

	void read() {
		for (int line = 0; line < lines.count(); line++) {
			if (lines.isPadded(line) && wordsOf(line).size() <= MOST_WORDS
					&& FAR_APART.matcher(lines.text(line)).find()) {
				lines.keep(line, line, Evidence.TEXT_TABLE);
			}
		}
		if (endsInHeads()) {
			lines.keep(lines.count() - 1, lines.count() - 1, Evidence.TEXT_TABLE);
		}
	}

	/** The statement below heads keeps its spaces too, or they would stand above nothing. */
	Optional<Region> rowBelowHeads() {
		if (!endsInHeads()) {
			return Optional.empty();
		}
		int end = source.lastCodeOnLine(last + 1);
		return Optional.of(Region.ofTokens(RuleId.DOC_COMMENTS, Evidence.TEXT_TABLE, source, last + 1, end,
				List.of(Part.Shape.rigid(last + 1, end))));
	}

	private List<MatchResult> wordsOf(int line) {
		return WORD.matcher(lines.words()).region(lines.get(line).start(), lines.get(line).end()).results().toList();
	}

	private boolean standsAboveStatement() {
		int code = last + 1;
		if (code >= source.count() || source.isComment(code) || source.followsBlankLine(code)) {
			return false;
		}
		return source.column(code) == source.column(last) && source.isAny(source.previousCode(code), ";", "{", "}")
				&& source.is(source.lastCodeOnLine(code), ";");
	}

	/** Each word of the last line stands above an item of the statement. */
	private boolean endsInHeads() {
		int line = lines.count() - 1;
		boolean isPadded = lines.isPadded(line) || lines.isIndented(line);
		if (!isPadded || !standsAboveStatement() || wordsOf(line).size() < 2) {
			return false;
		}
		int code = last + 1;
		BitSet starts = new BitSet();
		BitSet ends = new BitSet();
		IntStream.rangeClosed(code + 1, source.lastCodeOnLine(code)).forEach(token -> {
			boolean beginsItem = source.isAny(token - 1, ",", "(", "{");
			boolean endsItem = source.isAny(token + 1, ",", ")", "}");
			starts.set(source.column(token), beginsItem);
			// A head may stand above the text of a string, without its quote.
			starts.set(source.column(token) + 1, beginsItem && source.isString(token));
			ends.set(source.endColumn(token), endsItem);
		});
		return wordsOf(line).stream().allMatch(
				word -> starts.get(lines.column(line, word.start())) || ends.get(lines.column(line, word.end())));
	}
}
