package dev.stet.core.untag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

import dev.stet.core.rules.markers.NextMarkerRule;
import dev.stet.core.rules.markers.TagScanner;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.source.Source;
import dev.stet.core.text.Lines;

/**
 * An off and on pair or a next-marker, by offsets.
 *
 * @param words the tags themselves
 * @param kept  what they protect
 */
public record Marker(List<Span> words, Span kept) {
	/** From one offset up to another. */
	public record Span(int start, int end) {
	}

	/** What may stand before a tag on its line: a remark that is set off from it, and before an on tag one word. */
	private static final Pattern BEFORE_OFF = Pattern.compile("[\\s/*]*+(.*[-:.;]\\s+)?");
	private static final Pattern BEFORE_ON = Pattern.compile("[\\s/*]*+(.*[-:.;]\\s+|\\w+\\s+)?");
	private static final Pattern AFTER = Pattern.compile("[\\s/*]*+|\\s*+([-:]\\s|\\().*");

	/** Those of the marked regions, in order. An on tag that ends nothing is none. */
	public static List<Marker> in(Page page, List<Region> regions) {
		NavigableMap<Integer, TagScanner.Tag> tags = new TreeMap<>();
		TagScanner.scan(page.source(), page.settings(), page.profile()).forEach(tag -> tags.put(tag.start(), tag));
		return regions.stream().flatMap(region -> of(page, region, tags).stream())
				.sorted(Comparator.comparingInt(marker -> marker.words().get(0).start())).toList();
	}

	private static Optional<Marker> of(Page page, Region region, NavigableMap<Integer, TagScanner.Tag> all) {
		Source source = page.source();
		String text = source.text();
		Verdict verdict = region.verdict();
		if (verdict.has(Evidence.MARKER)) {
			int first = source.at(region.start());
			int comment = source.isComment(first) ? first : first + 1;
			Span word = NextMarkerRule.wordIn(source, comment, page.settings())
					.map(tag -> new Span(tag.start(), tag.end())).orElseThrow();
			return Optional.of(new Marker(List.of(word),
					new Span(comment > first ? region.start() : after(source, word), region.end())));
		}
		List<TagScanner.Tag> tags = !verdict.has(Evidence.TAGS) && !verdict.has(Evidence.UNCLOSED_TAG)
				? List.of()
				: List.copyOf(all.subMap(region.start(), region.end()).values());
		if (tags.isEmpty() || !tags.get(0).off()) {
			return Optional.empty();
		}
		List<Span> words = tags.stream().map(tag -> new Span(tag.start(), tag.end())).toList();
		int start = after(source, words.get(0));
		int end = verdict.has(Evidence.UNCLOSED_TAG) ? text.length() : before(source, words.get(words.size() - 1));
		return Optional.of(new Marker(words, new Span(start, Math.max(start, end))));
	}

	/** The start of the next line, unless code follows the tag on its own. */
	private static int after(Source source, Span word) {
		int comment = source.at(word.start());
		int lineEnd = Lines.endOfLine(source.text(), word.end());
		if (source.end(comment) <= lineEnd && !source.endsLine(comment)) {
			return source.start(comment + 1);
		}
		return Lines.startOfNextLine(source.text(), lineEnd);
	}

	private static int before(Source source, Span word) {
		int comment = source.at(word.start());
		int lineStart = Lines.startOfLine(source.text(), word.start());
		return source.start(comment) >= lineStart && !source.startsLine(comment) ? source.end(comment - 1) : lineStart;
	}

	/** Whether one of its tags is a word in a sentence, which would be maimed without it. */
	public boolean standsInProse(Source source) {
		String text = source.text();
		return words.stream().anyMatch(word -> {
			int comment = source.at(word.start());
			String before = text.substring(Lines.startOfLine(text, word.start(), source.start(comment)), word.start());
			String after = text.substring(word.end(), Math.min(source.end(comment), Lines.endOfLine(text, word.end())));
			return !(word == words.get(0) ? BEFORE_OFF : BEFORE_ON).matcher(before).matches()
					|| !AFTER.matcher(after).matches();
		});
	}

	/** The edits that take the tags out, each with its comment and its line if those hold nothing else. */
	public List<Span> removals(Source source) {
		List<Span> removals = new ArrayList<>();
		for (Span word : words) {
			Span span = removal(source, word);
			int start = removals.isEmpty() ? 0 : removals.get(removals.size() - 1).end();
			removals.add(new Span(Math.max(start, span.start()), Math.max(start, span.end())));
		}
		return removals;
	}

	private static Span removal(Source source, Span word) {
		String text = source.text();
		int comment = source.at(word.start());
		Span whole = new Span(source.start(comment), source.end(comment));
		Span line = new Span(Lines.startOfLine(text, word.start()), Lines.endOfLine(text, word.end()));
		if (holdsOnly(text, whole, word)
				|| line.start() > whole.start() && line.end() < whole.end() && holdsOnly(text, line, word)) {
			return withBlanks(text, holdsOnly(text, whole, word) ? whole : line);
		}
		int end = word.end();
		while (end < Math.min(line.end(), whole.end()) && (Lines.isBlank(text.charAt(end))
				|| ":,-".indexOf(text.charAt(end)) >= 0 && text.startsWith(" ", end + 1))) {
			end++;
		}
		return new Span(end == line.end() ? startOfBlanks(text, word.start()) : word.start(), end);
	}

	private static boolean holdsOnly(String text, Span outer, Span word) {
		return (text.substring(outer.start(), word.start()) + text.substring(word.end(), outer.end()))
				.matches("[\\s/*]*");
	}

	private static Span withBlanks(String text, Span span) {
		int start = startOfBlanks(text, span.start());
		int end = Lines.skipBlanks(text, span.end());
		boolean first = start == Lines.startOfLine(text, start);
		if (end < text.length() && !Lines.isBreak(text.charAt(end))) {
			// Between two tokens, one side's blanks stay to part them.
			return first || start < span.start() ? new Span(span.start(), end) : span;
		}
		return new Span(start, first ? Lines.startOfNextLine(text, end) : end);
	}

	private static int startOfBlanks(String text, int offset) {
		int start = offset;
		while (start > 0 && Lines.isBlank(text.charAt(start - 1))) {
			start--;
		}
		return start;
	}
}
