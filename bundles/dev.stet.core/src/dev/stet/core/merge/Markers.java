package dev.stet.core.merge;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

import dev.stet.core.text.ConflictStyle;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Merged;
import dev.stet.core.text.Sequences.Span;
import dev.stet.core.text.Versions;

/** Writes one text from drafts that differ only in their conflicts, with markers around those. */
final class Markers {
	/** A draft, and its conflicts in words. */
	record Variant(Words words, List<Span> conflicts) {
	}

	private final Versions<Variant> variants;
	private final ConflictStyle style;
	private final StringBuilder marked = new StringBuilder();
	/** What a user gets who always chooses their side. */
	private final StringBuilder chosen = new StringBuilder();

	private Markers(Versions<Variant> variants, ConflictStyle style) {
		this.variants = variants;
		this.style = style;
	}

	/** @throws Refusal if choosing their side would not give their words */
	static Merged write(Versions<Variant> variants, ConflictStyle style) {
		return new Markers(variants, style).write();
	}

	private Merged write() {
		Words ours = variants.ours().words();
		int position = 0;
		int count = 0;
		for (int first = 0, last = 0; first < variants.ours().conflicts().size(); first = ++last, count++) {
			while (wordsToEndOfRow(last) < 0) {
				last++;
			}
			Versions<Span> spans = rowsOf(first, last);
			Span lines = offsetsOf(ours, spans.ours());
			addCommon(ours.text().substring(position, lines.start()));
			addConflict(new Versions<>(linesOf(variants.base().words(), spans.base()), linesOf(ours, spans.ours()),
					linesOf(variants.theirs().words(), spans.theirs())));
			position = lines.end();
		}
		addCommon(ours.text().substring(position));
		Words theirs = variants.theirs().words();
		if (!Arrays.equals(theirs.keys(), theirs.beside(chosen.toString()).keys())) {
			throw MergeCheck.failure();
		}
		return new Merged(marked.toString(), count);
	}

	/** Markers take whole lines, in all versions. */
	private Versions<Span> rowsOf(int first, int last) {
		int before = IntStream.iterate(0, words -> words + 1)
				.filter(words -> allBeginRows(variant -> variant.conflicts().get(first).start() - words)).findFirst()
				.orElseThrow();
		int after = wordsToEndOfRow(last);
		return variants.map(variant -> new Span(variant.conflicts().get(first).start() - before,
				variant.conflicts().get(last).end() + after));
	}

	/** -1 if no whole row is left before the next conflict. Then both are shown as one. */
	private int wordsToEndOfRow(int conflict) {
		List<Span> conflicts = variants.ours().conflicts();
		int next = conflict + 1 < conflicts.size() ? conflicts.get(conflict + 1).start()
				: variants.ours().words().count();
		int[] rows = IntStream.rangeClosed(0, next - conflicts.get(conflict).end())
				.filter(words -> allBeginRows(variant -> variant.conflicts().get(conflict).end() + words)).limit(2)
				.toArray();
		return rows.length < 2 ? -1 : rows[0];
	}

	private boolean allBeginRows(ToIntFunction<Variant> word) {
		return variants.all().stream().allMatch(variant -> variant.words().beginsRow(word.applyAsInt(variant)));
	}

	/** With the empty lines before and after. */
	private static Span offsetsOf(Words words, Span span) {
		String text = words.text();
		int start = span.start() == 0 ? 0 : Lines.startOfNextLine(text, words.start(span.start() - 1));
		return new Span(start,
				span.end() >= words.count() - 1 ? text.length() : Lines.startOfLine(text, words.start(span.end())));
	}

	private static List<String> linesOf(Words words, Span span) {
		Span offsets = offsetsOf(words, span);
		return words.text().substring(offsets.start(), offsets.end()).lines().map(line -> line + "\n").toList();
	}

	private void addCommon(String text) {
		marked.append(text);
		chosen.append(text);
	}

	private void addConflict(Versions<List<String>> lines) {
		List<String> ours = lines.ours();
		List<String> theirs = lines.theirs();
		int most = Math.min(ours.size(), theirs.size());
		int head = 0;
		while (head < most && isCommon(ours.get(head), theirs.get(head))) {
			head++;
		}
		int tail = 0;
		while (head + tail < most && isCommon(ours.get(ours.size() - 1 - tail), theirs.get(theirs.size() - 1 - tail))) {
			tail++;
		}
		addCommon(marked.isEmpty() || marked.charAt(marked.length() - 1) == '\n' ? "" : "\n");
		ours.subList(0, head).forEach(this::addCommon);
		addSection("<", style.labels().ours(), ours.subList(head, ours.size() - tail));
		if (style.showsBase()) {
			// Empty lines at its ends are outside the markers.
			addSection("|", style.labels().base(),
					List.of(String.join("", lines.base()).replaceAll("^\\n+|(?<=\\n)\\n+\\z", "")));
		}
		addSection("=", "", theirs.subList(head, theirs.size() - tail));
		theirs.subList(head, theirs.size() - tail).forEach(chosen::append);
		addSection(">", style.labels().theirs(), List.of());
		ours.subList(ours.size() - tail, ours.size()).forEach(this::addCommon);
	}

	private boolean isCommon(String ours, String theirs) {
		return ours.equals(theirs) && (style.isTight() || ours.isBlank());
	}

	private void addSection(String sign, String label, List<String> lines) {
		marked.append(sign.repeat(style.size())).append(label.isEmpty() ? "" : " " + label).append('\n');
		lines.forEach(marked::append);
	}
}
