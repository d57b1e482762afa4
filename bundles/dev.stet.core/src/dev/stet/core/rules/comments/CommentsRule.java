package dev.stet.core.rules.comments;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

import dev.stet.core.rules.shared.CommentWords;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Kind;
import dev.stet.core.source.Kinds;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Source;

/** Keeps the laid-out passages of comments, and leaves the prose round them to the formatter. */
public final class CommentsRule implements Rule {
	@Override
	public RuleId id() {
		return RuleId.DOC_COMMENTS;
	}

	@Override
	public void markNeeded(Source source, Settings settings, BitSet tokens) {
		// Comments are never parsed.
	}

	@Override
	public List<Region> find(Page page) {
		Source source = page.source();
		List<Region> regions = new ArrayList<>();
		int headerEnd = headerEnd(page);
		for (int token = 0; token < source.count(); token++) {
			if (source.isComment(token) && source.startsLine(token)) {
				int last = endOfRun(source, token);
				if (source.endLine(last) > source.line(token) && isFormatted(page, token, token < headerEnd)) {
					read(page, token, last, regions);
				}
				token = last;
			}
		}
		return regions;
	}

	/** The first token after the comments that the profile counts as the file's header. */
	private static int headerEnd(Page page) {
		Source source = page.source();
		int token = Kinds.isFile(page.kind()) ? source.nextCode(-1) : 0;
		while (source.isAny(token, "package", "import")) {
			while (token < source.count() && !source.is(token, ";")) {
				token++;
			}
			token = source.nextCode(token);
		}
		if (token >= source.count() && Kinds.isFile(page.kind())) {
			token = source.nextCode(-1);
		}
		return source.isComment(token - 1) && isDoc(source, token - 1) ? startOfRun(source, token - 1) : token;
	}

	private static boolean isFormatted(Page page, int token, boolean inHeader) {
		Source source = page.source();
		if (!Kinds.formatsComments(page.kind()) || source.text().startsWith("/*-", source.start(token))) {
			return false;
		}
		if (inHeader) {
			return page.profile().flag("comment.format_header", false);
		}
		return source.kind(token) == Kind.LINE_COMMENT
				|| page.profile().flag(source.kind(token) == Kind.DOC_COMMENT ? "comment.format_javadoc_comments"
						: "comment.format_block_comments", true);
	}

	private static boolean isDoc(Source source, int token) {
		return source.kind(token) == Kind.DOC_COMMENT || source.text().startsWith("///", source.start(token));
	}

	private static int startOfRun(Source source, int token) {
		int first = token;
		while (first > 0 && continuesRun(source, first)) {
			first--;
		}
		return first;
	}

	private static int endOfRun(Source source, int token) {
		int last = token;
		while (last + 1 < source.count() && continuesRun(source, last + 1)) {
			last++;
		}
		return last;
	}

	private static boolean continuesRun(Source source, int token) {
		return source.kind(token) == Kind.LINE_COMMENT && source.kind(token - 1) == Kind.LINE_COMMENT
				&& source.line(token) == source.line(token - 1) + 1 && isDoc(source, token) == isDoc(source, token - 1);
	}

	private void read(Page page, int first, int last, List<Region> regions) {
		Source source = page.source();
		CommentWords comment = CommentWords.of(source, first, last);
		boolean lineComments = source.kind(first) == Kind.LINE_COMMENT;
		boolean doc = isDoc(source, first);
		PlainPassages plain = new PlainPassages(comment.words(), source.column(first), page.profile().tabWidth());
		List<Passage> passages = new ArrayList<>(
				doc ? MarkupPassages.in(comment.words(), page.profile().margin()) : List.of());
		passages.addAll(lineComments && !doc ? plain.tables() : plain.all(lineComments ? 1 : 2));
		for (Passage passage : merged(
				passages.stream().map(passage -> passage.withWholeInlineTags(comment.words())).toList())) {
			int start = comment.start() + passage.start();
			int end = comment.endOfTextBefore(comment.start() + passage.end());
			if (lineComments) {
				regions.add(new Region(id(), passage.reason(), start, end, commentLines(source, start, end)));
			} else if (!doc && lacksStars(source.text(), start, end)) {
				// Formatting the rest would give only those lines a star.
				regions.add(whole(source, first, passage.reason()));
				return;
			} else {
				regions.add(new Region(id(), passage.reason(), start, end,
						List.of(new Part.CommentText(first, comment.endOfTextBefore(start), end))));
			}
		}
	}

	private static List<Passage> merged(List<Passage> passages) {
		List<Passage> merged = new ArrayList<>();
		for (Passage passage : passages.stream().sorted(Comparator.comparingInt(Passage::start)).toList()) {
			Passage previous = merged.isEmpty() ? null : merged.get(merged.size() - 1);
			if (previous != null && passage.start() <= previous.end()) {
				merged.set(merged.size() - 1,
						new Passage(previous.start(), Math.max(previous.end(), passage.end()), previous.reason()));
			} else {
				merged.add(passage);
			}
		}
		return merged;
	}

	private static List<Part> commentLines(Source source, int start, int end) {
		List<Part> parts = new ArrayList<>();
		for (int token = source.at(start); token <= source.at(end - 1); token++) {
			parts.add(Part.Shape.rigid(token, token));
		}
		return parts;
	}

	private static boolean lacksStars(String text, int start, int end) {
		int last = Lines.skipBlanks(text, Lines.startOfLine(text, end));
		return text.charAt(last) != '*' && text.charAt(Lines.skipBlanks(text, Lines.startOfLine(text, start))) != '*';
	}

	private Region whole(Source source, int token, String reason) {
		return Region.ofTokens(id(), reason, source, token, token, List.of(Part.Shape.rigid(token, token)));
	}
}
