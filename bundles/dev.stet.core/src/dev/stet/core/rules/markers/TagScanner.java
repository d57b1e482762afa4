package dev.stet.core.rules.markers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Tokens;

/**
 * Finds off and on tags in comments: Stet's own, the profile's whether or not it has them switched on, and Spotless's.
 */
public final class TagScanner {
	/**
	 * One tag, by its comment token and its offsets.
	 *
	 * @param pairs a bit for each pair of tags that it belongs to
	 */
	public record Tag(boolean off, int pairs, int token, int start, int end) {
	}

	private TagScanner() {
	}

	/** In the order of the text. Where one tag is part of another, the longer counts. */
	public static List<Tag> scan(Tokens tokens, Settings settings, Profile profile) {
		List<String> spellings = new ArrayList<>(
				List.of(settings.offTag(), settings.onTag(), profile.offTag(), profile.onTag()));
		if (settings.spotlessTags()) {
			spellings.addAll(List.of("spotless:off", "spotless:on"));
		}
		List<Tag> found = new ArrayList<>();
		for (int i = 0; i < spellings.size(); i++) {
			if (spellings.indexOf(spellings.get(i)) == i) {
				search(tokens, i % 2 == 0, pairsOf(spellings, i), spellings.get(i), found);
			}
		}
		found.sort(Comparator.comparingInt(Tag::start).thenComparingInt(tag -> -tag.end()));
		List<Tag> tags = new ArrayList<>();
		int end = 0;
		for (Tag tag : found) {
			if (tag.start() >= end) {
				tags.add(tag);
				end = tag.end();
			}
		}
		return tags;
	}

	/** Pairs that share a tag are of one kind. */
	private static int pairsOf(List<String> spellings, int index) {
		int pairs = 0;
		int own = index & ~1;
		for (int other = 0; other < spellings.size(); other += 2) {
			if (spellings.get(other).equals(spellings.get(own))
					|| spellings.get(other + 1).equals(spellings.get(own + 1))) {
				pairs |= 1 << other / 2;
			}
		}
		return pairs;
	}

	private static void search(Tokens tokens, boolean off, int pairs, String tag, List<Tag> found) {
		int start = tag.isEmpty() ? -1 : tokens.text().indexOf(tag);
		for (; start >= 0; start = tokens.text().indexOf(tag, start + 1)) {
			int token = tokens.at(start);
			if (tokens.isComment(token) && start + tag.length() <= tokens.end(token)) {
				found.add(new Tag(off, pairs, token, start, start + tag.length()));
			}
		}
	}
}
