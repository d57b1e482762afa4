package dev.stet.core.rules.oneliners;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;

/** Keeps short constructs that stand on one line, and runs of them with no blank lines between. */
public final class OneLinersRule implements Rule {
	private static final String[] KEYWORDS = { "if", "else", "for", "while", "case", "default", "try" };

	@Override
	public RuleId id() {
		return RuleId.ONE_LINERS;
	}

	/** Lines on which a brace closes after other code, or a statement follows its keyword. */
	@Override
	public void markNeeded(Source source, Settings settings, BitSet tokens) {
		for (int first = 0; first < source.count(); first = source.lastOnLine(first) + 1) {
			int last = source.lastOnLine(first);
			boolean needed = source.is(source.lastCodeOnLine(first), ";")
					&& source.isAny(source.is(first, "}") ? first + 1 : first, KEYWORDS);
			for (int token = first + 1; token <= last && !needed; token++) {
				needed = source.is(token, "}");
			}
			if (needed) {
				tokens.set(first, last + 1);
			}
		}
	}

	@Override
	public List<Region> find(Page page) {
		Source source = page.source();
		List<Part.Shape> lines = new OneLiners(page).find();
		lines.sort(Comparator.comparingInt(Part.Shape::first));
		List<Region> regions = new ArrayList<>();
		int from = 0;
		for (int i = 1; i <= lines.size(); i++) {
			if (i == lines.size() || source.line(lines.get(i).first()) > source.line(lines.get(i - 1).last()) + 1) {
				regions.add(run(page, lines.subList(from, i)));
				from = i;
			}
		}
		return regions;
	}

	private Region run(Page page, List<Part.Shape> lines) {
		Source source = page.source();
		List<Part> parts = new ArrayList<>(lines);
		int first = lines.get(0).first();
		int last = first;
		for (Part.Shape line : lines) {
			last = Math.max(last, line.last());
			if (source.startsLine(line.first())) {
				parts.add(new Part.RowStart(line.first(), line.first() > first));
			}
			// Most profiles would pull these up onto the kept line.
			if (source.isAny(line.last() + 1, "else", "catch", "finally") && source.endsLine(line.last())) {
				parts.add(new Part.RowStart(line.last() + 1, false));
			}
		}
		String reason = lines.size() == 1 ? "written on one line" : "a run of " + lines.size() + " one-liners";
		return Region.ofTokens(id(), reason, source, first, last, parts);
	}
}
