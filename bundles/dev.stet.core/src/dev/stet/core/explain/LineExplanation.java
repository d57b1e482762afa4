package dev.stet.core.explain;

import java.util.List;
import java.util.Optional;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.request.Request;
import dev.stet.core.source.Lines;

/**
 * Why the code or comment at one line is kept or not.
 *
 * @param first    its first line, counted from 1
 * @param headline what it is, and whether it is kept
 * @param details  the evidence and the advice, one sentence each
 */
public record LineExplanation(int first, int last, String headline, List<String> details, boolean losesLayout) {

	/**
	 * @param line counted from 1
	 * @return empty if the text has no such line
	 */
	public static Optional<LineExplanation> of(Engine engine, Request request, int line) {
		String text = request.text();
		int start = 0;
		for (int above = 1; above < line && start < text.length(); above++) {
			start = Lines.startOfNextLine(text, Lines.endOfLine(text, start));
		}
		return line < 1 || start >= text.length() ? Optional.empty()
				: Optional.of(new Inquiry(engine, request).at(start));
	}
}
