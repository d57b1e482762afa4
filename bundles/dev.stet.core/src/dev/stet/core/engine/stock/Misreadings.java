package dev.stet.core.engine.stock;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.core.JavaCore;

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
		} else if (source.is(token, "_") && losesSpaceAfterComma(page, token)) {
			regions.add(keeping(source, Part.Shape.rigid(token + 1, token + 2)));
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

	/** {@code case Jug _, Mug _} */
	private static boolean losesSpaceAfterComma(Page page, int underscore) {
		Source source = page.source();
		if (!source.is(underscore + 1, ",") || underscore + 2 >= source.count()
				|| source.is(source.enclosing(underscore), "(")) {
			return false;
		}
		boolean oneSpace = source.isSpaced(underscore + 2) && !source.isPadded(underscore + 2)
				&& !source.startsLine(underscore + 2);
		return oneSpace && source.is(source.firstOnLine(underscore), "case") && !JavaCore.DO_NOT_INSERT
				.equals(page.profile().text("insert_space_after_comma_in_switch_case_expressions", ""));
	}

	/** It takes the first brace after a record's name for that of the body, also one in an annotation. */
	private static void addRecordHeader(Source source, int brace, List<Region> regions) {
		int outer = -1;
		for (int opener = source.enclosing(brace); source.is(opener, "("); opener = source.enclosing(opener)) {
			outer = opener;
		}
		if (outer < 0 || source.endsLine(brace) || source.startsLine(brace) || !opensComponents(source, outer)) {
			return;
		}
		regions.add(keeping(source, Part.Shape.rigid(brace - 1, brace)));
		regions.add(keeping(source, Part.Shape.tidy(brace, brace + 1)));
		int body = source.partner(outer);
		while (body < source.count() && !source.is(body, "{")) {
			body++;
		}
		if (body < source.count() && source.isSpaced(body) && !source.isPadded(body) && !source.startsLine(body)) {
			regions.add(keeping(source, Part.Shape.rigid(body - 1, body)));
		}
	}

	private static boolean opensComponents(Source source, int opener) {
		int name = opener - 1;
		while (source.is(opener - 1, ">") && name > 0 && !source.isAny(name - 1, "record", ";", "{", "}")) {
			name--;
		}
		return source.is(name - 1, "record");
	}

	static Region keepingComment(Source source, int comment) {
		return Region.ofTokens(RuleId.DOC_COMMENTS, Evidence.UNSAFE_COMMENT, source, comment, comment,
				List.of(Part.Shape.rigid(comment, comment)));
	}

	private static Region keeping(Source source, Part.Shape shape) {
		return Region.ofTokens(RuleId.LISTS, Evidence.UNSAFE_CODE, source, shape.first(), shape.last(), List.of(shape));
	}
}
