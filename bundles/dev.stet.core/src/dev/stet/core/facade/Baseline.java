package dev.stet.core.facade;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

import dev.stet.core.engine.check.SmallEdits;
import dev.stet.core.restore.Restorer;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Outcome;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;

/**
 * The text of a file in which its layouts were last in order. Formatting lines up what was edited since then. While
 * some layout is out of line, a later text is held too, for the layouts that are newer.
 */
public final class Baseline {
	/** The oldest first. */
	private List<String> texts;
	/** Later texts that have not been compared with those yet. */
	private final Queue<String> noted = new ConcurrentLinkedQueue<>();
	/** The text that was last formatted, and what it was compared with. After Undo, it must come out the same again. */
	private volatile String formatted = "";
	private List<String> beforeFormatted = List.of();

	public Baseline(String text) {
		texts = List.of(text);
	}

	/** Offers a text that the author is done with, such as a saved one. This never waits. */
	public void note(String text) {
		// Otherwise the formatter is about to replace it.
		if (!text.equals(formatted)) {
			noted.add(text);
		}
	}

	/**
	 * Lets each noted text replace the earlier ones whose layouts are all in order in it.
	 *
	 * @param file any request for the file
	 */
	public synchronized void settle(Stet stet, Request file) {
		for (String text = noted.poll(); text != null; text = noted.poll()) {
			Request later = file.forAllOf(text);
			if (!texts.equals(List.of(text)) && parses(stet, later)) {
				List<String> needed = new ArrayList<>();
				texts.stream().filter(old -> !new Restorer(stet.engine, old).lineUp(later).edits().isEmpty())
						.findFirst().ifPresent(needed::add);
				needed.add(text);
				texts = needed;
			}
		}
	}

	private static boolean parses(Stet stet, Request request) {
		try {
			stet.checkSyntax(request);
			return true;
		} catch (Refusal mayHideALayout) {
			return false;
		}
	}

	/** Lines up what was edited, and then formats all but the members that have a syntax error. */
	public Outcome format(Stet stet, Request request) {
		List<Edit> linedUp = lineUp(stet, request);
		Outcome outcome = stet.formatWhatItCan(request.after(linedUp), true);
		List<Edit> edits = SmallEdits.inTurn(request.text(), linedUp, outcome.edits());
		if (request.isWhole()) {
			noteFormatted(request.text(), Edit.apply(request.text(), edits));
		}
		return new Outcome(edits, outcome.skipped());
	}

	public synchronized List<Edit> lineUp(Stet stet, Request request) {
		settle(stet, request);
		List<Edit> edits = List.of();
		for (String earlier : earlierThan(request.text())) {
			edits = SmallEdits.inTurn(request.text(), edits,
					new Restorer(stet.engine, earlier).lineUp(request.after(edits)).edits());
		}
		return edits;
	}

	private List<String> earlierThan(String present) {
		return present.equals(formatted) ? beforeFormatted : texts;
	}

	private synchronized void noteFormatted(String present, String result) {
		beforeFormatted = earlierThan(present);
		formatted = present;
		texts = List.of(result);
	}
}
