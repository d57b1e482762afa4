package dev.stet.core.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;

/** One run of the stock formatter round the kept regions. */
final class Pass {
	private final Findings findings;
	private final Request request;
	private final Profile profile;
	private final Plan plan;
	private final List<Edit> stockEdits = new ArrayList<>();

	Pass(Findings findings, Request request, Profile profile) {
		this.findings = findings;
		this.request = request;
		this.profile = profile;
		plan = new Plan(findings, profile.tabWidth());
		boolean pinned = findings.pinned();
		for (Region region : findings.regions()) {
			// A region that the selection cuts could only move in part.
			boolean selected = request.selection().contains(region.start(), region.end());
			plan.add(region, selected, !selected || pinned && isDetectedCode(region));
		}
	}

	String run(Stock stock) {
		Source source = findings.source();
		List<Edit> edits = Masking.ofWholeText(source, plan, profile, request.lineSeparator()).format(stock, profile,
				request.kind(), request.selection(), request.indentationLevel());
		stockEdits.addAll(edits);
		Weaver weaver = new Weaver(findings,
				new Bodies(source, plan, profile, stock, request, new Indenter(profile), stockEdits));
		String text = weaver.weave(new StockText(source.text(), 0, edits, null));
		List<Edit> padding = Padding.align(text, plan.columns(), weaver::offset, profile.tabWidth());
		return padding.isEmpty() ? text : Edit.apply(text, padding);
	}

	/** What the stock formatter proposed during the run, in order. */
	List<Edit> stockEdits() {
		stockEdits.sort(Comparator.comparingInt(Edit::start));
		return stockEdits;
	}

	boolean keepsDetectedCode() {
		return findings.regions().stream().anyMatch(Pass::isDetectedCode);
	}

	private static boolean isDetectedCode(Region region) {
		return !region.rule().isMarked() && region.rule() != RuleId.DOC_COMMENTS;
	}

	/** Whether detected code stands differently in the result, so that its rule might judge it differently. */
	boolean displacesCode(Source result) {
		if (profile.alignsColumns() || findings.regions().stream().anyMatch(Region::needsNeighbours)
				|| !findings.hasHabitsOf(result)) {
			return true;
		}
		Source source = findings.source();
		BitSet displaced = new BitSet();
		int now = result.nextCode(-1);
		for (int old = source.nextCode(-1); old < source.count(); old = source.nextCode(old)) {
			displaced.set(old,
					source.column(old) != result.column(now) || source.endsLine(old) != result.endsLine(now));
			now = result.nextCode(now);
		}
		for (Region region : findings.regions()) {
			if (!isDetectedCode(region)) {
				continue;
			}
			int last = source.lastOnLine(source.at(region.end() - 1));
			for (int token = source.at(region.start()); token <= last; token = findings.syntax().next(token)) {
				if (displaced.get(token)) {
					return true;
				}
			}
		}
		return false;
	}

	/** Whether a pass over this one's result would keep all the code that this one kept, and pad none of it. */
	boolean isConfirmedBy(Pass next) {
		Source before = findings.source();
		Source after = next.findings.source();
		int now = after.nextCode(-1);
		for (int old = before.nextCode(-1); old < before.count(); old = before.nextCode(old)) {
			if (!next.plan.holdsAsMuch(now, plan, old)) {
				return false;
			}
			for (int i = 1; before.isComment(old + i) && after.isComment(now + i); i++) {
				if (!next.plan.holdsAsMuch(now + i, plan, old + i)) {
					return false;
				}
			}
			now = after.nextCode(now);
		}
		// What such a profile aligns depends on the rows that are kept, and the other way round.
		return !profile.alignsColumns() && next.plan.columns().size() >= plan.columns().size()
				&& Padding.align(after.text(), next.plan.columns(), after::start, profile.tabWidth()).isEmpty();
	}
}
