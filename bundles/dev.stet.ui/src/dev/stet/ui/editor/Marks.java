package dev.stet.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.request.Request;
import dev.stet.core.explain.Explanation;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.salvage.Blanking;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Refusal;
import dev.stet.core.workspace.Tracker;
import dev.stet.ui.Messages;

/**
 * Looks at one open file in the background, once typing pauses: at its settings, its baseline and its kept regions,
 * which get annotations.
 */
final class Marks implements IDocumentListener {
	private static final String WARNING_TYPE = "dev.stet.ui.unclosed";
	private static final int PAUSE_MILLIS = 400;
	/** The ruler shows a hover only where an annotation begins, so each line gets one, up to this many a region. */
	private static final int MOST_LINES = 100;

	private final JavaFile file;
	private final IAnnotationModelExtension model;
	private final Display display = PlatformUI.getWorkbench().getDisplay();
	private final Job job = Job.createSystem(Messages.get("marks.job"), monitor -> {
		find();
	});
	private final Tracker tracker;
	private final Runnable onDispose;
	private volatile Optional<Engine> engine = Optional.empty();
	private Annotation[] shown = {};
	private boolean disposed;

	Marks(JavaFile file, IAnnotationModelExtension model, Tracker tracker, Runnable onDispose) {
		this.file = file;
		this.model = model;
		this.tracker = tracker;
		this.onDispose = onDispose;
		try {
			readSettings();
		} catch (InvalidSetting reportedByTheJob) {
			// Until then, there is no engine.
		}
		file.document().addDocumentListener(this);
		job.setPriority(Job.DECORATE);
		job.schedule();
	}

	Optional<Engine> engine() {
		return engine;
	}

	private void readSettings() {
		Optional<Engine> read = Optional.empty();
		try {
			read = file.place().isActive() ? Optional.of(file.engine()) : read;
		} finally {
			engine = read;
		}
	}

	void refresh() {
		job.cancel();
		job.schedule(PAUSE_MILLIS);
	}

	void dispose() {
		disposed = true;
		onDispose.run();
		job.cancel();
		file.document().removeDocumentListener(this);
		show(Map.of());
	}

	private void find() {
		Request request = file.request();
		Map<Annotation, Position> found = new HashMap<>();
		try {
			readSettings();
			engine.ifPresent(known -> {
				tracker.baselineOf(file.place()).ifPresent(baseline -> baseline.settle(known, request));
				Blanking.withIntactCode(known, request, intact -> Explanation.of(known, intact))
						.forEach(region -> mark(region, request.text(), found));
			});
		} catch (Refusal refusal) {
			if (refusal.isSyntaxError()) {
				// Half-typed code is normal. The old marks still follow their text.
				return;
			}
			found.put(new Annotation(WARNING_TYPE, false, Messages.format("marks.refused", refusal.getMessage())),
					new Position(startOf(refusal.line(), request.text()), 0));
		} catch (InvalidSetting e) {
			// Stet formats nothing until the setting is mended, so this is worth a warning before anyone tries.
			found.put(new Annotation(WARNING_TYPE, false, e.getMessage()), new Position(0, 0));
		}
		if (!display.isDisposed()) {
			display.asyncExec(() -> {
				if (!disposed && request.text().equals(file.document().get())) {
					show(found);
				}
			});
		}
	}

	/** @param line counted from 1; 0 for none */
	private static int startOf(int line, String text) {
		int start = 0;
		for (int passed = 1; passed < line; passed++) {
			start = Lines.startOfNextLine(text, start);
		}
		return start;
	}

	private static void mark(Region region, String text, Map<Annotation, Position> found) {
		if (region.verdict().has(Evidence.UNCLOSED_TAG)) {
			found.put(new Annotation(WARNING_TYPE, false, Messages.get("marks.unclosed")),
					new Position(region.start(), Lines.endOfLine(text, region.start()) - region.start()));
		}
		String hover = Messages.format("marks.kept", region.rule().id(), region.reason());
		int start = region.start();
		for (int line = 1; start < region.end(); line++) {
			int end = line == MOST_LINES ? region.end() : Math.min(region.end(), Lines.endOfLine(text, start));
			found.put(new KeptAnnotation(hover), new Position(start, end - start));
			start = end + (text.startsWith("\r\n", end) ? 2 : 1);
		}
	}

	private void show(Map<Annotation, Position> annotations) {
		model.replaceAnnotations(shown, annotations);
		shown = annotations.keySet().toArray(Annotation[]::new);
	}

	@Override
	@NonNullByDefault({})
	public void documentAboutToBeChanged(DocumentEvent event) {
		// Only the result matters.
	}

	@Override
	@NonNullByDefault({})
	public void documentChanged(DocumentEvent event) {
		refresh();
	}
}
