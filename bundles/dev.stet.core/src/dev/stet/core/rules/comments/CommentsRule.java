package dev.stet.core.rules.comments;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;
import dev.stet.core.text.RequestKinds;

/**
 * Keeps directives, headers and the laid-out passages of comments, and leaves the prose round them to the formatter.
 */
public final class CommentsRule implements Rule {
	@Override
	public RuleId id() {
		return RuleId.DOC_COMMENTS;
	}

	@Override
	public void markNeeded(Source source, Settings settings, BitSet tokens) {
		// Only a directive in a wrapped statement needs its clause, and the rules for wrapping ask for that.
	}

	@Override
	public List<Region> find(Page page) {
		Source source = page.source();
		List<Region> regions = new ArrayList<>(Directives.find(page));
		Header header = Header.of(source, page.kind(), page.profile().readsMarkdown());
		boolean formatsHeader = page.profile().flag("comment.format_header", false);
		for (int token = 0; token < source.count() && RequestKinds.formatsComments(page.kind()); token++) {
			if (!source.isComment(token)) {
				continue;
			}
			int last = source.startsLine(token) ? CommentRuns.end(source, token) : token;
			if (token < header.end() && !formatsHeader) {
				if (header.unnoticed()) {
					regions.add(Comment.whole(source, token, last, Evidence.HEADER));
				}
			} else if (isFormatted(page, token)
					&& (source.line(token) < source.endLine(token) ? source.startsLine(token)
							: !source.isDocComment(token) || CommentRuns.isDivider(source, token))) {
				new Comment(page, token, last).addRegionsTo(regions);
			} else if (source.isDocComment(token) && FragileLines.hasTagInCode(source.text(token))) {
				regions.add(Comment.whole(source, token, token, Evidence.INLINE_CODE));
			}
			token = last;
		}
		return regions;
	}

	private static boolean isFormatted(Page page, int token) {
		Source source = page.source();
		if (source.isLineComment(token)) {
			boolean wanted = CommentRuns.isDoc(source, token, page.profile().readsMarkdown())
					|| page.profile().flag("comment.format_line_comments", true);
			// NON-NLS tags have to move with their literals.
			return wanted && (source.startsLine(token)
					|| isSingle(source, token) && !source.text(token).contains("$NON-NLS"));
		}
		return !source.startsWith(token, "/*-") && source.endsLine(token)
				&& page.profile().flag(source.isDocComment(token) ? "comment.format_javadoc_comments"
						: "comment.format_block_comments", true);
	}

	private static boolean isSingle(Source source, int trailing) {
		return source.withTrailingComments(trailing) == trailing && !source.isComment(trailing + 1);
	}
}
