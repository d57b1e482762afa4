package dev.stet.core.engine.shortcuts;

import java.util.function.IntPredicate;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.engine.stock.Sparing;
import dev.stet.core.engine.stock.StandIn;
import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;
import dev.stet.core.text.Request;

/**
 * Spares the stock formatter the imports that it would leave as they are. In a small file they are much of its work.
 * One short import stands in for each run of them, so the gaps round the run are still its to decide.
 */
record TidyImports(Source source, String newLine, IntPredicate held) implements Sparing {
	static boolean canBeSpared(Profile profile, Request request) {
		return request.isWhole() && request.indentationLevel() == 0
				&& !JavaCore.INSERT.equals(profile.text("insert_space_before_semicolon", ""));
	}

	@Override
	public int hide(int first, StandIn standIn) {
		int last = semicolonOf(first);
		for (int token = first; last >= 0 && token < source.count()
				&& source.is(source.firstOnLine(token), "import"); token++) {
			last = held.test(token) ? -1 : last;
		}
		if (last < 0) {
			return -1;
		}
		while (source.is(last + 1, "import") && source.start(last + 1) - source.end(last) == newLine.length()
				&& source.text().startsWith(newLine, source.end(last)) && semicolonOf(last + 1) >= 0) {
			last = semicolonOf(last + 1);
		}
		standIn.mask(source.start(first + 1), source.start(last), "x");
		return last;
	}

	/** -1 unless a tidy import begins with the token, and has its line to itself. */
	private int semicolonOf(int first) {
		if (!source.is(first, "import") || source.column(first) > 0) {
			return -1;
		}
		int name = source.is(first + 1, "static") ? first + 2 : first + 1;
		for (int token = first + 1; token < source.count(); token++) {
			int gap = source.start(token) - source.gapStart(token);
			if (token <= name ? gap != 1 || source.text().charAt(source.gapStart(token)) != ' ' : gap > 0) {
				return -1;
			} else if ((token - name) % 2 == 1 && !source.is(token, ".")) {
				return source.is(token, ";") && source.endsLine(token) ? token : -1;
			} else if ((token - name) % 2 == 0 && source.kind(token) != TokenKind.WORD && !source.is(token, "*")) {
				return -1;
			}
		}
		return -1;
	}
}
