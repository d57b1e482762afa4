package dev.stet.core.engine.weave;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

import dev.stet.core.engine.plan.Anchor;
import dev.stet.core.engine.plan.Plan;
import dev.stet.core.engine.run.StockRun;
import dev.stet.core.engine.run.StockText;
import dev.stet.core.engine.stock.Indenter;
import dev.stet.core.rules.shared.Hanging;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.settings.Profile;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;
import dev.stet.core.source.TokenKind;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** Writes the result: the source where the plan holds it, and the stock formatter's text everywhere else. */
public final class Weaver {
	private final Source source;
	private final Syntax syntax;
	private final Plan plan;
	private final StockRun run;
	private final Profile profile;
	private final Indenter indenter;
	private final int unit;
	private final StringBuilder out;
	/** Where each kept token stands in the result. */
	private final int[] offsets;
	/** The rows that hang from the line of a closing brace which has moved by itself, and that brace. */
	private final Map<Integer, Integer> closerByRow = new HashMap<>();

	private Weaver(StockRun run) {
		this.run = run;
		plan = run.plan();
		source = plan.source();
		syntax = plan.findings().syntax();
		profile = plan.findings().profile();
		unit = plan.findings().unit();
		indenter = new Indenter(profile);
		out = new StringBuilder(source.text().length() + source.text().length() / 8);
		offsets = new int[source.count()];
	}

	public static String weave(StockRun run) {
		Weaver weaver = new Weaver(run);
		String text = weaver.write(run.format());
		List<Edit> padding = Padding.align(text, run.plan().columns(), token -> weaver.offsets[token],
				weaver.profile.tabWidth());
		return padding.isEmpty() ? text : Edit.apply(text, padding);
	}

	private String write(StockText stock) {
		int end = source.count();
		writeTokens(0, end - 1, stock);
		if (plan.has(end, Plan.LINES)) {
			stock.copyUntil(source.gapStart(end), false, out);
			out.append(source.text(), source.gapStart(end), source.text().length());
		} else {
			stock.copyUntil(source.text().length(), true, out);
		}
		return out.toString();
	}

	private void writeTokens(int first, int last, StockText stock) {
		for (int token = first; token <= last; token++) {
			if (plan.has(token, Plan.ANY_GAP)) {
				stock.copyUntil(source.gapStart(token), false, out);
				writeGap(token, stock);
			}
			// Deepening a text block line by line could change its value.
			if (plan.has(token, Plan.TOKEN) || stock.isDeepened() && source.kind(token) == TokenKind.TEXT_BLOCK) {
				stock.copyUntil(source.start(token), true, out);
				writeToken(token);
				if (plan.opensBody(token)) {
					writeBody(token);
					token = source.partner(token);
					writeToken(token);
				}
				stock.skipUntil(source.end(token), false);
			} else if (source.isComment(token)) {
				writeCommentTexts(token, stock);
			}
		}
	}

	private void writeGap(int token, StockText stock) {
		int start = source.gapStart(token);
		int end = source.start(token);
		if (plan.has(token, Plan.SPACES)) {
			stock.skipUntil(end, true);
			writeSpaces(token);
			return;
		}
		int mark = out.length();
		stock.copyUntil(end, true, out);
		int stockIndentation = Lines.startOfLine(out, out.length(), mark);
		boolean stockBreaks = stockIndentation > mark || token == 0;
		if (!source.startsLine(token)) {
			if (stockBreaks) {
				out.setLength(mark);
				out.append(source.isPadded(token) ? " " : source.text().substring(start, end));
			}
			return;
		}
		int lineStart = Lines.startOfLine(source.text(), end);
		int model = plan.modelOf(token) < 0 ? token : plan.modelOf(token);
		String indentation = Lines.indentation(source.text(), source.start(model));
		if (!plan.has(token, Plan.FIXED_INDENT) && plan.has(token, Plan.MOVING_INDENT)) {
			indentation = indentation.isEmpty() && source.isComment(token) ? "" : mover(token).apply(indentation);
		} else if (!plan.has(token, Plan.FIXED_INDENT) && stockBreaks
				&& plan.canMove(token, indenter.width(out.substring(stockIndentation)))) {
			indentation = out.substring(stockIndentation);
		}
		if (plan.has(token, Plan.LINES) || !stockBreaks) {
			out.setLength(mark);
			out.append(source.text(), start, lineStart);
		} else {
			out.setLength(stockIndentation);
		}
		out.append(indentation);
	}

	/** Tabs that pad to a column would miss it once their line has moved off the tab stops. */
	private void writeSpaces(int token) {
		int start = source.gapStart(token);
		int end = source.start(token);
		boolean tabbed = false;
		for (int i = start; i < end; i++) {
			tabbed |= source.text().charAt(i) == '\t';
		}
		if (tabbed && !plan.has(token, Plan.FIXED_TOKEN)
				&& (Lines.column(out, out.length(), indenter.tabWidth()) - source.endColumn(token - 1))
						% indenter.tabWidth() != 0) {
			out.append(" ".repeat(source.column(token) - source.endColumn(token - 1)));
		} else {
			out.append(source.text(), start, end);
		}
	}

	private void writeToken(int token) {
		offsets[token] = out.length();
		if (source.line(token) == source.endLine(token) || plan.has(token, Plan.FIXED_TOKEN)
				|| !plan.has(token, Plan.TOKEN)) {
			out.append(source.text(), source.start(token), source.end(token));
		} else if (source.isComment(token)) {
			TokenMover.moveComment(source.text(token), mover(token, plan.anchor(token).token(), false), out);
		} else if (profile.keepsTextBlockIndentation()) {
			out.append(source.text(token));
		} else {
			TokenMover.moveTextBlock(source.text(token), mover(token), out);
		}
	}

	private void writeCommentTexts(int token, StockText stock) {
		boolean begun = false;
		for (Part.CommentText kept : plan.commentTexts(token)) {
			if (!begun) {
				stock.copyUntil(source.start(token), true, out);
				offsets[token] = out.length();
				begun = true;
			}
			stock.copyUntil(kept.start(), false, out);
			if (run.request().selection().within(source.start(token), source.end(token)).isEmpty()) {
				out.append(source.text(), kept.start(), kept.end());
			} else {
				// In a doc comment, the indentation of a line without a star shows in the page.
				boolean shows = source.isDocComment(token) && kept.exactEnd() == 0;
				TokenMover.moveCommentText(source.text(), kept, newIndentation(token) + " ",
						shows ? UnaryOperator.identity() : mover(token, token, false), out);
			}
			stock.skipUntil(kept.end(), Character.isWhitespace(source.text().charAt(kept.end() - 1)));
		}
	}

	private void writeBody(int opener) {
		int closer = source.partner(opener);
		String indentation = closerIndentation(opener, closer);
		StockText body = run.formatBody(opener, indentation);
		int first = opener + 1;
		// The stock formatter sees this comment in another column.
		while (source.isComment(first) && first <= source.withTrailingComments(opener) && !source.startsLine(first)) {
			out.append(source.text(), source.gapStart(first), source.start(first));
			offsets[first] = out.length();
			out.append(source.text(first));
			body.skipUntil(source.end(first++), false);
		}
		writeTokens(first, closer - 1, body);
		body.copyUntil(source.start(closer), true, out);
		int lineStart = Lines.startOfLine(out, out.length());
		if (Lines.skipBlanks(out, lineStart) == out.length() && isSelected(closer)) {
			out.setLength(lineStart);
			out.append(indentation);
			if (source.startsLine(closer) && !plan.has(closer, Plan.FIXED_TOKEN)
					&& indenter.width(indentation) != indenter
							.width(mover(closer).apply(Lines.indentation(source.text(), source.start(closer))))) {
				Hanging.rowsBegunAfter(source, syntax, closer).forEach(row -> closerByRow.put(row, closer));
			}
		}
	}

	private boolean isSelected(int token) {
		return run.request().selection().contains(source.start(token), source.end(token));
	}

	/** A closing brace stays below whichever line of the clause its author put it. */
	private String closerIndentation(int opener, int closer) {
		if (profile.alignsColumns() && source.startsLine(closer) && source.column(closer) > source.indent(opener)) {
			// Such a profile indents the body to the column of the assignment.
			return mover(closer).apply(Lines.indentation(source.text(), source.start(closer)));
		}
		Clause clause = syntax.clauseOf(opener);
		int line = opener;
		if (clause != null && source.startsLine(closer) && source.column(closer) != source.indent(opener)) {
			int step = source.nextCode(source.lastOnLine(closer));
			if (source.column(closer) > source.indent(opener) && step <= clause.last()
					&& source.column(step) == source.column(closer)) {
				// It stands with the steps that follow.
				return mover(closer).apply(Lines.indentation(source.text(), source.start(closer)));
			}
			line = clause.breaks().stream()
					.filter(token -> token < opener && source.column(token) == source.column(closer)).findFirst()
					.orElse(source.indent(clause.first()) == source.column(closer) ? clause.first() : opener);
		}
		// A line that begins inside a text block has that block's depth, not the clause's.
		int first = source.firstOnLine(line);
		return newIndentation(source.line(first) < source.line(line) && plan.has(first, Plan.TOKEN) ? first : line);
	}

	private String newIndentation(int token) {
		return Lines.indentation(out, offsets[token]);
	}

	private UnaryOperator<String> mover(int token) {
		Anchor anchor = plan.anchor(token);
		if (closerByRow.containsKey(token)) {
			return mover(token, closerByRow.getOrDefault(token, token), anchor.onTabStops());
		}
		String newBase = newIndentation(anchor.token());
		if (anchor.slippedAlone(indenter.width(newBase))) {
			boolean onTabStops = anchor.onTabStopsFrom(indenter.width(newBase));
			return indentation -> indenter.move(indentation, newBase, newBase, onTabStops);
		}
		UnaryOperator<String> shift = mover(token, anchor.token(), anchor.onTabStops());
		int oldBase = source.indent(anchor.token());
		int pivot = anchor.hanging().pivot();
		if (pivot >= 0 && pivot < token
				&& source.indent(Math.max(plan.modelOf(token), 0)) >= anchor.hanging().column()) {
			int drift = Lines.column(out, offsets[pivot], indenter.tabWidth()) - indenter.width(newBase)
					- source.column(pivot) + oldBase;
			return drift == 0 ? shift : indentation -> indenter.pad(shift.apply(indentation), drift);
		}
		int level = profile.indentWidth();
		// The first line shows whether the file's levels are really being exchanged for the profile's.
		if (anchor.inLevels() && unit != level && oldBase * level == indenter.width(newBase) * unit) {
			return indentation -> indenter.rescale(indentation, oldBase, newBase, unit, level);
		}
		return shift;
	}

	private UnaryOperator<String> mover(int token, int anchor, boolean onTabStops) {
		String oldBase = Lines.indentation(source.text(), source.start(anchor));
		String newBase = newIndentation(anchor);
		if (oldBase.equals(newBase) && source.line(token) < source.endLine(token) && !onTabStops) {
			return UnaryOperator.identity();
		}
		return indentation -> indenter.move(indentation, oldBase, newBase, onTabStops);
	}
}
