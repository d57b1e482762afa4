package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.text.Lines;

/** Proposes the earlier shape for the lists, tables and samples of comments whose words were edited. */
final class EditedComments {
	/** A comment as its words, each with the white space and the stars or slashes before it. */
	private record Words(List<String> gaps, List<String> words, List<Integer> starts) {
		private static final Pattern WORD = Pattern
				.compile("((?:\\R[ \\t]*+(?:\\*(?!/)|//++)?+|\\s)*+)(</?\\w++>?|\\w++|\\S|\\z)");

		static Words of(String text) {
			List<MatchResult> found = WORD.matcher(text).results().filter(one -> !one.group().isEmpty()).toList();
			return new Words(found.stream().map(one -> one.group(1)).toList(),
					found.stream().map(one -> one.group(2)).toList(), found.stream().map(one -> one.start(2)).toList());
		}

		boolean beginsLine(int word) {
			return Lines.endOfLine(gaps.get(word), 0) < gaps.get(word).length();
		}

		/** All numbers are one kind of bullet. */
		String bullet(int word) {
			return words.get(word).replaceAll("\\d+", "0");
		}
	}

	/** With fewer of its words left, a passage was written anew. */
	private static final double LEAST_SHARE = 0.6;

	private final Comparison comparison;
	private final Atoms earlier;
	private final Atoms present;

	EditedComments(Comparison comparison) {
		this.comparison = comparison;
		earlier = comparison.counterparts().earlier();
		present = comparison.counterparts().present();
	}

	/** @param wouldBeFlattened whether the stock formatter changes the text of an earlier atom */
	List<Trial> trials(IntPredicate wouldBeFlattened) {
		Map<Integer, List<Region>> edited = new TreeMap<>();
		for (Region region : comparison.findings().regions()) {
			int atom = earlier.of(earlier.source().at(region.start()));
			if (region.keeps(RuleId.Keeps.COMMENTS) && comparison.counterparts().presentAtom(atom) < 0) {
				edited.computeIfAbsent(atom, unused -> new ArrayList<>()).add(region);
			}
		}
		List<Trial> trials = new ArrayList<>();
		edited.forEach((old, regions) -> successorOf(old).ifPresent(now -> {
			Trial trial = new Trial(regions.get(0));
			trial.setText(present, now, reshaped(old, now, regions));
			if (!trial.isDone(present.source().text()) && wouldBeFlattened.test(old)) {
				trials.add(trial);
			}
		}));
		return trials;
	}

	/** The new comment that stands beside the same code. */
	private OptionalInt successorOf(int old) {
		Counterparts counterparts = comparison.counterparts();
		return IntStream.of(1, -1).filter(side -> old + side >= 0 && old + side < earlier.count())
				.filter(side -> counterparts.presentAtom(old + side) >= 0)
				.map(side -> counterparts.presentAtom(old + side) - side)
				.filter(now -> now >= 0 && now < present.count() && present.shape(now).equals(earlier.shape(old)))
				.filter(now -> counterparts.earlierOf(present.first(now)) < 0).findFirst();
	}

	private String reshaped(int oldAtom, int atom, List<Region> passages) {
		Words old = Words.of(earlier.text(oldAtom));
		Words now = Words.of(present.text(atom));
		Piece piece = new Piece(passages.get(0), earlier.first(oldAtom), earlier.last(oldAtom), false);
		List<String> oldGaps = Words
				.of(comparison.movedText(oldAtom, comparison.mover(piece, comparison.indentationAt(atom)))).gaps();
		Pairing same = Pairing.of(old.words().size(), now.words().size()).by(old.words()::get, now.words()::get);
		int[] unedited = same.partners().clone();
		int[] partners = same.inEqualHoles().partners();
		List<String> gaps = new ArrayList<>(now.gaps());
		for (Region passage : passages) {
			int first = (int) old.starts().stream().filter(at -> at + earlier.start(oldAtom) < passage.start()).count();
			int end = (int) old.starts().stream().filter(at -> at + earlier.start(oldAtom) < passage.end()).count();
			if (IntStream.of(unedited).filter(word -> word >= first && word < end).count() >= LEAST_SHARE
					* (end - first)) {
				modelsIn(old, now, partners, first, end)
						.forEach((word, model) -> {
							String gap = model < 0 ? " " : oldGaps.get(model);
							// A sign in the place of a word, or the other way round, needs its own gap.
							boolean isEdited = unedited[word] < 0 || unedited[word - 1] < 0;
							if (!isEdited || !gap.isEmpty() && !gaps.get(word).isEmpty()) {
								gaps.set(word, gap);
							}
						});
			}
		}
		return IntStream.range(0, gaps.size()).mapToObj(word -> gaps.get(word) + now.words().get(word))
				.collect(Collectors.joining());
	}

	/** For the present words of a passage, the earlier word whose gap each gets; -1 for one space. */
	private static Map<Integer, Integer> modelsIn(Words old, Words now, int[] partners, int first, int end) {
		Map<String, Integer> bullets = new HashMap<>();
		IntStream.range(first, end).forEach(word -> bullets.merge(old.bullet(word), old.beginsLine(word) ? word : -1,
				(one, other) -> one < 0 || other < 0 ? -1 : other));
		bullets.keySet().removeIf(bullet -> bullet.matches("\\p{L}.*"));
		Map<Integer, Integer> models = new HashMap<>();
		int previous = -1;
		for (int word = 1; word < partners.length && previous < end; word++) {
			previous = Math.max(previous, partners[word - 1]);
			int partner = partners[word];
			boolean follows = partner == previous + 1 && partners[word - 1] >= 0;
			boolean isInside = previous >= first - 1 && previous < end && Math.max(partner, previous) >= first;
			if (!isInside) {
				continue;
			}
			int bullet = bullets.getOrDefault(now.bullet(word), -1);
			if (partner >= 0 && (follows || partner <= end && old.beginsLine(partner))) {
				models.put(word, partner);
			} else if (bullet >= 0) {
				models.put(word, bullet);
			} else if (previous + 1 < end && now.beginsLine(word) && now.gaps().get(word).lines().count() <= 2) {
				models.put(word, -1);
			}
		}
		return models;
	}
}
