package dev.stet.core.engine;

import java.util.ArrayList;
import java.util.List;

import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Kind;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;

/** Every way round a fault of the stock formatter, each with the fault that calls for it. */
final class StockFaults {
	private StockFaults() {
	}

	/** It throws on a doc comment after an enum constant, so those are kept, and thereby masked. */
	static List<Region> shields(Page page) {
		Source source = page.source();
		List<Region> regions = new ArrayList<>();
		for (int token = 0; token < source.count() && page.settings().isOn(RuleId.DOC_COMMENTS); token++) {
			if (source.kind(token) == Kind.DOC_COMMENT && !source.startsLine(token)
					&& (source.kind(token - 1) == Kind.WORD || source.isAny(token - 1, ")", "}"))
					&& source.isAny(source.nextCode(token), ",", ";", "}")) {
				regions.add(Region.ofTokens(RuleId.DOC_COMMENTS, "doc comment after an enum constant", source, token,
						token, List.of(Part.Shape.rigid(token, token))));
			}
		}
		return regions;
	}

	/** Its handling of off and on tags fails in places, so those that no mask hides are Stet's business. */
	static Profile withoutTags(Profile profile, String text) {
		return text.contains(profile.offTag()) || text.contains(profile.onTag())
				? profile.with("use_on_off_tags", false)
				: profile;
	}

	/** At level 0 it would indent an empty line of a body by less than nothing, and throw. */
	static Profile forBodyAt(int level, Profile profile) {
		return level == 0 ? profile.with("indent_empty_lines", false) : profile;
	}

	/**
	 * Where it wraps with spaces, it measures a comment in the first column from the first token, and throws if that is
	 * indented. This comment goes before a body to be that token.
	 */
	static String firstColumnComment(Profile profile, String newLine) {
		if (profile.wrapsWithTabs()) {
			return "";
		}
		return (profile.flag("never_indent_block_comments_on_first_column", false) ? "/* x */" : "// x") + newLine;
	}

	/** Its edit that rewrites a NON-NLS comment also takes in the gap after it, which may be a kept one. */
	static void addSplit(Source source, Edit edit, Selection selected, List<Edit> edits) {
		int gap = edit.end();
		while (gap > edit.start() && Character.isWhitespace(source.text().charAt(gap - 1))) {
			gap--;
		}
		if (gap == edit.start() || gap == edit.end() || source.end(source.at(gap - 1)) != gap) {
			edits.add(edit);
		} else {
			String words = edit.text().stripTrailing();
			// Where only the gap is selected, it drops the space before the comment.
			if (selected.overlaps(edit.start(), gap)) {
				edits.add(new Edit(edit.start(), gap, words));
			}
			edits.add(new Edit(gap, edit.end(), edit.text().substring(words.length())));
		}
	}
}
