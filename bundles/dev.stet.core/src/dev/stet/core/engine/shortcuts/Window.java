package dev.stet.core.engine.shortcuts;

import java.util.BitSet;
import java.util.Optional;

import org.eclipse.jface.text.IRegion;

import dev.stet.core.engine.find.Finder;
import dev.stet.core.engine.stock.StandIn;
import dev.stet.core.rules.markers.TagScanner;
import dev.stet.core.rules.shared.Siblings;
import dev.stet.core.source.Source;
import dev.stet.core.text.Request;
import dev.stet.core.text.RequestKinds;

/** Cuts a text down to what could bear on a selection, so that a save costs little however long the file is. */
final class Window {

	/** No rule looks further for a sibling. As much again leaves room for a statement that the edge cuts. */
	private static final int REACH_IN_LINES = 2 * Siblings.REACH_IN_LINES;

	private Window() {
	}

	static Optional<StandIn> round(Request request, Source source, Finder finder) {
		if (request.isWhole() || !RequestKinds.isFile(request.kind()) || source.count() == 0) {
			return Optional.empty();
		}
		source.requireWellFormed();
		BitSet lines = new BitSet();
		for (IRegion region : request.selection().regions()) {
			lines.set(Math.max(0, source.lineAt(region.getOffset()) - REACH_IN_LINES),
					source.lineAt(region.getOffset() + region.getLength()) + REACH_IN_LINES + 1);
		}
		BitSet watched = new BitSet();
		for (int token = 0; token < source.count(); token++) {
			if (source.startsLine(token)
					&& !lines.get(source.line(token), source.endLine(source.lastOnLine(token)) + 1).isEmpty()) {
				watched.set(token, source.lastOnLine(token) + 1);
			}
		}
		// A tag or a header holds however far off it is.
		watched.set(0, source.nextCode(-1));
		finder.settings().forEach(settings -> TagScanner.scan(source, settings, finder.profile())
				.forEach(tag -> watched.set(tag.token())));
		Focus focus = new Focus(source, watched);
		return focus.hidesNothing() ? Optional.empty()
				: Optional.of(StandIn.of(source, request.lineSeparator(), focus));
	}
}
