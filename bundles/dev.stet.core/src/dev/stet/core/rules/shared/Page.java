package dev.stet.core.rules.shared;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import dev.stet.core.settings.Profile;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;

/**
 * Everything that a rule may read.
 *
 * @param marked the tokens in marked regions
 * @param judged what the rules have observed besides the verdicts that their regions carry
 */
public record Page(Source source, Syntax syntax, Profile profile, Settings settings, int kind, Habits habits,
		BitSet marked, List<Judgement> judged) {
	public Page(Source source, Syntax syntax, Profile profile, Settings settings, int kind, Habits habits) {
		this(source, syntax, profile, settings, kind, habits, new BitSet(), new ArrayList<>());
	}

	/** The same page, with no off and on tags but the profile's. */
	public Page withProfileTags() {
		return new Page(source, syntax, profile, settings.withTags(profile.offTag(), profile.onTag()), kind, habits,
				marked, judged);
	}

	/** Whether the verdict keeps the tokens. If not, it is remembered, so that the user can be told why. */
	public boolean keeps(RuleId rule, int first, int last, Verdict verdict) {
		if (!verdict.keeps()) {
			judged.add(new Judgement(rule, source.start(first), source.end(last), verdict::evidence));
		}
		return verdict.keeps();
	}

	public void noteMarked(Region region) {
		marked.set(source.at(region.start()), source.at(region.end() - 1) + 1);
	}

	/** Keeps a whole clause with its trailing comments, so that no statement is half kept and half rewrapped. */
	public Part.Shape shapeOf(Clause clause) {
		int last = source.withTrailingComments(clause.last());
		boolean headIsFree = !source.startsLine(clause.head()) && isFreeUntil(clause, clause.head());
		return new Part.Shape(clause.first(), headIsFree ? clause.head() : clause.first(), last);
	}

	/**
	 * The same, except that the profile still decides about the code before and after the series, on its outer lines.
	 */
	public List<Part> shapesOf(Clause clause, Series series) {
		Part.Shape whole = shapeOf(clause);
		int start = series.opener() >= 0 ? series.opener() : series.first();
		while (series.sort() == Series.Sort.ARRAY && source.isAny(start - 1, "[", "]")) {
			start--;
		}
		boolean freeHead = source.onOneLine(start, clause.first()) && isFreeUntil(clause, start - 1);
		int tidyUntil = freeHead ? Math.max(start - 1, whole.tidyUntil()) : whole.tidyUntil();
		int end = series.opener() >= 0 ? source.partner(series.opener()) : series.last();
		int tail = end + 1;
		while (tail <= clause.last() && !source.isSpaced(tail) && source.isAny(tail, ")", ";")) {
			tail++;
		}
		if (tail > clause.last() || source.line(end) < source.line(clause.last())) {
			return withRemark(new Part.Shape(whole.first(), tidyUntil, whole.last()));
		}
		Part.Shape shape = new Part.Shape(whole.first(), tidyUntil, end);
		return fits(end) ? withRemark(shape, Part.Shape.tidy(end, whole.last())) : withRemark(shape);
	}

	/**
	 * Adds the comment that trails the last shape's row after a brace or other code, lest it be wrapped into a narrow
	 * column.
	 */
	public List<Part> withRemark(Part.Shape... shapes) {
		List<Part> parts = new ArrayList<>(List.of(shapes));
		int last = shapes[shapes.length - 1].last();
		int comment = source.lastOnLine(last);
		if (comment > last && source.isLineComment(comment)
				&& source.withTrailingComments(comment - 1) == comment && !source.text(comment).contains("$NON-NLS")) {
			parts.add(Part.Shape.rigid(comment, comment));
		}
		return parts;
	}

	/** Adds what the whole clause says against a layout in it, unless that could not change the verdict. */
	public Verdict withDoubts(Verdict verdict, Clause clause) {
		if (verdict.isConvincing() || !verdict.keeps()) {
			return verdict;
		}
		if (clause.breaks().size() > 1) {
			// From three lines on, a longer name or a stray space must not cost the layout.
			return verdict.noteIf(Blemishes.hasStrayBreak(source, clause) || Blemishes.hasWildLine(this, clause)
					|| Blemishes.isBadlySpaced(this, clause), Evidence.SLIP);
		}
		return verdict.noteIf(!fits(clause), Evidence.OVERLONG).noteIf(Blemishes.in(this, clause), Evidence.SLIP);
	}

	/** Whether no formatter with a narrower margin than the profile's can have written the file. */
	public boolean hasMarginOfProfile() {
		return habits.agreeWith(profile) && habits.leastMargin() >= profile.margin();
	}

	/** Whether the clause has neither a slip nor an overlong line. */
	public boolean isSpotless(Clause clause) {
		return fits(clause) && !Blemishes.in(this, clause);
	}

	public boolean fits(Clause clause) {
		return fits(clause.first())
				&& clause.breaks().stream().allMatch(token -> source.isComment(token) || fits(token));
	}

	/** Whether the spaces up to a token of the first line can change, with the later lines still in their places. */
	private boolean isFreeUntil(Clause clause, int token) {
		int continuation = source.indent(clause.first()) + Math.max(2 * habits.unit(), habits.continuation());
		return clause.breaks().stream().allMatch(line -> source.column(line) <= continuation)
				|| Hanging.in(source, syntax, clause.first(), clause.last(), 0).pivot() >= token;
	}

	/** Whether the code on the token's line ends within the margin. */
	public boolean fits(int token) {
		int last = source.lastCodeOnLine(token);
		for (int block = source.firstOnLine(token); block <= last
				&& source.line(token) < source.endLine(last); block++) {
			if (source.isTextBlock(block) && source.column(block) > profile.margin()) {
				return false;
			}
		}
		return source.endColumn(last) <= profile.margin();
	}
}
