package dev.stet.core.workspace;

import java.util.List;
import java.util.Optional;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.request.Edit;
import dev.stet.core.engine.request.Request;
import dev.stet.core.restore.Restorer;

/** The text of a file as it was last opened, formatted or saved. Formatting lines up what was edited since then. */
public final class Baseline {
	private String text;
	/** The text that was last formatted, and what it was compared with. After Undo, it must come out the same again. */
	private String formatted = "";
	private String beforeFormatted = "";

	public Baseline(String text) {
		this.text = text;
	}

	/** An editor's text with its edits lined up, as formatting would do first. */
	public static String linedUp(Engine engine, Request request) {
		return Edit.apply(request.text(),
				EclipseHost.workbench().flatMap(workbench -> workbench.baselineOf(request, Optional::empty))
						.map(baseline -> baseline.lineUp(engine, request)).orElse(List.of()));
	}

	List<Edit> lineUp(Engine engine, Request request) {
		return new Restorer(engine, earlierThan(request.text())).lineUp(request).edits();
	}

	/** Says what the file held before its first edit since it was saved. */
	public synchronized void noteSaved(String saved) {
		// Otherwise that edit is the formatter's.
		if (!saved.equals(formatted)) {
			text = saved;
		}
	}

	private synchronized String earlierThan(String present) {
		return present.equals(formatted) ? beforeFormatted : text;
	}

	synchronized void noteFormatted(String present, String result) {
		beforeFormatted = earlierThan(present);
		formatted = present;
		text = result;
	}
}
