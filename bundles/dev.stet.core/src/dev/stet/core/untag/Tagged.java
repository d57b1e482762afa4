package dev.stet.core.untag;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.source.Gaps;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;

/** A text and its markers. A set of markers is a set of their places in this list. */
record Tagged(Source source, Gaps gaps, List<Marker> markers) {

	static Tagged in(Findings findings) {
		return new Tagged(findings.source(), new Gaps(findings.source()),
				Marker.in(findings.pages().get(0), findings.regions()));
	}

	/** Those in prose, and those round imports, which they may shield from a tool that sorts or removes them. */
	BitSet indispensable() {
		BitSet imports = new BitSet();
		for (int token = 0; token < source.count(); token = Math.max(token, source.partner(token)) + 1) {
			imports.set(source.start(token), source.isAny(token, "import", "package"));
		}
		BitSet found = new BitSet();
		for (int i = 0; i < markers.size(); i++) {
			Marker marker = markers.get(i);
			int next = imports.nextSetBit(marker.words().get(0).start());
			found.set(i, marker.standsInProse(source) || next >= 0 && next < marker.kept().end());
		}
		return found;
	}

	List<Edit> removals(BitSet going) {
		List<Edit> edits = new ArrayList<>();
		going.stream().mapToObj(markers::get).flatMap(marker -> marker.removals(source).stream())
				.sorted(Comparator.comparingInt(Marker.Span::start)).forEach(span -> {
					int start = Math.max(span.start(), edits.isEmpty() ? 0 : edits.get(edits.size() - 1).end());
					edits.add(new Edit(start, Math.max(start, span.end()), ""));
				});
		return edits;
	}

	String without(BitSet going) {
		return Edit.apply(source.text(), removals(going));
	}

	/** The gap before the first code that the marker protects. */
	int firstGap(int marker) {
		return gaps.at(markers.get(marker).kept().start());
	}

	/** The gap before the last such code, or the one gap that a marker round comments has. */
	int lastGap(int marker) {
		return Math.max(firstGap(marker), gaps.at(markers.get(marker).kept().end()) - 1);
	}
}
