package dev.stet.core.rules.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;

/** Finds the clauses with text blocks, which stay where their author put them. */
final class TextBlocks {
	private TextBlocks() {
	}

	static void markNeeded(Source source, BitSet tokens) {
		for (int token = 0; token < source.count(); token++) {
			if (source.isTextBlock(token)) {
				tokens.set(token);
			}
		}
	}

	static List<Region> find(Page page) {
		Source source = page.source();
		List<Region> regions = new ArrayList<>();
		Clause kept = null;
		for (int token = 0; token < source.count(); token++) {
			Clause clause = source.isTextBlock(token) ? page.syntax().clauseOf(token) : null;
			if (clause != null && clause != kept) {
				// A line that is too long has to be wrapped, and then the block can only keep its depth.
				boolean whole = page.fits(clause);
				int first = whole ? clause.first() : token;
				int last = whole ? source.withTrailingComments(clause.last()) : token;
				regions.add(Region.ofTokens(RuleId.STRINGS, Evidence.TEXT_BLOCK, source, first, last,
						List.of(whole ? Part.Shape.tidy(first, last) : new Part.Block(token, clause.first()))));
				kept = whole ? clause : null;
			}
		}
		return regions;
	}
}
