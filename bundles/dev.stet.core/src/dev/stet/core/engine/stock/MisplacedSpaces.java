package dev.stet.core.engine.stock;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;

/** Sets the single spaces that the stock formatter forgets, or puts beside the wrong bracket. */
record MisplacedSpaces(Stock stock) implements Stock {
	/** The end of a pattern, with a further one after it. */
	private static final Pattern PATTERNS = Pattern.compile("\\bcase\\b[^:;{]{1,2000}?[_)]\\s*+,");
	private static final String BEFORE_PAREN = "insert_space_before_opening_paren_in_";
	private static final String AFTER_PAREN = "insert_space_after_opening_paren_in_";

	@Override
	public List<Edit> format(Profile profile, Request request) {
		List<Edit> edits = stock.format(profile, request);
		String text = request.text();
		boolean patterns = text.contains("case") && PATTERNS.matcher(text).find();
		boolean constants = (inserts(profile, BEFORE_PAREN + "enum_constant")
				|| inserts(profile, AFTER_PAREN + "enum_constant")) && text.contains("enum");
		if (!patterns && !constants) {
			return edits;
		}
		Source source = new Source(text, profile.tabWidth());
		Map<Integer, Boolean> spaced = new TreeMap<>();
		for (int token = 0; token < source.count(); token++) {
			if (patterns && source.is(token, "case")) {
				addPatterns(source, token, profile, spaced);
			} else if (constants && source.is(token, "enum")) {
				addConstants(source, token, profile, spaced);
			}
		}
		NavigableMap<Integer, Edit> byStart = new TreeMap<>();
		edits.forEach(edit -> byStart.merge(edit.start(), edit,
				(one, next) -> new Edit(one.start(), next.end(), one.text() + next.text())));
		spaced.forEach((token, space) -> set(source, token, space ? " " : "", request, byStart));
		return List.copyOf(byStart.values());
	}

	private static boolean inserts(Profile profile, String option) {
		return JavaCore.INSERT.equals(profile.text(option, ""));
	}

	/** {@code case Jug _, Mug(), Pot _} */
	private static void addPatterns(Source source, int keyword, Profile profile, Map<Integer, Boolean> spaced) {
		for (int token = keyword + 1; token < source.count()
				&& !source.isAny(token, ":", "->", ";"); token = source.pastBrackets(token) + 1) {
			if (source.is(token, ",") && source.isAny(token - 1, "_", ")")) {
				spaced.put(token, inserts(profile, "insert_space_before_comma_in_switch_case_expressions"));
				spaced.put(token + 1, inserts(profile, "insert_space_after_comma_in_switch_case_expressions"));
			}
		}
	}

	/** It takes the first bracket of a constant for that of its arguments, also one of an annotation. */
	private static void addConstants(Source source, int keyword, Profile profile, Map<Integer, Boolean> spaced) {
		int before = keyword;
		while (before < source.count() && !source.is(before, "{")) {
			before = source.pastBrackets(before) + 1;
		}
		while (source.isAny(before, "{", ",")) {
			int first = source.nextCode(before);
			int name = source.afterAnnotations(first);
			while (source.is(name, "(")) {
				// An annotation of several lines.
				name = source.afterAnnotations(source.nextCode(source.pastBrackets(name)));
			}
			int arguments = source.nextCode(name);
			int mistaken = first;
			while (mistaken < name && !source.is(mistaken, "(")) {
				mistaken++;
			}
			if (mistaken < name && source.is(arguments, "(") && !source.is(source.nextCode(arguments), ")")) {
				addBracket(mistaken, "annotation", profile, spaced);
				addBracket(arguments, "enum_constant", profile, spaced);
			}
			before = name;
			while (before < source.count() && !source.isAny(before, ",", ";", "}")) {
				before = source.pastBrackets(before) + 1;
			}
		}
	}

	private static void addBracket(int bracket, String sort, Profile profile, Map<Integer, Boolean> spaced) {
		spaced.put(bracket, inserts(profile, BEFORE_PAREN + sort));
		spaced.put(bracket + 1, inserts(profile, AFTER_PAREN + sort));
	}

	/** A line break stays, and so does the space beside a comment. */
	private static void set(Source source, int token, String gap, Request request, NavigableMap<Integer, Edit> edits) {
		if (token >= source.count() || source.isComment(token) || source.isComment(token - 1)) {
			return;
		}
		int start = source.gapStart(token);
		int end = source.start(token);
		Map<Integer, Edit> inGap = edits.subMap(start, true, end, true);
		String formatted = Edit.apply(source.gap(token),
				inGap.values().stream().map(edit -> edit.shifted(-start)).toList());
		if (formatted.matches(" ?") && request.selection().contains(start - 1, end + 1)) {
			inGap.clear();
			if (!source.gap(token).equals(gap)) {
				edits.put(start, new Edit(start, end, gap));
			}
		}
	}
}
