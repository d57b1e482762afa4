package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.List;

import dev.stet.core.engine.Engine;
import dev.stet.core.source.Gaps;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;

/** Leaves out what formatting would take back. Otherwise no text could pass the checks of both. */
final class Lasting {
	private Lasting() {
	}

	/** The restored text, with the request's own wherever formatting would make that of it again. */
	static String partOf(String restored, Engine engine, Request request) {
		if (restored.equals(request.text())) {
			return restored;
		}
		List<String> present = stretches(request.text());
		List<String> lasting = new ArrayList<>(stretches(restored));
		// What is left of a layout may not last either. Each round leaves out more, so this ends.
		for (boolean dropped = true; dropped && !lasting.equals(present);) {
			List<String> formatted = stretches(formatted(engine, request.forAllOf(String.join("", lasting))));
			dropped = false;
			for (int i = 0; i < lasting.size(); i++) {
				if (!lasting.get(i).equals(present.get(i)) && formatted.get(i).equals(present.get(i))) {
					lasting.set(i, present.get(i));
					dropped = true;
				}
			}
		}
		return String.join("", lasting);
	}

	private static String formatted(Engine engine, Request request) {
		try {
			return Edit.apply(request.text(), engine.format(request));
		} catch (Refusal halfTyped) {
			// Then nothing takes it back.
			return request.text();
		}
	}

	private static List<String> stretches(String text) {
		return new Gaps(new Tokens(text)).withTokens();
	}
}
