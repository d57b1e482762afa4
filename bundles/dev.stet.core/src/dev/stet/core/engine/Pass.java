package dev.stet.core.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.ColumnMode;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;

/** One run of the stock formatter round the kept regions. */
final class Pass {
	private final Findings findings;
	private final Request request;
	private final Profile profile;
	private final Plan plan;
	private final Focus focus;
	private final List<Edit> stockEdits = new ArrayList<>();

	Pass(Findings findings, Request request, Profile profile, Focus focus) {
		this.focus = focus;
		this.findings = findings;
		this.request = request;
		this.profile = profile;
		plan = new Plan(findings, request.selection(), profile.tabWidth());
		boolean pinned = findings.pinned();
		for (Region region : findings.regions()) {
			plan.add(region, pinned && isDetectedCode(region));
		}
	}

	String run(Stock stock) {
		Source source = findings.source();
		List<Edit> edits = Masking.ofWholeText(source, plan, profile, request, focus).format(stock, profile,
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
		if (findings.amidColumns() || findings.regions().stream().anyMatch(Region::needsNeighbours)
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

	/** The pass over this one's result. Amid columns there always is one, and so it looks only where it has to. */
	Pass next(Findings again) {
		Focus narrowed = Focus.EVERYTHING;
		if (findings.amidColumns()) {
			BitSet watched = keptCodeIn(again.source());
			watched.or(again.tokensOf(region -> true));
			narrowed = Focus.on(again.source(), watched);
		}
		return new Pass(again, request.forAllOf(again.source().text()), profile, narrowed);
	}

	/** The tokens of the result that stand for those of this pass's regions. */
	private BitSet keptCodeIn(Source result) {
		Source source = findings.source();
		BitSet kept = findings.tokensOf(region -> true);
		BitSet moved = new BitSet();
		int now = result.nextCode(-1);
		for (int old = source.nextCode(-1); old < source.count(); old = source.nextCode(old)) {
			if (kept.get(old)) {
				moved.set(now);
			}
			now = result.nextCode(now);
		}
		return moved;
	}

	/** Most results are confirmed by judging nothing but the code that was kept. */
	boolean isConfirmedAtAGlance(Finder finder, Source result) {
		if (findings.amidColumns()
				|| findings.pages().stream().anyMatch(page -> page.settings().columns().mode() == ColumnMode.REPAIR)) {
			return false;
		}
		BitSet judged = keptCodeIn(result);
		if (findings.regions().stream().anyMatch(Region::needsNeighbours)) {
			judged.set(0, result.count());
		}
		Pass code = new Pass(findings.only(region -> region.rule() != RuleId.DOC_COMMENTS), request, profile, focus);
		return code.isConfirmedBy(next(finder.findCodeAt(result, request, judged)));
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
		return !findings.amidColumns() && !next.plan.mendsRows() && next.plan.columns().size() >= plan.columns().size()
				&& Padding.align(after.text(), next.plan.columns(), after::start, profile.tabWidth()).isEmpty();
	}
}
