package dev.stet.core.merge;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import dev.stet.core.merge.Draft.Word;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Sequences.Span;
import dev.stet.core.text.Versions;

/** Chooses the white space between the words of a merge. Where only one side has changed it, that side wins. */
final class GapChooser {
	/**
	 * The gap that a version has before a word of the result.
	 *
	 * @param exact whether the word before it is the same too
	 */
	private record Offer(Words version, int word, String gap, boolean exact) {
		/** Its line breaks, and the frame of a comment. */
		String shape() {
			return gap.isEmpty() || gap.equals(" ") ? "" : gap.replace(" ", "").replace("\t", "");
		}
	}

	private final Versions<Words> versions;
	private final List<Word> words;
	private final int tabWidth;
	/** The side that has changed more white space. It has probably been formatted. */
	private final Words formatted;
	private final String[] gaps;
	/** The lines whose indentation only this version knows, by their first word. */
	private final Map<Integer, Words> foreign = new TreeMap<>();
	/** Where the words belong whose padding both sides have changed. */
	private final Map<Integer, Integer> columns = new HashMap<>();

	GapChooser(Side ours, Side theirs, List<Word> words, int tabWidth) {
		versions = new Versions<>(ours.base(), ours.words(), theirs.words());
		this.words = words;
		this.tabWidth = tabWidth;
		Span all = new Span(0, ours.base().count());
		formatted = ours.respacedIn(all) >= theirs.respacedIn(all) ? ours.words() : theirs.words();
		gaps = new String[words.size()];
	}

	/** @param touched gets the words whose gap both sides have changed */
	String write(BitSet touched) {
		for (int word = 0; word < gaps.length; word++) {
			gaps[word] = choose(word, touched);
		}
		new Indentations(gaps, (word, version) -> indexIn(version, word), foreign).translate();
		StringBuilder text = new StringBuilder();
		String inTextBlock = "";
		for (int word = 0; word < gaps.length; word++) {
			Words owner = ownerOf(word);
			String content = owner.text(indexIn(owner, word));
			if (kindOf(word) == Words.Kind.TEXT_BLOCK && !content.isEmpty()) {
				// Lines with different indentation would change its value.
				inTextBlock = inTextBlock.isEmpty() ? gaps[word].substring(gaps[word].lastIndexOf('\n')) : inTextBlock;
				gaps[word] = gaps[word].substring(0, gaps[word].lastIndexOf('\n')) + inTextBlock;
			} else if (kindOf(word) != Words.Kind.TEXT_BLOCK) {
				inTextBlock = "";
			}
			text.append(gapAfter(text, word)).append(content);
		}
		return text.toString();
	}

	private String choose(int word, BitSet touched) {
		Offer base = offer(versions.base(), word);
		Offer ours = offer(versions.ours(), word);
		Offer theirs = offer(versions.theirs(), word);
		if (!ours.exact() && !theirs.exact()) {
			return base.exact() ? base.gap() : betweenSides(word);
		}
		Offer own = ours.exact() ? ours : theirs;
		Offer other = ours.exact() ? theirs : ours;
		if (!fits(other, own, word)) {
			return take(own, word, true);
		} else if (own.gap().equals(other.gap())) {
			return own.gap();
		}
		Offer lessFormatted = own.version() == formatted ? other : own;
		Offer moreFormatted = own.version() == formatted ? own : other;
		if (!fits(base, own, word)) {
			return other.exact() ? moreFormatted.gap() : take(own, word, true);
		} else if (!own.shape().equals(other.shape())) {
			Offer reshaped = lessFormatted.shape().equals(base.shape()) ? moreFormatted : lessFormatted;
			Offer rest = reshaped == own ? other : own;
			touched.set(word, touched.get(word) || !rest.gap().equals(base.gap()));
			return take(reshaped, word, reshaped == lessFormatted || !rest.gap().equals(base.gap()));
		} else if (!hasChanged(own, base) || !hasChanged(other, base)) {
			return hasChanged(own, base) ? own.gap() : other.gap();
		}
		touched.set(word);
		if (own.gap().contains("\n")) {
			return take(lessFormatted, word, true);
		}
		// All rows of a column get their padding from the same side, so that it can be aligned again from there.
		Offer wider = columnOf(lessFormatted) > columnOf(moreFormatted) ? lessFormatted : moreFormatted;
		if (wider.gap().matches("  +")) {
			columns.put(word, columnOf(wider));
		}
		return wider.gap();
	}

	/** The other side may have made the row longer, and then it needs less padding. */
	private String gapAfter(StringBuilder text, int word) {
		if (!columns.containsKey(word)) {
			return gaps[word];
		}
		String line = text.substring(text.lastIndexOf("\n") + 1).stripLeading();
		int missing = columns.getOrDefault(word, 0) - Lines.advance(0, line, 0, line.length(), tabWidth);
		return " ".repeat(Math.max(1, Math.min(missing, gaps[word].length())));
	}

	private String take(Offer offer, int word, boolean isForeign) {
		if (isForeign && offer.gap().contains("\n")) {
			foreign.put(word, offer.version());
		}
		return offer.gap();
	}

	private Offer offer(Words version, int word) {
		int index = indexIn(version, word);
		boolean exact = word == 0 ? index == 0 : index > 0 && indexIn(version, word - 1) == index - 1;
		return new Offer(version, index, index < 0 ? "" : version.gap(index), exact);
	}

	/** After another word, a gap still counts if it differs only in its width. */
	private boolean fits(Offer offer, Offer exact, int word) {
		if (offer.exact() || offer.word() < 0) {
			return offer.exact();
		}
		return offer.gap().isEmpty() == exact.gap().isEmpty() && offer.shape().equals(exact.shape())
				&& offer.version().kind(offer.word() - 1) == kindOf(word - 1);
	}

	/** The widest row of a column moves it without any change to its own gap. */
	private boolean hasChanged(Offer side, Offer base) {
		return !side.gap().equals(base.gap())
				|| !base.gap().isEmpty() && !base.gap().contains("\n") && columnOf(side) != columnOf(base);
	}

	/** Counted from the indentation of its line. */
	private int columnOf(Offer offer) {
		String text = offer.version().text();
		int start = offer.version().start(offer.word());
		return Lines.advance(0, text, Lines.skipBlanks(text, Lines.startOfLine(text, start)), start, tabWidth);
	}

	/** Where a row of one side follows a row of the other, each brings its half of the gap. */
	private String betweenSides(int word) {
		String end = versions.all().stream().filter(version -> word > 0 && indexIn(version, word - 1) >= 0)
				.map(version -> version.gap(indexIn(version, word - 1) + 1)).filter(gap -> gap.contains("\n"))
				.map(gap -> gap.substring(0, gap.lastIndexOf('\n') + 1)).max(Comparator.comparingInt(String::length))
				.orElse(word == 0 ? "" : "\n");
		Offer start = versions.all().stream().map(version -> offer(version, word)).filter(offer -> offer.word() >= 0)
				.max(Comparator.comparing((Offer offer) -> offer.gap().contains("\n"))
						.thenComparing(offer -> offer.version() == formatted))
				.orElseThrow();
		return end + take(start, word, true).substring(start.gap().lastIndexOf('\n') + 1);
	}

	private int indexIn(Words version, int word) {
		Word places = words.get(word);
		return version == versions.base() ? places.base()
				: version == versions.ours() ? places.ours() : places.theirs();
	}

	private Words ownerOf(int word) {
		Word places = words.get(word);
		return places.base() >= 0 ? versions.base() : places.ours() >= 0 ? versions.ours() : versions.theirs();
	}

	private Words.Kind kindOf(int word) {
		return word < 0 ? Words.Kind.CODE : ownerOf(word).kind(indexIn(ownerOf(word), word));
	}
}
