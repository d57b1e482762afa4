package dev.stet.core.rules.markers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import dev.stet.core.settings.Settings;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Tokens;

/** Finds off and on tags in comments: Stet's own, and the profile's whether or not it has them switched on. */
final class TagScanner {
	/** One tag, by its comment token and its offsets. */
	record Tag(boolean off, int token, int start, int end) {
	}

	private TagScanner() {
	}

	/** In the order of the text. Where one tag is part of another, the longer counts. */
	static List<Tag> scan(Tokens tokens, Settings settings, Profile profile) {
		List<Tag> found = new ArrayList<>();
		search(tokens, true, settings.offTag(), found);
		search(tokens, false, settings.onTag(), found);
		if (!profile.offTag().equals(settings.offTag()) || !profile.onTag().equals(settings.onTag())) {
			search(tokens, true, profile.offTag(), found);
			search(tokens, false, profile.onTag(), found);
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

	private static void search(Tokens tokens, boolean off, String tag, List<Tag> found) {
		int start = tag.isEmpty() ? -1 : tokens.text().indexOf(tag);
		for (; start >= 0; start = tokens.text().indexOf(tag, start + 1)) {
			int token = tokens.at(start);
			if (tokens.isComment(token) && start + tag.length() <= tokens.end(token)) {
				found.add(new Tag(off, token, start, start + tag.length()));
			}
		}
	}
}
