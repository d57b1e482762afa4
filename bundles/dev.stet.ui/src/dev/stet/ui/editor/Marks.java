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

import dev.stet.core.facade.Stet;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.text.Kept;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.workspace.Tracker;
import dev.stet.ui.common.Messages;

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
	private volatile Optional<Stet> engine = Optional.empty();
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

	Optional<Stet> engine() {
		return engine;
	}

	private void readSettings() {
		Optional<Stet> read = Optional.empty();
		try {
			read = file.place().isActive() ? Optional.of(file.place().stet()) : read;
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
				known.explain(request)
						.forEach(region -> mark(region, request.text(), found));
			});
		} catch (Refusal refusal) {
			if (refusal.isSyntaxError()) {
				// Half-typed code is normal. The old marks still follow their text.
				return;
			}
			found.put(new Annotation(WARNING_TYPE, false, Messages.format("marks.refused", refusal.getMessage())),
					new Position(Lines.startOf(refusal.line(), request.text()), 0));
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

	private static void mark(Kept region, String text, Map<Annotation, Position> found) {
		if (region.unclosed()) {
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
