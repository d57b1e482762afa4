package dev.stet.ui.shield;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.operation.ModalContext;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.DocumentRewriteSessionEvent;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IDocumentRewriteSessionListener;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ui.progress.UIJob;

import dev.stet.core.workspace.Baseline;
import dev.stet.ui.Messages;
import dev.stet.ui.editor.JavaFile;

/**
 * Follows the text of one editor: notes its baseline, and lines it up after a quick fix or another tool has rewritten
 * it.
 */
@NonNullByDefault({})
final class OpenFile implements IDocumentListener, IDocumentRewriteSessionListener, ILinkedModeListener {
	private static final int PAUSE_MILLIS = 50;

	private final JavaFile file;
	private final BooleanSupplier dirty;
	private final JoinedSteps steps;
	private final Baseline baseline;
	/** The text before the rewriting that has not been looked at yet. */
	private final AtomicReference<String> earlier = new AtomicReference<>();
	private final ICoreRunnable work = monitor -> Shield.attempt(this::lineUp);
	private final UIJob job = UIJob.create(Messages.get("shield.change"), work);

	OpenFile(JavaFile file, BooleanSupplier dirty, JoinedSteps steps) {
		this.file = file;
		this.dirty = dirty;
		this.steps = steps;
		baseline = new Baseline(file.document().get());
		job.setSystem(true);
		file.document().addDocumentListener(this);
		((IDocumentExtension4) file.document()).addDocumentRewriteSessionListener(this);
	}

	void dispose() {
		earlier.set(null);
		file.document().removeDocumentListener(this);
		((IDocumentExtension4) file.document()).removeDocumentRewriteSessionListener(this);
	}

	Baseline baseline() {
		// Save actions run after the first write, under the save's rule, and they need the text of the save before.
		if (!dirty.getAsBoolean() && Job.getJobManager().currentRule() == null) {
			baseline.noteSaved(file.document().get());
		}
		return baseline;
	}

	@Override
	public void documentAboutToBeChanged(DocumentEvent event) {
		baseline();
	}

	@Override
	public void documentChanged(DocumentEvent event) {
		if (steps.isReplaying()) {
			earlier.set(null);
		}
	}

	@Override
	public void documentRewriteSessionChanged(DocumentRewriteSessionEvent event) {
		if (event.getChangeType() == DocumentRewriteSessionEvent.SESSION_STOP) {
			job.schedule();
		} else if (Shield.isOn()) {
			earlier.compareAndSet(null, file.document().get());
		}
	}

	private boolean lineUp() throws CoreException {
		boolean toolIsRunning = ModalContext.getModalLevel() > 0 || Job.getJobManager().currentRule() != null;
		if (toolIsRunning) {
			job.schedule(PAUSE_MILLIS);
			return false;
		}
		// An edit would end the boxes in which the user chooses names after a quick fix.
		LinkedModeModel boxes = LinkedModeModel.getModel(file.document(), -1);
		if (boxes != null) {
			boxes.addLinkingListener(this);
			return false;
		}
		String before = earlier.getAndSet(null);
		if (before == null || before.equals(file.document().get()) || !file.place().isActive()) {
			return false;
		}
		Optional<TextChange> change = LineUpChange.of(file, before);
		return change.isPresent() && steps.perform(change.get(), file.document());
	}

	@Override
	public void left(LinkedModeModel model, int flags) {
		job.schedule();
	}

	@Override
	public void suspend(LinkedModeModel model) {
		// The boxes come back.
	}

	@Override
	public void resume(LinkedModeModel model, int flags) {
		// The boxes are still there.
	}
}
