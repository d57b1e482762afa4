package dev.stet.core.engine.check;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.stock.Stock;
import dev.stet.core.engine.stock.StockChanges;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;

/**
 * Now and then the stock formatter writes a stand-in otherwise than its source. What it wrote itself must stay all the
 * same.
 */
public final class StockOutput {

	private StockOutput() {
	}

	/** The edits for a whole text, without those that only come of keeping what needed no keeping. */
	public static List<Edit> spare(Stock stock, Findings findings, Request request,
			BiFunction<Findings, Request, List<Edit>> format) {
		List<Edit> edits = format.apply(findings, request);
		if (edits.isEmpty() || findings.regions().isEmpty() || !mayHaveCaused(findings, edits)) {
			return edits;
		}
		StockChanges changes = new StockChanges(() -> stock.format(findings.profile(), request));
		if (changes.areNone()) {
			return List.of();
		}
		Findings fewer = findings.only(region -> (!meetsBlock(findings, region) || changes.affect(region))
				&& !isInSettledComment(findings.source(), region, changes));
		return fewer.regions().size() < findings.regions().size() ? format.apply(fewer, request) : edits;
	}

	/**
	 * Whether each edit could be a region's side effect: at its lines, at the ends of the block after it, in the
	 * profile's columns or on an empty line.
	 */
	private static boolean mayHaveCaused(Findings findings, List<Edit> edits) {
		Source source = findings.source();
		BitSet covered = new BitSet();
		for (Region region : findings.regions()) {
			int last = source.lastOnLine(source.at(region.end() - 1));
			covered.set(source.firstOnLine(source.at(region.start())), last + 2);
			// A short body may fit behind the last row of a kept header, where it did not fit behind the whole one.
			int brace = source.is(last, "{") ? last : last + 1;
			if (source.is(brace, "{")) {
				covered.set(brace + 1);
				covered.set(source.partner(brace));
			}
		}
		return edits.stream().allMatch(edit -> {
			int after = source.at(edit.start() - 1) + 1;
			return covered.get(after)
					|| findings.amidColumns() && (source.isComment(after) || after < source.count() && source.isPadded(after))
					|| after > 0 && after < source.count() && source.line(after) > source.endLine(after - 1) + 1;
		});
	}

	/** A kept tag is hidden from the stock formatter, which would then line up the other tags without it. */
	private static boolean isInSettledComment(Source source, Region region, StockChanges changes) {
		int token = source.at(region.start());
		return region.keeps(Keeps.COMMENTS) && source.isDocComment(token) && region.end() <= source.end(token)
				&& !changes.changes(source.gapStart(token), source.end(token));
	}

	/** Whether the region holds a body, or wraps inside a block that opens on its first line. */
	private static boolean meetsBlock(Findings findings, Region region) {
		Source source = findings.source();
		int first = source.at(region.start());
		int last = source.at(region.end() - 1);
		return IntStream.rangeClosed(first, last).anyMatch(findings.syntax()::opensBody)
				|| source.line(first) < source.line(last)
						&& IntStream.range(source.firstOnLine(first), first).anyMatch(token -> source.is(token, "{"));
	}
}
