package dev.stet.core.rules.oneliners;

import dev.stet.core.source.Source;

/** Knows how the case rows of a switch are spaced. It remembers the switch that it last looked at. */
final class Switches {
	private final Source source;
	private int switchStart;
	private int switchEnd = -1;
	private boolean switchIsCrammed;

	Switches(Source source) {
		this.source = source;
	}

	/** Whether more labels of the switch have their statement crammed against them than set off on their line. */
	boolean isAmongCrammedRows(int label) {
		if (label > switchEnd || label < switchStart) {
			int balance = 0;
			switchStart = label;
			while (switchStart > 0 && !source.isOpener(switchStart - 1)) {
				switchStart = source.isCloser(switchStart - 1) ? source.partner(switchStart - 1) : switchStart - 1;
			}
			for (switchEnd = switchStart; switchEnd < source.count()
					&& !source.isCloser(switchEnd); switchEnd = source.pastBrackets(switchEnd) + 1) {
				if (source.is(switchEnd, ":") && source.isCaseLabel(source.firstOnLine(switchEnd))
						&& !source.endsLine(switchEnd)) {
					balance += source.isSpaced(switchEnd + 1) ? -1 : 1;
				}
			}
			switchIsCrammed = balance > 0;
		}
		return switchIsCrammed;
	}
}
