package dev.stet.core.engine.stock;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;

import dev.stet.core.settings.Profile;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;

/** The stock formatter, as the engine calls it. */
public interface Stock {
	/** @throws Refusal if it fails, or cannot parse the text as the request's kind */
	List<Edit> format(Profile profile, Request request);

	static List<Edit> jdt(Profile profile, Request request) {
		return StockFaults.format(Stock::bare, profile, request);
	}

	private static List<Edit> bare(Profile profile, Request request) {
		TextEdit result;
		try {
			result = profile.withStockFormatter(formatter -> formatter.format(request.kind(), request.text(),
					request.selection().regions(), request.indentationLevel(), request.lineSeparator()));
		} catch (RuntimeException | AssertionError e) {
			throw Refusal.ofStock(0, "Eclipse's formatter failed", e);
		}
		if (result == null) {
			throw Refusal.syntaxError(0, "Syntax error");
		}
		List<Edit> edits = new ArrayList<>(result.getChildrenSize());
		for (TextEdit child : result.getChildren()) {
			edits.add(new Edit(child.getOffset(), child.getExclusiveEnd(), ((ReplaceEdit) child).getText()));
		}
		return edits;
	}
}
