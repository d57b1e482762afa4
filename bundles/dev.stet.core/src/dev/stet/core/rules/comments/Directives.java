package dev.stet.core.rules.comments;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;

/** Finds the comments that other tools read, and keeps each on the line that it governs. */
final class Directives {
	private Directives() {
	}

	/** The offset of a directive in each comment that has one, by the comment's token. */
	static NavigableMap<Integer, Integer> in(Source source, Settings settings) {
		NavigableMap<Integer, Integer> found = new TreeMap<>();
		String text = source.text();
		List<String> openings = new ArrayList<>();
		for (String form : settings.directives()) {
			if (form.startsWith("/")) {
				openings.add(form);
				continue;
			}
			for (int at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + 1)) {
				int token = source.at(at);
				if (source.isComment(token) && !source.isDocComment(token) && standsAlone(text, at, form)) {
					found.put(token, at);
				}
			}
		}
		for (int token = 0; token < source.count(); token++) {
			for (int i = 0; source.isComment(token) && i < openings.size(); i++) {
				if (text.startsWith(openings.get(i), source.start(token))
						&& standsAlone(text, source.start(token), openings.get(i))) {
					found.put(token, source.start(token));
				}
			}
		}
		return found;
	}

	/** Whether it is no part of a longer word. */
	private static boolean standsAlone(String text, int start, String form) {
		return !joinsWords(text, start) && !joinsWords(text, start + form.length());
	}

	private static boolean joinsWords(String text, int offset) {
		return offset > 0 && offset < text.length() && Character.isLetterOrDigit(text.charAt(offset - 1))
				&& Character.isLetterOrDigit(text.charAt(offset));
	}

	static List<Region> find(Page page) {
		return in(page.source(), page.settings()).keySet().stream().map(token -> region(page, token)).toList();
	}

	private static Region region(Page page, int comment) {
		Source source = page.source();
		int first = source.firstOnLine(comment);
		int last = source.lastOnLine(comment);
		if (first == last) {
			// Some tools look in the first column only.
			return Region.ofTokens(RuleId.DOC_COMMENTS, Evidence.DIRECTIVE, source, comment, comment,
					List.of(source.column(comment) == 0 && source.line(comment) == source.endLine(comment)
							? new Part.Exact(comment, comment)
							: Part.Shape.rigid(comment, comment)));
		}
		if (source.is(first, "}") && source.isAny(first + 1, "else", "catch", "finally", "while")) {
			first++;
		}
		last = source.withTrailingComments(source.lastCodeOnLine(first));
		// As in *///?}, where a tool reads the comments together.
		boolean onlyComments = source.nextCode(first - 1) > source.lastOnLine(first);
		List<Part> parts = new ArrayList<>(List
				.of(onlyComments ? Part.Shape.rigid(first, source.lastOnLine(first)) : Part.Shape.tidy(first, last)));
		// The rest of a wrapped statement would be laid out for a first line that it does not get.
		IntStream.rangeClosed(first, last).mapToObj(page.syntax()::clauseOf).distinct().forEach(clause -> {
			if (clause != null && !clause.breaks().isEmpty()) {
				parts.add(page.shapeOf(clause));
			}
		});
		return Region.ofTokens(RuleId.DOC_COMMENTS, Evidence.DIRECTIVE, source, first, last, parts);
	}
}
