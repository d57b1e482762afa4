package dev.stet.core.engine;

import java.util.List;

import dev.stet.core.rules.Part;
import dev.stet.core.rules.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;

/**
 * The outcome of one run of the stock formatter round the kept regions.
 *
 * @param settled false if a region has moved to where its rule would judge it differently
 */
record Pass(String text, boolean settled) {
	static Pass run(Findings findings, Request request, Profile given, Stock stock) {
		Source source = findings.source();
		boolean tagged = findings.regions().stream().anyMatch(region -> region.rule() == RuleId.MARKERS);
		Profile profile = tagged ? given.with("use_on_off_tags", false) : given;
		Plan plan = new Plan(source, findings.syntax(), profile.tabWidth());
		for (Region region : findings.regions()) {
			// A region that the selection cuts could only move in part.
			boolean selected = request.selection().contains(region.start(), region.end());
			plan.add(region, selected, !selected || findings.pinned() && !region.rule().isMarked());
		}
		StandIn standIn = new StandIn(source, plan, profile, request.lineSeparator()).ofWholeText();
		List<Edit> edits = standIn.toSource(stock.format(profile,
				standIn.request(request.kind(), List.of(request.selection().regions()), request.indentationLevel())));
		Weaver weaver = new Weaver(findings.syntax(), new Bodies(source, plan, profile, stock, request, new Indenter(profile)));
		String text = weaver.weave(new StockText(source.text(), 0, edits, null));
		List<Edit> padding = Padding.align(text, plan.columns(), weaver::offset, profile.tabWidth());
		if (!padding.isEmpty()) {
			return new Pass(Edit.apply(text, padding), false);
		}
		return new Pass(text, findings.regions().stream().allMatch(region -> survives(region, source, weaver, text, profile.tabWidth())));
	}

	private static boolean survives(Region region, Source source, Weaver weaver, String text, int tabWidth) {
		int tried = 0;
		for (Part part : region.parts()) {
			if (part instanceof Part.Shape shape) {
				int token = Math.min(shape.last(), source.lastCodeOnLine(shape.first()));
				int shift = Lines.column(text, weaver.offset(token), tabWidth) - source.column(token);
				if (shift != 0 && shift != tried && !region.survivesShift().test(shift)) {
					return false;
				}
				tried = shift;
			}
		}
		return true;
	}
}
