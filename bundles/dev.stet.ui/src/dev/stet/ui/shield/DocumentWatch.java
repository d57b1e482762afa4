package dev.stet.ui.shield;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.DocumentRewriteSessionEvent;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IDocumentRewriteSessionListener;
import org.eclipse.ui.PlatformUI;

import dev.stet.core.text.Edit;
import dev.stet.core.workspace.Tracker;
import dev.stet.ui.editor.JavaFile;

/** Tells the tracker when an open file is edited, and when a tool rewrites it. */
@NonNullByDefault({})
final class DocumentWatch implements IDocumentListener, IDocumentRewriteSessionListener {
	private final JavaFile file;
	private final Tracker tracker;
	/** What would take back the edits of the running action, the latest first. */
	private final Deque<Edit> undos = new ConcurrentLinkedDeque<>();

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
		if (Shield.isOn()) {
			if (undos.isEmpty()) {
				PlatformUI.getWorkbench().getDisplay().asyncExec(undos::clear);
			}
			Shield.attempt(() -> tracker.noteEdit(file.place(), event, undos));
		}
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
