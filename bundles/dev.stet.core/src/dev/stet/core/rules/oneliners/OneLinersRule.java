package dev.stet.core.rules.oneliners;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;

/** Keeps short constructs that stand on one line, and runs of them with no blank lines between. */
public final class OneLinersRule implements Rule {
	private static final String[] KEYWORDS = { "if", "else", "for", "while", "case", "default", "try", "do" };

	@Override
	public RuleId id() {
		return RuleId.ONE_LINERS;
	}

	/** Lines on which a brace closes after other code, a statement follows its keyword, or code its annotation. */
	@Override
	public void markNeeded(Source source, Settings settings, BitSet tokens) {
		for (int first = 0; first < source.count(); first = source.lastOnLine(first) + 1) {
			int last = source.lastOnLine(first);
			boolean needed = InlineAnnotations.mayStandOn(source, first) || source.is(source.lastCodeOnLine(first), ";")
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
		OneLiners reader = new OneLiners(page);
		List<Part.Shape> lines = reader.find();
		lines.sort(Comparator.comparingInt(Part.Shape::first));
		List<Region> regions = new ArrayList<>(InlineAnnotations.find(page));
		regions.addAll(reader.doubleBraces());
		int from = 0;
		for (int i = 1; i <= lines.size(); i++) {
			if (i == lines.size() || source.line(
					withAnnotationLines(source, lines.get(i).first())) > source.line(lines.get(i - 1).last()) + 1) {
				regions.add(run(page, lines.subList(from, i)));
				from = i;
			}
		}
		return regions;
	}

	/** The first token of the annotation lines right above this one's line, or else the token. */
	private static int withAnnotationLines(Source source, int token) {
		int first = token;
		while (first > 0 && source.startsLine(first) && source.line(first - 1) == source.line(first) - 1
				&& source.afterAnnotations(source.firstOnLine(first - 1)) >= first) {
			first = source.firstOnLine(first - 1);
		}
		return first;
	}

	private Region run(Page page, List<Part.Shape> lines) {
		Source source = page.source();
		List<Part> parts = new ArrayList<>();
		int first = lines.get(0).first();
		int last = first;
		for (Part.Shape line : lines) {
			parts.addAll(page.withRemark(line));
			last = Math.max(last, line.last());
			// A catch after a block that is not kept goes where the profile puts it.
			boolean follows = line.first() == first && source.is(first - 1, "}")
					&& source.isAny(first, "else", "catch", "finally");
			if (source.startsLine(line.first()) && !follows) {
				parts.add(new Part.RowStart(withAnnotationLines(source, line.first()), line.first() > first));
			}
			// Most profiles would pull these up onto the kept line.
			if (source.isAny(line.last() + 1, "else", "catch", "finally") && source.endsLine(line.last())) {
				parts.add(new Part.RowStart(line.last() + 1, false));
			}
		}
		Region region = Region.judged(id(), Verdict.of(Evidence.ONE_LINE),
				() -> lines.size() == 1 ? Evidence.ONE_LINE.words() : "a group of " + lines.size() + " one-liners",
				source.start(first), source.end(last), parts);
		return source.isCaseLabel(first) ? region.amongNeighbours() : region;
	}
}
