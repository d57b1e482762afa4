package dev.stet.core.rules.comments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.CommentWords;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Judgement;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Source;
import dev.stet.core.text.Lines;

/** One comment, or one run of line comments, and the regions in it. */
final class Comment {
	private final Page page;
	private final Source source;
	private final int first;
	private final int last;
	private final boolean ofLines;
	private final CommentWords words;
	private final CommentLines lines;

	Comment(Page page, int first, int last) {
		this.page = page;
		this.source = page.source();
		this.first = first;
		this.last = last;
		ofLines = source.isLineComment(first);
		words = CommentWords.of(source, first, last);
		lines = new CommentLines(words.words(), openerColumn(), ofLines ? source.column(last) : openerColumn(),
				page.profile().tabWidth(), CommentRuns.isDoc(source, first, page.profile().readsMarkdown()));
	}

	private Comment(Comment written, CommentLines lines) {
		page = written.page;
		source = written.source;
		first = written.first;
		last = written.last;
		ofLines = written.ofLines;
		words = written.words;
		this.lines = lines;
	}

	/**
	 * Where the comment would begin if it stood right above its second line's star, as it will once it is formatted.
	 */
	private int openerColumn() {
		String text = source.text();
		int star = Lines.endOfLine(text, source.start(first));
		while (star < source.end(first) && Character.isWhitespace(text.charAt(star))) {
			star++;
		}
		return star < source.end(first) && text.charAt(star) == '*'
				? Math.max(0, Lines.column(text, star, page.profile().tabWidth()) - 1)
				: source.column(first);
	}

	static Region whole(Source source, int first, int last, Evidence reason) {
		return Region.ofTokens(RuleId.DOC_COMMENTS, reason, source, first, last,
				IntStream.rangeClosed(first, last).<Part>mapToObj(token -> Part.Shape.rigid(token, token)).toList());
	}

	/** Formatting lines the stars and slashes up, and the next run has to keep what this one does. */
	void addRegionsTo(List<Region> regions) {
		addBanners(regions);
		remarks().flatMap(PaddedRemarks::rowBelowHeads).ifPresent(regions::add);
		List<Passage> passages = passages();
		Optional<Comment> straight = passages.isEmpty() || isKeptWhole(passages) ? Optional.empty() : straightened();
		if (straight.isEmpty()) {
			add(passages, regions);
			return;
		}
		List<Passage> lasting = straight.get().passages();
		if (ofLines || passages.stream().allMatch(passage -> lasting.stream().anyMatch(passage::isWithin))) {
			straight.get().add(lasting, regions);
		} else {
			// The crooked stars are the layout.
			regions.add(whole(source, first, first, passages.get(0).reason()));
		}
	}

	private Optional<Comment> straightened() {
		boolean mayStayCrooked = ofLines
				&& IntStream.rangeClosed(first, last).anyMatch(line -> source.column(line) == 0);
		int column = openerColumn();
		return mayStayCrooked ? Optional.empty()
				: lines.straightened(source.text().substring(source.start(first), source.end(last)),
						ofLines ? '/' : '*', ofLines ? column : column + 1, column)
						.map(straight -> new Comment(this, straight));
	}

	/** Formatting the rest would give only those lines a star. */
	private boolean isKeptWhole(List<Passage> passages) {
		if (ofLines) {
			return false;
		}
		return lines.count() == 1 || lacksStars()
				|| !lines.isDoc() && IntStream.range(0, lines.count()).noneMatch(line -> isProse(line, passages));
	}

	private void add(List<Passage> passages, List<Region> regions) {
		lines.lost().forEach(lost -> page.judged().add(
				new Judgement(lost.rule(), words.start() + lost.start(), words.start() + lost.end(), lost.evidence())));
		if (!passages.isEmpty() && isKeptWhole(passages)) {
			regions.add(whole(source, first, first, passages.get(0).reason()));
			return;
		}
		for (Passage passage : passages) {
			int start = words.start() + passage.start();
			int end = words.endOfTextBefore(words.start() + passage.end());
			if (ofLines) {
				regions.add(whole(source, source.at(start), source.at(end - 1), passage.reason()));
			} else {
				regions.add(
						Region.of(RuleId.DOC_COMMENTS, passage.reason(), start, end, List.of(new Part.CommentText(first,
								words.endOfTextBefore(start), withSetOff(end), proseShift(passage, passages)))));
			}
		}
	}

	/** Even a profile that clears blank lines has one after a {@code pre} block, which the formatter will not see. */
	private int withSetOff(int end) {
		int next = words.startOfTextAfter(end);
		boolean setOff = page.profile().flag("comment.clear_blank_lines_in_javadoc_comment", false)
				&& source.text().regionMatches(true, end - "</pre>".length(), "</pre>", 0, "</pre>".length())
				&& next < words.closerStart() && source.text().substring(end, next).lines().count() == 3;
		return setOff ? next : end;
	}

	/** The stars and slashes that frame a title are no part of the words. */
	private void addBanners(List<Region> regions) {
		Drawings drawings = new Drawings(lines);
		if (!ofLines && CommentRuns.isDivider(source, first) && drawings.isTitle(0, lines.count() - 1)) {
			regions.add(whole(source, first, first, Evidence.BANNER));
		}
		int top = -1;
		for (int token = first; ofLines && token <= last; token++) {
			if (CommentRuns.isDivider(source, token)) {
				regions.add(whole(source, top >= 0 && drawings.isTitle(top - first, token - first) ? top : token, token,
						Evidence.BANNER));
				top = token;
			}
		}
	}

	private Optional<PaddedRemarks> remarks() {
		return ofLines && !lines.isDoc() && source.startsLine(first)
				? Optional.of(new PaddedRemarks(lines, source, last))
				: Optional.empty();
	}

	private List<Passage> passages() {
		List<Paragraph> paragraphs = lines.count() == 1 ? List.of() : Paragraph.in(lines);
		new CodeSamples(lines).read();
		new TextTables(lines, page.profile()).read(paragraphs);
		new Drawings(lines).read();
		TextLists lists = new TextLists(lines, page.profile().margin());
		lists.read(paragraphs, ofLines ? 1 : 2);
		boolean markdown = ofLines && lines.isDoc();
		new FragileLines(lines, markdown).read();
		if (markdown) {
			lists.completeMarkdownLists();
		}
		remarks().ifPresent(PaddedRemarks::read);
		List<Passage> found = new ArrayList<>(
				lines.isDoc() ? MarkupPassages.in(words.words(), page.profile().margin()) : List.of());
		// Markup says by itself where it ends.
		lines.kept().keySet().removeIf(line -> lines.length(line) > 0 && !isProse(line, found));
		paragraphs.forEach(Paragraph::complete);
		// Each takes in the line break after it, so that adjacent lines merge.
		lines.kept().forEach((line, reason) -> found.add(new Passage(lines.get(line).start(),
				lines.kept().containsKey(line + 1) ? lines.get(line + 1).start() : lines.get(line).end(), reason)));
		List<Passage> merged = Passage.merged(found);
		if (lines.isDoc()) {
			merged.replaceAll(passage -> passage.withWholeInlineTags(words.words()));
		}
		return Passage.merged(merged);
	}

	/** In a doc comment, only a listing's lines may go without. */
	private boolean lacksStars() {
		return IntStream.range(1, lines.count()).anyMatch(line -> lines.isText(line) && starOf(line) < 0)
				&& !(lines.isDoc() && IntStream.range(1, lines.count())
						.anyMatch(line -> lines.length(line) > 0 && starOf(line) >= 0));
	}

	/** The offset of the star that leads the line, or -1. */
	private int starOf(int line) {
		int star = Lines.skipBlanks(source.text(),
				Lines.startOfLine(source.text(), words.start() + lines.get(line).start()));
		return source.text().charAt(star) == '*' ? star : -1;
	}

	private boolean isProse(int line, List<Passage> passages) {
		int start = lines.get(line).start();
		return lines.length(line) > 0 && passages.stream()
				.noneMatch(passage -> passage.start() < lines.get(line).end() && start < passage.end());
	}

	/** The columns by which the formatter will move the prose next to a passage, if the passage can move as far. */
	private int proseShift(Passage passage, List<Passage> passages) {
		int least = Integer.MAX_VALUE;
		int prose = -1;
		for (int line = 0; line < lines.count(); line++) {
			boolean inside = lines.get(line).end() > passage.start() && lines.get(line).start() < passage.end()
					&& lines.length(line) > 0;
			boolean canMove = line > 0 && lines.length(line) > 0 && starOf(line) >= 0 && !lines.get(line).inBlockTags();
			// The last prose above the passage counts, or else the first below it.
			boolean mayCount = least == Integer.MAX_VALUE || prose < 0;
			if (inside && (!canMove || depthOf(line) == 1)) {
				return 0;
			} else if (inside) {
				least = Math.min(least, depthOf(line));
			} else if (mayCount && isProse(line, passages) && canMove) {
				prose = depthOf(line);
			}
		}
		return prose >= 0 && least >= prose ? 1 - prose : 0;
	}

	/** The spaces between a line's star and its words; 1 if there are tabs or more stars, which cannot be moved. */
	private int depthOf(int line) {
		String gap = source.text().substring(starOf(line) + 1, words.start() + lines.get(line).start());
		return gap.chars().allMatch(c -> c == ' ') ? gap.length() : 1;
	}
}
