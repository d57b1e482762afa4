package dev.stet.core.rules.oneliners;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.source.Source;

/** Judges whether the statements on one line are few and plain enough for a one-liner. */
final class Statements {
	private static final String[] NESTING_KEYWORDS = { "if", "for", "while", "do", "try", "switch", "synchronized",
			"case" };

	private Statements() {
	}

	static Verdict judge(Page page, int first, int last) {
		Source source = page.source();
		boolean braced = source.is(first, "{") && source.partner(first) == last;
		boolean crammed = !source.isSpaced(first) && !(braced && source.isSpaced(first + 1));
		boolean nested = false;
		int statements = 0;
		int depth = 0;
		for (int token = braced ? first + 1 : first; token <= (braced ? last - 1 : last); token++) {
			boolean endsOne = source.is(token, ";");
			depth += source.isOpener(token) ? 1 : source.isCloser(token) ? -1 : 0;
			nested |= source.isAny(token, NESTING_KEYWORDS) || endsOne && depth > 0;
			crammed |= endsOne && token + 1 < last && !source.isSpaced(token + 1);
			statements += endsOne ? 1 : 0;
		}
		return Verdict.of(Evidence.ONE_LINE).noteIf(crammed, Evidence.CRAMMED).noteIf(nested, Evidence.NESTED_STATEMENT)
				.noteIf(statements > page.settings().oneLinerStatements(), Evidence.TOO_MANY_STATEMENTS);
	}
}
