package dev.stet.ui.shield;

import java.util.Objects;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.DocumentRewriteSessionEvent;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IDocumentRewriteSessionListener;
import org.eclipse.ui.PlatformUI;

import dev.stet.core.workspace.Tracker;
import dev.stet.ui.editor.JavaFile;

/** Tells the tracker when an open file is edited, and when a tool rewrites it. */
@NonNullByDefault({})
final class DocumentWatch implements IDocumentListener, IDocumentRewriteSessionListener {
	private final JavaFile file;
	private final Tracker tracker;
	/** The text before the first edit that is more than one key, until the running action is over. */
	private volatile String beforeAction;

	DocumentWatch(JavaFile file, Tracker tracker) {
		this.file = file;
		this.tracker = tracker;
		tracker.startFrom(file.place(), file.document().get());
		file.document().addDocumentListener(this);
		((IDocumentExtension4) file.document()).addDocumentRewriteSessionListener(this);
	}

	void dispose() {
		tracker.noteClosed(file.place());
		file.document().removeDocumentListener(this);
		((IDocumentExtension4) file.document()).removeDocumentRewriteSessionListener(this);
	}

	@Override
	public void documentAboutToBeChanged(DocumentEvent event) {
		// Save actions run after the first write, under the save's rule. The author is not done with that text.
		if (!file.isDirty() && Job.getJobManager().currentRule() == null) {
			tracker.noteDone(file.place(), file.document().get());
		}
		if (Tracker.isMoreThanAKey(event) && Shield.isOn()) {
			String earlier = Objects.requireNonNullElseGet(beforeAction, this::beginAction);
			Shield.attempt(() -> tracker.noteEdit(file.place(), event, earlier));
		}
	}

	private String beginAction() {
		String text = file.document().get();
		beforeAction = text;
		PlatformUI.getWorkbench().getDisplay().asyncExec(() -> beforeAction = null);
		return text;
	}

	@Override
	public void documentChanged(DocumentEvent event) {
		// Only what is about to be replaced matters.
	}

	@Override
	public void documentRewriteSessionChanged(DocumentRewriteSessionEvent event) {
		if (event.getChangeType() == DocumentRewriteSessionEvent.SESSION_START && Shield.isOn()) {
			tracker.noteRewritten(file.place(), file.document().get());
		}
	}
}
