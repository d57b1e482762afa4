package dev.stet.core.engine.plan;

import java.util.Map;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.rules.shared.Hanging;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;
import dev.stet.core.text.Lines;

/** The token whose line a shape's other lines move with, and how those lines stand to it. */
public final class Anchor {
	private final Findings findings;
	private final int first;
	private final int last;
	private final Hanging hanging;
	private boolean onTabStops = true;
	private boolean inLevels = true;
	private boolean holdsTextBlock;
	private boolean onTabStopsOfFile = true;
	private boolean onLevelsOfFile = true;
	private int leastDepth = Integer.MAX_VALUE;

	/** @param mends the rows that will not stay where they are */
	Anchor(Findings findings, Map<Integer, Integer> mends, int first, int last) {
		int tabWidth = findings.profile().tabWidth();
		this.findings = findings;
		this.first = first;
		this.last = last;
		Source source = findings.source();
		for (int token = first; token <= last; token = findings.syntax().next(token)) {
			if (source.startsLine(token) && !source.isComment(token) && !findings.syntax().closesBody(token)
					&& token > first && !mends.containsKey(token)) {
				int depth = source.column(token) - source.indent(first);
				onTabStops &= depth % tabWidth == 0;
				onTabStopsOfFile &= source.column(token) % tabWidth == 0;
				inLevels &= depth % findings.unit() == 0;
				onLevelsOfFile &= source.column(token) % findings.unit() == 0;
				leastDepth = Math.min(leastDepth, depth);
			}
			if (source.kind(token) == TokenKind.TEXT_BLOCK) {
				int column = Lines.column(source.text(),
						Lines.skipBlanks(source.text(), Lines.startOfLine(source.text(), source.end(token))), tabWidth);
				onLevelsOfFile &= column % findings.unit() == 0;
				holdsTextBlock = true;
			}
		}
		hanging = Hanging.in(source, findings.syntax(), first, last, 0);
	}

	public int token() {
		return first;
	}

	public Hanging hanging() {
		return hanging;
	}

	/** Whether all the other lines are whole tabs deeper. */
	public boolean onTabStops() {
		return onTabStops;
	}

	/** The same, if the first line alone moves to this column. */
	public boolean onTabStopsFrom(int column) {
		return onTabStopsOfFile && column % findings.profile().tabWidth() == 0;
	}

	/** Whether they are all whole levels of the file's indentation deeper, and none hangs. */
	public boolean inLevels() {
		return inLevels && !hanging.exists();
	}

	/** Whether the other lines already stand right for the first line's new column, so that it alone was misplaced. */
	public boolean slippedAlone(int newColumn) {
		Source source = findings.source();
		int unit = findings.unit();
		int shift = newColumn - source.indent(first);
		if (leastDepth < 0 || leastDepth == Integer.MAX_VALUE && !holdsTextBlock || newColumn % unit != 0
				|| shift == 0) {
			// Lines left of the first one are not where it is going if it moves right.
			return leastDepth < 0 && shift <= 0;
		} else if (source.indent(first) % unit != 0 && Math.abs(shift) < unit) {
			return onLevelsOfFile && leastDepth >= shift || !hanging.exists() && !inLevels
					&& Hanging.in(source, findings.syntax(), first, last, shift).exists();
		}
		boolean lostItsIndentation = source.indent(first) == 0 && first > 0 && source.indent(first - 1) > 0;
		return lostItsIndentation && !holdsTextBlock && inLevels() && leastDepth > Math.max(shift, 2 * unit);
	}
}
