package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.List;

import dev.stet.core.engine.weave.Sheet.Tie;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Source;

/** Lets the block of a lambda follow its call, when a new call has pushed that down to a row of its own. */
final class Bodies {
	private Bodies() {
	}

	/** Those of an inner block come after those of the block around it. */
	static List<Tie> ties(Comparison comparison) {
		Source earlier = comparison.earlier();
		Source present = comparison.present();
		List<Tie> ties = new ArrayList<>();
		boolean keepsChains = comparison.findings().pages().stream()
				.anyMatch(page -> page.settings().isOn(RuleId.CHAINS));
		for (int opener = 0; keepsChains && opener < present.count(); opener++) {
			int old = isLeftBehind(present, opener) ? comparison.counterparts().earlierOf(opener) : -1;
			if (old >= 0 && wasInPlace(earlier, old)) {
				Region region = Region.ofTokens(RuleId.CHAINS, Evidence.HANGING, earlier, old, earlier.partner(old),
						List.of());
				tieLines(present, opener, region, ties);
			}
		}
		return ties;
	}

	/** Whether it opens a block in the arguments of a chain's row, and is closed further left than that row begins. */
	private static boolean isLeftBehind(Source source, int opener) {
		if (!source.is(opener, "{") || source.partner(opener) < 0) {
			return false;
		}
		int row = source.firstOnLine(opener);
		int closer = source.partner(opener);
		boolean isArgumentOfRow = source.is(row, ".") && source.enclosing(opener) > row;
		return isArgumentOfRow && source.startsLine(closer) && source.column(closer) < source.column(row);
	}

	/** Whether its call was on the first line of its statement, and its closing brace below that line's start. */
	private static boolean wasInPlace(Source source, int opener) {
		int closer = source.partner(opener);
		return closer > opener && !source.is(source.firstOnLine(opener), ".") && source.startsLine(closer)
				&& source.column(closer) == source.indent(opener);
	}

	private static void tieLines(Source source, int opener, Region region, List<Tie> ties) {
		int closer = source.partner(opener);
		for (int line = source.lastOnLine(opener) + 1; line <= closer; line = source.lastOnLine(line) + 1) {
			// A comment in the first column belongs there.
			if (source.column(line) >= source.column(closer)) {
				ties.add(
						new Tie(line, source.firstOnLine(opener), source.column(line) - source.column(closer), region));
			}
		}
	}
}
