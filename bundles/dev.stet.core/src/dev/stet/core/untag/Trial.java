package dev.stet.core.untag;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.find.Findings;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Gaps;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;

/**
 * Formats a text without some of its markers, and compares the result gap by gap with the one that it has with them.
 */
final class Trial {

	/** The edits that remove the markers, unless some are to blame for a difference. */
	record Result(BitSet blamed, List<Edit> edits) {
	}

	/** A line with nothing on it, or only a comment's star. */
	private static final Pattern BLANK_LINE = Pattern.compile("\\R[ \\t]*+\\*?[ \\t]*+(?=\\R)");
	/** Each round blames twice as many for a difference outside them all, so that there are few rounds. */
	private static final int MOST_DOUBLINGS = 20;

	private final Engine engine;
	private final Request request;
	private final Tagged written;
	private final Tagged formatted;

	Trial(Engine engine, Request request, Tagged written) {
		this.engine = engine;
		this.request = request;
		this.written = written;
		formatted = engine.withFindings(request.forAllOf(format(request.text())), Tagged::in).orElseThrow();
	}

	private String format(String text) {
		return Edit.apply(text, engine.format(request.forAllOf(text)));
	}

	Result without(BitSet going, int round) {
		String bare = written.without(going);
		if (formatted.markers().size() != written.markers().size()
				|| new Gaps(new Tokens(bare)).count() != written.gaps().count()) {
			return new Result((BitSet) going.clone(), List.of());
		}
		BitSet sites = new BitSet();
		written.removals(going).forEach(removal -> sites.set(written.gaps().at(removal.start())));
		Gaps wanted = new Gaps(new Tokens(formatted.without(going)));
		Gaps got = new Gaps(new Tokens(format(bare)));
		BitSet differing = new BitSet();
		for (int gap = 0; gap < got.count(); gap++) {
			differing.set(gap, !wanted.token(gap).equals(got.token(gap)) || !wanted.text(gap).equals(got.text(gap))
					&& !(sites.get(gap) && withoutBlankLines(wanted, gap).equals(withoutBlankLines(got, gap))));
		}
		BitSet blamed = holding(going, differing);
		blamed.or(holding(going, engine.withFindings(request.forAllOf(bare), Trial::unsteadyBreaks).orElseThrow()));
		if (blamed.isEmpty()) {
			// A neighbour has fallen, or the file's habits have changed.
			differing.stream().forEach(gap -> nearest(going, gap, 1 << Math.min(MOST_DOUBLINGS, round / 2), blamed));
		}
		return new Result(blamed, blamed.isEmpty() ? edits(going, got) : List.of());
	}

	private static String withoutBlankLines(Gaps gaps, int gap) {
		return BLANK_LINE.matcher(gap == 0 ? "\n" + gaps.text(gap) : gaps.text(gap)).replaceAll("");
	}

	/** The gaps at which code is wrapped without a sure sign to keep it so after the next edit. */
	private static BitSet unsteadyBreaks(Findings findings) {
		Source source = findings.source();
		Gaps gaps = new Gaps(source);
		Set<Integer> sure = findings.regions().stream().filter(Region::isSure).map(Region::start)
				.collect(Collectors.toSet());
		BitSet unsteady = new BitSet();
		for (Clause clause : findings.syntax().clauses()) {
			if (!sure.contains(source.start(clause.first()))) {
				clause.breaks().stream()
						.filter(token -> !source.isComment(token) && source.kind(token) != TokenKind.TEXT_BLOCK
								&& !findings.syntax().opensBody(token) && !findings.syntax().closesBody(token))
						.forEach(token -> unsteady.set(gaps.at(source.start(token))));
			}
		}
		// The rows of enum constants belong to no clause.
		findings.regions().stream().filter(region -> region.keeps(Keeps.STATEMENTS) && !sure.contains(region.start()))
				.filter(region -> region.parts().stream().anyMatch(Part.RowStart.class::isInstance))
				.forEach(region -> unsteady.set(gaps.at(region.end()) - 1));
		return unsteady;
	}

	private BitSet holding(BitSet going, BitSet gaps) {
		BitSet found = new BitSet();
		going.stream().forEach(marker -> {
			int next = gaps.nextSetBit(written.firstGap(marker));
			found.set(marker, next >= 0 && next <= written.lastGap(marker));
		});
		return found;
	}

	private void nearest(BitSet going, int gap, int count, BitSet found) {
		going.stream().boxed()
				.sorted(Comparator.comparingInt(
						marker -> Math.max(written.firstGap(marker) - gap, gap - written.lastGap(marker))))
				.limit(count).forEach(found::set);
	}

	/** Where the text was formatted it stays so: the blank lines that a tag leaves are put right. */
	private List<Edit> edits(BitSet going, Gaps got) {
		List<Edit> edits = new ArrayList<>();
		int previous = -1;
		for (Edit removal : written.removals(going)) {
			int gap = written.gaps().at(removal.start());
			if (!written.gaps().text(gap).equals(formatted.gaps().text(gap))) {
				edits.add(removal);
			} else if (gap != previous) {
				edits.add(new Edit(written.gaps().start(gap), written.gaps().end(gap), got.text(gap)));
			}
			previous = gap;
		}
		return edits;
	}
}
