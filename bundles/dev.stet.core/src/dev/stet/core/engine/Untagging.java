package dev.stet.core.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

import dev.stet.core.rules.markers.Marker;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Refusal;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;

/**
 * The removal of the markers without which their regions would stay as they are.
 *
 * @param removed how many off and on pairs and next-markers go
 * @param needed  how many stay
 */
public record Untagging(List<Edit> edits, int removed, int needed) {
	/**
	 * Each marker is tried together with those that have gone before it, since regions can be evidence for each other.
	 */
	static Untagging of(Engine engine, Findings findings, Request request, Predicate<Marker> chosen) {
		Source source = findings.source();
		List<Marker> markers = findings.regions().stream()
				.flatMap(region -> Marker.of(findings.pages().get(0), region).stream()).filter(chosen)
				.sorted(Comparator.comparingInt(marker -> marker.words().get(0).start())).toList();
		List<Marker> gone = new ArrayList<>();
		for (Marker marker : markers) {
			gone.add(marker);
			if (!areNeedless(engine, source, request, gone)) {
				gone.remove(marker);
			}
		}
		return new Untagging(removals(source, gone), gone.size(), markers.size() - gone.size());
	}

	private static List<Edit> removals(Source source, List<Marker> markers) {
		List<Edit> edits = new ArrayList<>();
		markers.stream().flatMap(marker -> marker.removals(source).stream())
				.sorted(Comparator.comparingInt(Marker.Span::start)).forEach(span -> {
					int start = Math.max(span.start(), edits.isEmpty() ? 0 : edits.get(edits.size() - 1).end());
					edits.add(new Edit(start, Math.max(start, span.end()), ""));
				});
		return edits;
	}

	private static boolean areNeedless(Engine engine, Source source, Request request, List<Marker> markers) {
		List<Edit> removals = removals(source, markers);
		String bare = Edit.apply(source.text(), removals);
		List<Edit> edits;
		try {
			TokenCheck.verify(source, new Tokens(bare));
			edits = engine.format(request.forAllOf(bare));
		} catch (Refusal withoutThem) {
			return false;
		}
		String formatted = Edit.apply(bare, edits);
		return markers.stream().allMatch(marker -> stands(bare, Edit.move(marker.kept().start(), removals),
				Edit.move(marker.kept().end(), removals), edits, formatted));
	}

	/** An edit of the gap before the region may change nothing of it, so it is looked for by its first word. */
	private static boolean stands(String text, int start, int end, List<Edit> edits, String formatted) {
		int word = start;
		while (word < end && (Character.isWhitespace(text.charAt(word)) || text.charAt(word) == '*')) {
			word++;
		}
		int newStart = Edit.move(word, edits) - (word - start);
		boolean beganLine = start == Lines.startOfLine(text, start);
		return word == end || formatted.regionMatches(newStart, text, start, end - start)
				&& (!beganLine || newStart == Lines.startOfLine(formatted, newStart));
	}
}
