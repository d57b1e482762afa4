package dev.stet.core.rules.markers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

import dev.stet.core.rules.markers.TagScanner.Tag;
import dev.stet.core.rules.shared.CommentWords;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Lines;
import dev.stet.core.text.RequestKinds;

/** Keeps everything from an off tag to the next on tag of its kind. Tags do not nest. */
public final class MarkersRule implements Rule {
	@Override
	public RuleId id() {
		return RuleId.MARKERS;
	}

	@Override
	public void markNeeded(Source source, Settings settings, BitSet tokens) {
		// Tags are found among the tokens.
	}

	@Override
	public List<Region> find(Page page) {
		Source source = page.source();
		if (page.settings().keepsGenerated() && RequestKinds.isFile(page.kind()) && isGenerated(source)) {
			return List.of(Region.of(id(), Evidence.GENERATED, source.start(0), source.text().length(),
					List.of(new Part.Exact(0, source.count()))));
		}
		List<Region> regions = new ArrayList<>();
		Tag open = null;
		int openPairs = 0;
		for (Tag tag : TagScanner.scan(source, page.settings(), page.profile())) {
			openPairs = tag.off() ? openPairs | tag.pairs() : openPairs & ~tag.pairs();
			if (open != null && openPairs == 0) {
				regions.add(between(source, open, tag));
				open = null;
			} else if (open == null && tag.off()) {
				open = tag;
			} else if (open == null) {
				// The stock formatter, too, leaves any comment with a tag as it is.
				regions.add(Region.ofTokens(id(), Evidence.LONE_ON_TAG, source,
						tag.token(), tag.token(), List.of(Part.Shape.rigid(tag.token(), tag.token()))));
			}
		}
		if (open != null) {
			regions.add(Region.of(id(), Evidence.UNCLOSED_TAG, source.start(open.token()), source.text().length(),
					List.of(new Part.Exact(open.token(), source.count()))));
		}
		return regions;
	}

	public static boolean isGenerated(Tokens file) {
		return warnsInItsHeader(file) || namesItsGenerator(file);
	}

	/**
	 * {@code @Generated("tool")} on the first type. Without a name, it often only hides code from a coverage report.
	 */
	private static boolean namesItsGenerator(Tokens file) {
		for (int token = file.nextCode(-1); token < file.count()
				&& !file.is(token, "{"); token = file.nextCode(token)) {
			int name = token + 1;
			while (file.is(name + 1, ".")) {
				name += 2;
			}
			boolean hasArguments = file.is(name + 1, "(") && !file.is(name + 2, ")");
			if (file.is(token, "@") && file.is(name, "Generated") && hasArguments) {
				return true;
			}
		}
		return false;
	}

	/** Whether the comments at the top say that a tool wrote the file, and that nobody should edit it. */
	private static boolean warnsInItsHeader(Tokens file) {
		int code = file.nextCode(-1);
		String header = code == 0 ? "" : file.text().substring(0, file.end(code - 1)).toLowerCase(Locale.ROOT);
		return header.contains("generated") && (header.contains("do not edit") || header.contains("do not modify"));
	}

	private Region between(Source source, Tag off, Tag on) {
		int token = off.token();
		if (token != on.token() || source.line(token) == source.endLine(token) || !source.startsLine(token)) {
			return Region.ofTokens(id(), Evidence.TAGS, source, token, on.token(),
					List.of(new Part.Exact(token, on.token())));
		}
		CommentWords comment = CommentWords.of(source, token, token);
		int lineStart = Math.max(source.start(token), Lines.startOfLine(source.text(), off.start()));
		int lineEnd = Math.min(source.end(token), Lines.endOfLine(source.text(), on.end()));
		// The stock formatter, too, leaves the other lines of a comment that holds a tag.
		return Region.of(id(), Evidence.TAGS, off.start(), on.end(), List
				.of(new Part.CommentText(token, comment.openerEnd(), comment.closerStart(), lineStart, lineEnd, 0)));
	}
}
