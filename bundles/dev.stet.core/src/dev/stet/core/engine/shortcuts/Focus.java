package dev.stet.core.engine.shortcuts;

import java.util.BitSet;

import dev.stet.core.engine.find.AlignedRows;
import dev.stet.core.engine.stock.Sparing;
import dev.stet.core.engine.stock.StandIn;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;

/** Hides the blocks and doc comments that have no bearing on some tokens. */
final class Focus implements Sparing {

	private final Source source;
	private final BitSet hidden = new BitSet();

	Focus(Source source, BitSet watched) {
		this.source = source;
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
					|| source.kind(token) == TokenKind.DOC_COMMENT && source.startsLine(token)
							&& source.endsLine(token);
			if (canHide && !inValue && nextWatched > source.lastOnLine(last)) {
				hidden.set(token);
				token = last;
			} else if (inValue || source.is(token, "(")) {
				token = last;
			}
		}
	}

	boolean hidesNothing() {
		return hidden.isEmpty();
	}

	@Override
	public int hide(int token, StandIn standIn) {
		if (!hidden.get(token)) {
			return -1;
		} else if (source.isComment(token)) {
			// Any other comment between two fields would end the profile's columns there.
			standIn.mask(source.start(token), source.end(token), "/** */");
			return token;
		}
		return standIn.empty(token);
	}
}
