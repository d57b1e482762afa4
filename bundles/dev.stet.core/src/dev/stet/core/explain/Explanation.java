package dev.stet.core.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.stock.StockChanges;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.text.LineExplanation;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Request;

/** Lists what is kept in a text, for the marks of an editor and for the command line. */
public final class Explanation {

	private Explanation() {
	}

	/** The marked regions, and the detected ones that the stock formatter would not have written so, in order. */
	public static List<Region> of(Engine engine, Request request) {
		return engine.withFindings(request, findings -> {
			StockChanges changes = new StockChanges(() -> engine.stock().format(findings.profile(), request));
			return findings.regions().stream().filter(changes::affect).sorted(Comparator.comparingInt(Region::start))
					.toList();
		}).orElse(List.of());
	}

	/**
	 * @param line counted from 1
	 * @return empty if the text has no such line
	 */
	public static Optional<LineExplanation> ofLine(Engine engine, Request request, int line) {
		int start = Lines.startOf(line, request.text());
		return line < 1 || start == request.text().length() ? Optional.empty()
				: Optional.of(new Inquiry(engine, request).at(start));
	}
}
