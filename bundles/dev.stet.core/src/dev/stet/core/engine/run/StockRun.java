package dev.stet.core.engine.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.eclipse.jface.text.IRegion;

import dev.stet.core.engine.plan.Plan;
import dev.stet.core.engine.stock.Indenter;
import dev.stet.core.engine.stock.Sparing;
import dev.stet.core.engine.stock.StandIn;
import dev.stet.core.engine.stock.Stock;
import dev.stet.core.engine.stock.StockFaults;
import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/**
 * The stock formatter's text for one pass. Each body in a kept clause gets a run to itself, at the depth at which it
 * really stands.
 */
public final class StockRun {

	private final Stock stock;
	private final Plan plan;
	private final Request request;
	private final Sparing sparing;
	private final Source source;
	private final Profile profile;
	private final List<Edit> proposed = new ArrayList<>();

	public StockRun(Stock stock, Plan plan, Request request, Sparing sparing) {
		this.stock = stock;
		this.plan = plan;
		this.request = request;
		this.sparing = sparing;
		source = plan.source();
		profile = CommentMasks.withUsableWidth(plan.findings().profile(), source);
	}

	public Plan plan() {
		return plan;
	}

	public Request request() {
		return request;
	}

	/** The stock formatter's edits so far, in order. */
	public List<Edit> proposed() {
		proposed.sort(Comparator.comparingInt(Edit::start));
		return proposed;
	}

	/** Its very edits, for a text in which nothing is kept. */
	public List<Edit> formatPlainly() {
		return request.isWhole()
				? StandIn.of(source, request.lineSeparator(), sparing).formatPlainly(stock, profile, request)
				: stock.format(profile, request);
	}

	public StockText format() {
		List<Edit> edits = new Masking(plan, profile, request.lineSeparator(), sparing).ofWholeText().format(stock,
				profile, request.kind(), request.selection(), request.indentationLevel());
		proposed.addAll(edits);
		return new StockText(source.text(), 0, edits, null);
	}

	/** @param indentation that of the closing brace */
	public StockText formatBody(int opener, String indentation) {
		Indenter indenter = new Indenter(profile);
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
		StandIn standIn = new Masking(plan, narrowed, request.lineSeparator(), sparing).ofBody(opener);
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
