package dev.stet.core.engine;

import java.util.BitSet;

import dev.stet.core.source.Kind;
import dev.stet.core.source.Source;

/**
 * Makes a run of the stock formatter cheap where only some tokens matter. It hides the blocks and doc comments that
 * have no bearing on those.
 */
final class Focus {
	static final Focus EVERYTHING = new Focus();

	private final BitSet hidden = new BitSet();

	private Focus() {
	}

	static Focus on(Source source, BitSet watched) {
		Focus focus = new Focus();
		int nextWatched = -1;
		boolean inValue = false;
		for (int token = 0; token < source.count(); token++) {
			int last = Math.max(token, source.partner(token));
			if (nextWatched < source.firstOnLine(token)) {
				nextWatched = watched.nextSetBit(source.firstOnLine(token)) & Integer.MAX_VALUE;
			}
			// The width of a value can decide the column of the comments round it.
			inValue = AlignedRows.assigns(source, token) || inValue && !source.is(token, ";");
			boolean canHide = source.is(token, "{") && source.line(token) < source.line(last)
					|| source.kind(token) == Kind.DOC_COMMENT && source.startsLine(token) && source.endsLine(token);
			if (canHide && !inValue && nextWatched > source.lastOnLine(last)) {
				focus.hidden.set(token);
				token = last;
			} else if (inValue || source.is(token, "(")) {
				token = last;
			}
		}
		return focus;
	}

	boolean hides(int token) {
		return hidden.get(token);
	}

	/** Masks the hidden comment or block that begins with the token, and returns its last token. */
	static int mask(Source source, int token, StandIn standIn, String newLine) {
		if (source.isComment(token)) {
			standIn.mask(source.start(token), source.end(token), "/* x */");
			return token;
		}
		standIn.mask(source.end(token), source.start(source.partner(token)), Masking.FORCED_BREAK + newLine);
		return source.partner(token);
	}

	/** A stand-in with no other masks than these, and those of tidy imports. */
	StandIn standIn(Source source, String newLine) {
		StandIn standIn = new StandIn(source, 0, source.text().length(), newLine);
		TidyImports imports = new TidyImports(source, newLine);
		for (int token = 0; token < source.count(); token++) {
			token = hides(token) ? mask(source, token, standIn, newLine) : imports.maskRun(token, standIn);
		}
		standIn.copyUntil(source.text().length());
		return standIn;
	}
}
