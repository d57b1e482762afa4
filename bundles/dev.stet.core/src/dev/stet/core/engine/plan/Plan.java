package dev.stet.core.engine.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;
import dev.stet.core.text.Selection;

/**
 * Says for each token, and for the gap before it, what is held against the stock formatter. Regions that overlap just
 * add to each other's flags.
 */
public final class Plan {
	/** The gap stays within a line; the profile decides its spaces. */
	public static final int UNBROKEN = 1;
	/** The gap's spaces stay. */
	public static final int SPACES = 2;
	/** The gap goes on ending a line. */
	public static final int BROKEN = 4;
	/** The gap's line breaks stay, however many. */
	public static final int LINES = 8;
	/** The indentation after the gap moves with an anchor. */
	public static final int MOVING_INDENT = 16;
	/** The indentation after the gap stays. */
	public static final int FIXED_INDENT = 32;
	/** The token's text stays, though its lines may move with an anchor. */
	public static final int TOKEN = 64;
	/** The token's lines do not move. */
	public static final int FIXED_TOKEN = 128;
	public static final int ANY_GAP = TOKEN - 1;

	private final Findings findings;
	private final Source source;
	private final Syntax syntax;
	private final Selection selection;

	private final byte[] flags;
	private final @Nullable Anchor[] anchors;
	private final Map<Integer, Integer> mends;
	private final BitSet bodies = new BitSet();
	private final BitSet exact = new BitSet();
	private final BitSet strayLines = new BitSet();
	private final Map<Integer, Anchor> cutShapes = new HashMap<>();
	private final Map<Integer, List<Part.CommentText>> commentTexts = new HashMap<>();
	private final List<Part.Column> columns = new ArrayList<>();

	public Plan(Findings findings, Selection selection) {
		this.selection = selection;
		this.findings = findings;
		this.source = findings.source();
		this.syntax = findings.syntax();

		mends = findings.mends();
		mends.keySet().removeIf(row -> !isSelected(row, row));
		flags = new byte[source.count() + 1];
		anchors = new @Nullable Anchor[source.count() + 1];
		boolean pinned = findings.pinned();
		findings.regions().forEach(region -> add(region, pinned && region.isDetectedCode()));
	}

	public Findings findings() {
		return findings;
	}

	public Source source() {
		return source;
	}

	/** @param pinned whether even a detected region is to stay where it is */
	private void add(Region region, boolean pinned) {
		for (Part part : region.parts()) {
			if (part instanceof Part.Exact whole) {
				addExact(whole);
			} else if (part instanceof Part.Shape shape) {
				addShape(shape, pinned);
			} else if (part instanceof Part.Block block) {
				addBlock(block, pinned || !isSelected(block.anchor(), block.token()));
			} else if (part instanceof Part.RowStart row && row.token() > 0) {
				set(row.token(), BROKEN | (row.tight() ? LINES : 0) | (pinned ? FIXED_INDENT : 0));
			} else if (part instanceof Part.CommentText text) {
				addCommentText(text);
			} else if (part instanceof Part.Column column && selection.contains(region.start(), region.end())) {
				columns.add(column);
			}
		}
	}

	private void addExact(Part.Exact part) {
		pinLineOf(part.first());
		set(part.first(), TOKEN | FIXED_TOKEN);
		for (int token = part.first() + 1; token <= part.last(); token++) {
			set(token, TOKEN | FIXED_TOKEN | (source.startsLine(token) ? BROKEN | LINES | FIXED_INDENT : SPACES));
		}
		exact.set(part.first(), part.last() + 1);
		strayLines.set(part.first(), part.last() + 1);
	}

	private boolean isSelected(int first, int last) {
		return selection.contains(source.start(first), source.end(last));
	}

	private void pinLineOf(int token) {
		if (source.startsLine(token)) {
			set(token, BROKEN | FIXED_INDENT);
		}
	}

	private void addBlock(Part.Block block, boolean pinned) {
		set(block.token(), TOKEN | (pinned ? FIXED_TOKEN : 0));
		set(block.anchor(), TOKEN);
		if (anchors[block.token()] == null) {
			anchors[block.token()] = new Anchor(findings, mends, block.anchor(), block.anchor());
		}
	}

	private void addShape(Part.Shape shape, boolean pinnedByUser) {
		Anchor anchor = new Anchor(findings, mends, shape.first(), shape.last());
		// A shape that the selection cuts could only move in part.
		boolean pinned = pinnedByUser || !isSelected(shape.first(), shape.last());
		if (pinnedByUser) {
			pinLineOf(shape.first());
			strayLines.set(shape.first());
		} else if (pinned && source.startsLine(shape.first())
				&& source.line(shape.first()) < source.endLine(shape.last())) {
			set(shape.first(), BROKEN);
			cutShapes.put(shape.first(), anchor);
		}
		for (int token = shape.first(); token <= shape.last(); token = next(token, shape)) {
			set(token, TOKEN | (pinned ? FIXED_TOKEN : 0));
			Anchor other = anchors[token];
			if (other == null || other.token() > anchor.token()) {
				anchors[token] = anchor;
			}
			if (syntax.opensBody(token) && source.partner(token) <= shape.last()) {
				bodies.set(token);
			}
			if (token == shape.first() || syntax.closesBody(token) && bodies.get(source.partner(token))) {
				continue;
			}
			if (modelOf(token) < 0) {
				set(token, BROKEN | LINES);
			} else if (source.startsLine(token)) {
				set(token, BROKEN | LINES | (pinned ? FIXED_INDENT : MOVING_INDENT));
				strayLines.set(token);
			} else {
				set(token, token <= shape.tidyUntil() ? UNBROKEN : SPACES);
			}
		}
	}

	/** A row may end inside the body that it opens. */
	private int next(int token, Part.Shape shape) {
		return syntax.next(token) <= shape.last() ? syntax.next(token) : token + 1;
	}

	private void addCommentText(Part.CommentText text) {
		commentTexts.computeIfAbsent(text.token(), unused -> new ArrayList<>()).add(text);
	}

	private void set(int token, int added) {
		flags[token] |= added;
	}

	/** Whether the token, or the gap before it, has any of these flags. */
	public boolean has(int token, int wanted) {
		return (flags[token] & wanted) != 0;
	}

	/** Whether the token begins a line whose indentation is its author's, and says nothing about the code's depth. */
	public boolean beginsStrayLine(int token) {
		return strayLines.get(token) && source.startsLine(token);
	}

	/** Whether the line that begins with the token can go to a column without leaving unselected lines behind. */
	public boolean canMove(int token, int column) {
		Anchor cut = cutShapes.get(token);
		return cut == null || cut.slippedAlone(column);
	}

	/**
	 * The token whose line shows how this one's is to be indented: itself unless it is mended, and -1 for the profile.
	 */
	public int modelOf(int token) {
		return mends.isEmpty() || exact.get(token) ? token : mends.getOrDefault(token, token);
	}

	public boolean mendsRows() {
		return !mends.isEmpty();
	}

	/** Whether it holds anything of the token or of the gap before it. */
	public boolean holds(int token) {
		return flags[token] != 0;
	}

	/** Whether this plan holds a token and its gap in every way that another plan holds its counterpart. */
	public boolean holdsAsMuch(int token, Plan other, int counterpart) {
		int held = flags[token] | (has(token, SPACES) ? UNBROKEN : 0);
		return (other.flags[counterpart] & ~held) == 0;
	}

	/** Whether the gap before the token can be written without asking the stock formatter. */
	public boolean isSettled(int token) {
		return has(token, SPACES) || has(token, LINES) && has(token, MOVING_INDENT | FIXED_INDENT);
	}

	public Anchor anchor(int token) {
		Anchor anchor = anchors[token];
		return anchor != null ? anchor : new Anchor(findings, mends, token, token);
	}

	/** Whether the token opens a body that is formatted although the clause round it is kept. */
	public boolean opensBody(int token) {
		return bodies.get(token) && !exact.get(token) && !exact.get(source.partner(token));
	}

	/** The kept stretches of a comment that is otherwise formatted, in order and apart. */
	public List<Part.CommentText> commentTexts(int token) {
		if (!source.isComment(token) || has(token, TOKEN) || !commentTexts.containsKey(token)) {
			return List.of();
		}
		List<Part.CommentText> merged = new ArrayList<>();
		for (Part.CommentText text : commentTexts.getOrDefault(token, List.of()).stream()
				.sorted(Comparator.comparingInt(Part.CommentText::start)).toList()) {
			Part.CommentText previous = merged.isEmpty() ? null : merged.get(merged.size() - 1);
			if (previous == null || previous.end() < text.start()
					|| previous.end() == text.start() && text.isBlockTag(source)) {
				merged.add(text);
			} else {
				merged.set(merged.size() - 1,
						new Part.CommentText(token, previous.start(), Math.max(previous.end(), text.end()),
								previous.exactEnd() > 0 ? previous.exactStart() : text.exactStart(),
								Math.max(previous.exactEnd(), text.exactEnd()), 0));
			}
		}
		return merged;
	}

	/** Those with no token in a marked region. */
	public List<Part.Column> columns() {
		return columns.stream().filter(column -> column.tokens().stream().noneMatch(exact::get)).toList();
	}
}
