package dev.stet.core.engine;

import java.util.List;

import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.eclipse.jface.text.IRegion;

import dev.stet.core.source.Lines;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Refusal;
import dev.stet.core.source.Source;

/**
 * Formats the body of a lambda, anonymous class or switch inside a kept clause. Each gets a run of the stock formatter
 * to itself, so that it is wrapped for the depth at which it really stands.
 *
 * @param proposed collects the stock formatter's edits
 */
record Bodies(Source source, Plan plan, Profile profile, Stock stock, Request request, Indenter indenter,
		List<Edit> proposed) {
	/** @param indentation that of the closing brace */
	StockText format(int opener, String indentation) {
		int start = source.end(opener);
		List<IRegion> selected = request.selection().within(source.start(opener), source.end(source.partner(opener)));
		if (selected.isEmpty()) {
			return new StockText(source.text(), start, List.of(), null);
		}
		BodySort sort = BodySort.at(source, opener);
		int shifted = DefaultCodeFormatterConstants.NEXT_LINE_SHIFTED.equals(profile.text(sort.braceOption, "")) ? 1
				: 0;
		int level = Math.max(0, indenter.levelsIn(indentation, profile.indentWidth()) - shifted);
		int rest = indenter.width(indentation) - (level + shifted) * profile.indentWidth();
		Profile narrowed = StockFaults.forBodyAt(level,
				rest == 0 ? profile : profile.with("lineSplit", profile.margin() - rest));
		int kind = CodeFormatter.K_STATEMENTS | request.kind() & CodeFormatter.F_INCLUDE_COMMENTS;
		StandIn standIn = Masking.ofBody(source, plan, narrowed, request.lineSeparator(), opener);
		List<Edit> edits;
		try {
			edits = standIn.format(stock, narrowed, kind,
					new Selection(source.text(), selected.toArray(IRegion[]::new)), level);
		} catch (Refusal refusal) {
			throw refusal.isSyntaxError() ? Refusal.syntaxError(source.line(opener) + 1, "Syntax error in this body")
					: refusal;
		}
		proposed.addAll(edits);
		StockText text = new StockText(source.text(), start, edits,
				rest == 0 ? null : new StockText.Deepening(line -> indenter.widen(line, rest), this::isSelected));
		text.skipUntil(start, false);
		return text;
	}

	private boolean isSelected(int offset) {
		return request.selection().contains(offset, offset)
				&& request.selection().contains(Lines.startOfLine(source.text(), offset), offset);
	}
}
