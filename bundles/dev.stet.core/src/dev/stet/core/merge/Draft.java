package dev.stet.core.merge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import dev.stet.core.text.Sequences.Span;
import dev.stet.core.text.Versions;

/** The words of a merge in one text, with each conflict decided for one version. */
final class Draft {
	/** Who has a word of the result. */
	record Word(int base, int ours, int theirs) {
	}

	private final Side ours;
	private final Side theirs;
	private final List<Word> words = new ArrayList<>();
	private final List<Span> conflicts = new ArrayList<>();
	/** The words that a side has written, or whose gap is not simply that of one side. */
	private final BitSet touched = new BitSet();
	private final String text;

	/** @param winner {@code OURS}, {@code THEIRS}, or {@code UNCHANGED} for the base */
	Draft(Side ours, Side theirs, List<Stretch> stretches, Stretch.Kind winner, int tabWidth) {
		this.ours = ours;
		this.theirs = theirs;
		for (Stretch stretch : stretches) {
			int start = words.size();
			boolean conflicting = stretch.kind() == Stretch.Kind.CONFLICT;
			add(stretch.spans(), conflicting ? winner : stretch.kind());
			if (conflicting) {
				conflicts.add(new Span(start, words.size()));
			}
			if (stretch.kind() != Stretch.Kind.UNCHANGED) {
				touched.set(start, Math.max(start + 1, words.size()));
			}
		}
		text = new GapChooser(ours, theirs, words, tabWidth).write(touched);
	}

	private void add(Versions<Span> spans, Stretch.Kind kind) {
		Span span = kind == Stretch.Kind.UNCHANGED ? spans.base()
				: kind == Stretch.Kind.THEIRS ? spans.theirs() : spans.ours();
		for (int word = span.start(); word < span.end(); word++) {
			words.add(switch (kind) {
			case OURS -> new Word(ours.oldOf(word), word, theirs.wordOf(ours.oldOf(word)));
			case THEIRS -> new Word(theirs.oldOf(word), ours.wordOf(theirs.oldOf(word)), word);
			case BOTH -> new Word(ours.oldOf(word), word, spans.theirs().start() + word - span.start());
			default -> new Word(word, ours.wordOf(word), theirs.wordOf(word));
			});
		}
	}

	String text() {
		return text;
	}

	/** In words. */
	List<Span> conflicts() {
		return conflicts;
	}

	BitSet touched() {
		return touched;
	}
}
