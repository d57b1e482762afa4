package dev.stet.core.engine;

import dev.stet.core.rules.shared.Hanging;
import dev.stet.core.source.Source;

/**
 * The token whose line a shape's other lines move with.
 *
 * @param onTabStops whether all those lines are whole tabs deeper
 * @param inLevels   whether they are all whole levels of the file's indentation deeper, and none hangs
 * @param overhung   whether one of them begins left of it, which shows that the first line alone is misplaced
 */
record Anchor(int token, boolean onTabStops, boolean inLevels, boolean overhung, Hanging hanging) {
	static Anchor of(Findings findings, int first, int last, int tabWidth) {
		Source source = findings.source();
		boolean onTabStops = true;
		boolean inLevels = true;
		boolean overhung = false;
		for (int token = first; token <= last; token = findings.syntax().next(token)) {
			if (source.startsLine(token) && !source.isComment(token) && !findings.syntax().closesBody(token)) {
				int depth = source.column(token) - source.indent(first);
				onTabStops &= depth % tabWidth == 0;
				inLevels &= depth % findings.unit() == 0;
				overhung |= depth < 0;
			}
		}
		Hanging hanging = Hanging.in(source, findings.syntax(), first, last);
		return new Anchor(first, onTabStops, inLevels && !hanging.exists(), overhung, hanging);
	}
}
