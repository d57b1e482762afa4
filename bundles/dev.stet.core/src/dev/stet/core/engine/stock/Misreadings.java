package dev.stet.core.engine.stock;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Source;

/** Code and comments that the stock formatter takes for something else, and would damage. */
public final class Misreadings {
	/** At the start of a line of Markdown, these would begin a list, a quote or a heading. */
	private static final Pattern BEFORE_MARK = Pattern
			.compile("(?<=[^\\s/]) (?=(?:[-+*]|#{1,6}|\\d{1,9}[.)])(?: |$)|>)");

	private Misreadings() {
	}

	/** The offsets of the spaces at which a line of Markdown must not be wrapped. */
	public static IntStream spacesBeforeMarks(Source source, int comment) {
		return BEFORE_MARK.matcher(source.text()).region(source.start(comment), source.end(comment)).results()
				.mapToInt(MatchResult::start);
	}

	static void addRegions(Page page, int token, List<Region> regions) {
		Source source = page.source();
		if (source.isLineComment(token)) {
			addSlashes(page, token, regions);
		} else if (source.is(token, "{")) {
			addRecordHeader(source, token, regions);
		}
	}

	private static void addSlashes(Page page, int token, List<Region> regions) {
		Source source = page.source();
		if (!page.profile().readsMarkdown() || !source.startsWith(token, "///")) {
			return;
		} else if (!source.isMarkdown(token)) {
			regions.add(keepingComment(source, token));
		} else if (spacesBeforeMarks(source, token).findAny().isPresent()) {
			// It keeps nothing, but the stand-in masks those spaces.
			regions.add(Region.ofTokens(RuleId.DOC_COMMENTS, Evidence.UNSAFE_COMMENT, source, token, token, List.of()));
		}
	}

	/** For an array of several lines that {@link RecordHeaders} cannot hide. */
	private static void addRecordHeader(Source source, int brace, List<Region> regions) {
		if (source.endsLine(brace) || source.startsLine(brace) || !RecordHeaders.isInHeader(source, brace)
				|| RecordHeaders.isPlainRow(source, brace)) {
			return;
		}
		regions.add(keeping(source, Part.Shape.rigid(brace - 1, brace)));
		regions.add(keeping(source, Part.Shape.tidy(brace, brace + 1)));
		int body = source.partner(RecordHeaders.components(source, brace));
		while (body < source.count() && !source.is(body, "{")) {
			body++;
		}
		if (body < source.count() && source.isSpaced(body) && !source.isPadded(body) && !source.startsLine(body)) {
			regions.add(keeping(source, Part.Shape.rigid(body - 1, body)));
		}
	}

	static Region keepingComment(Source source, int comment) {
		return Region.ofTokens(RuleId.DOC_COMMENTS, Evidence.UNSAFE_COMMENT, source, comment, comment,
				List.of(Part.Shape.rigid(comment, comment)));
	}

	private static Region keeping(Source source, Part.Shape shape) {
		return Region.ofTokens(RuleId.LISTS, Evidence.UNSAFE_CODE, source, shape.first(), shape.last(), List.of(shape));
	}
}
