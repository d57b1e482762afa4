package dev.stet.core.engine.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IRegion;

import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** Every way round a fault of the stock formatter, each with the fault that calls for it. */
public final class StockFaults {
	private static final String CLEAR_DOC_LINES = "comment.clear_blank_lines_in_javadoc_comment";
	private static final Pattern EMPTY_ITEM = Pattern.compile("(?m)///\\h*+(?:[-+*]|\\d++[.)])\\h*+$");

	private StockFaults() {
	}

	static List<Edit> format(Stock stock, Profile profile, Request given) {
		Request request = withoutEmptyStart(given);
		try {
			return stock.format(profile, request);
		} catch (Refusal refusal) {
			StandIn standIn = refusal.isSyntaxError() ? null : withoutRiskyMarkdown(request);
			if (standIn == null) {
				throw refusal;
			}
			return standIn.format(stock, profile, request.kind(), request.selection(), request.indentationLevel());
		}
	}

	/** It throws if an empty region at the start of the text is followed by another. */
	private static Request withoutEmptyStart(Request request) {
		IRegion[] regions = request.selection().regions();
		if (regions.length == 1 || regions[0].getOffset() + regions[0].getLength() > 0) {
			return request;
		}
		return withoutEmptyStart(
				request.with(new Selection(request.text(), Arrays.copyOfRange(regions, 1, regions.length))));
	}

	/** Null if there is no Markdown comment to mask. */
	private static @Nullable StandIn withoutRiskyMarkdown(Request request) {
		Source source = new Source(request.text(), 1);
		StandIn standIn = new StandIn(source, 0, source.text().length(), request.lineSeparator());
		for (int first = 0; first < source.count(); first++) {
			int end = first;
			while (end < source.count() && hasThreeSlashes(source, end)) {
				end++;
			}
			if (end > first && (isOnConstant(source, first) || hasEmptyItem(source, first, end))) {
				IntStream.range(first, end)
						.forEach(line -> standIn.mask(source.start(line), source.end(line), "/* x */"));
			}
			first = end;
		}
		boolean masked = standIn.position() > 0;
		standIn.copyUntil(source.text().length());
		return masked ? standIn : null;
	}

	/** Before JDT 3.47 it can throw on a Markdown comment on an enum constant. */
	private static boolean isOnConstant(Source source, int comment) {
		return source.isAny(source.previousCode(comment), ",", "{") && source
				.isAny(source.nextCode(source.afterAnnotations(source.nextCode(comment))), ",", ";", "(", "{", "}");
	}

	/** It can throw on a Markdown list item without text. */
	private static boolean hasEmptyItem(Source source, int first, int end) {
		return EMPTY_ITEM.matcher(source.text()).region(source.start(first), source.end(end - 1)).find();
	}

	/** Wider than {@link Source#isMarkdown}: the stock formatter takes all of these for Markdown. */
	private static boolean hasThreeSlashes(Source source, int token) {
		return source.isLineComment(token) && source.startsWith(token, "///");
	}

	/**
	 * The comments that are kept only so that they get masked. It throws on a doc comment after an enum constant, and
	 * at a level that the code needs it may take for Markdown what the project does not.
	 */
	public static List<Region> shields(Page page) {
		Source source = page.source();
		List<Region> regions = new ArrayList<>();
		boolean misread = page.profile().misreadsSlashes();
		for (int token = 0; token < source.count(); token++) {
			boolean afterConstant = source.kind(token) == TokenKind.DOC_COMMENT && !source.startsLine(token)
					&& (source.kind(token - 1) == TokenKind.WORD || source.isAny(token - 1, ")", "}"))
					&& source.isAny(source.nextCode(token), ",", ";", "}");
			if (afterConstant || misread && hasThreeSlashes(source, token)) {
				regions.add(Misreadings.keepingComment(source, token));
			}
			Misreadings.addRegions(page, token, regions);
		}
		return regions;
	}

	/**
	 * "Remove trailing whitespace" cuts the first character off any edit that begins with a blank and ends in a star
	 * and a space. That is right only if the blank ends a line.
	 */
	public static void addUntrimmable(Edit edit, List<Edit> edits) {
		String text = edit.text();
		if (text.endsWith("* ") && Lines.isBlank(text.charAt(0)) && !Lines.isBreak(text.charAt(1))) {
			edits.add(new Edit(edit.start(), edit.end(), text.substring(0, text.length() - 1)));
			edits.add(new Edit(edit.end(), edit.end(), " "));
		} else {
			edits.add(edit);
		}
	}

	/** Its handling of off and on tags fails in places, so those that no mask hides are Stet's business. */
	static Profile withoutTags(Profile profile, String text) {
		return text.contains(profile.offTag()) || text.contains(profile.onTag())
				? profile.with("use_on_off_tags", false)
				: profile;
	}

	/** At level 0 it would indent an empty line of a body by less than nothing, and throw. */
	public static Profile forBodyAt(int level, Profile profile) {
		return level == 0 ? profile.with("indent_empty_lines", false) : profile;
	}

	/**
	 * Where it wraps with spaces, it measures a comment in the first column from the first token, and throws if that is
	 * indented. This comment goes before a body to be that token.
	 */
	public static String firstColumnComment(Profile profile, String newLine) {
		if (profile.wrapsWithTabs()) {
			return "";
		}
		return (profile.flag("never_indent_block_comments_on_first_column", false) ? "/* x */" : "// x") + newLine;
	}

	/** Its edit that rewrites a NON-NLS comment also takes in the gap after it, which may be a kept one. */
	static void addSplit(Source source, Edit edit, Selection selected, List<Edit> edits) {
		int gap = edit.end();
		while (gap > edit.start() && Character.isWhitespace(source.text().charAt(gap - 1))) {
			gap--;
		}
		if (gap == edit.start() || gap == edit.end() || source.end(source.at(gap - 1)) != gap) {
			edits.add(edit);
		} else {
			String words = edit.text().stripTrailing();
			// Where only the gap is selected, it drops the space before the comment.
			if (selected.overlaps(edit.start(), gap)) {
				edits.add(new Edit(edit.start(), gap, words));
			}
			edits.add(new Edit(gap, edit.end(), edit.text().substring(words.length())));
		}
	}

	/** Some JDTs treat Markdown as any other doc comment, although an empty line parts its paragraphs. */
	public static boolean removesEmptyMarkdownLines(Profile profile) {
		return profile.flag(CLEAR_DOC_LINES, false) && MarkdownProbe.REMOVES_EMPTY_LINES;
	}

	/** Asks the running JDT once, and only if it matters. */
	private static final class MarkdownProbe {
		private static final String SAMPLE = "/// a\n///\n/// b\nclass A {\n}\n";
		static final boolean REMOVES_EMPTY_LINES = !Stock
				.jdt(new Profile(Profile.builtInOptions()).with(CLEAR_DOC_LINES, true), Request.ofFile("A.java", SAMPLE))
				.isEmpty();
	}
}
