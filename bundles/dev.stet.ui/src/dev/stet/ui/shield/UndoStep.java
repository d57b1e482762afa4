package dev.stet.ui.shield;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.core.engine.request.Edit;

/** The changes that an action has made as one Undo step, to which more can be added. */
@NonNullByDefault({})
record UndoStep(ITextEditor editor, IDocument document, List<Edit> changes) implements IDocumentListener {
	static UndoStep record(ITextEditor editor, IDocument document, Runnable action) {
		UndoStep step = new UndoStep(editor, document, new ArrayList<>());
		document.addDocumentListener(step);
		try {
			action.run();
		} finally {
			document.removeDocumentListener(step);
		}
		return step;
	}

	/** The action has closed its step, so that is undone and made again with the edits. Redo then gives both. */
	boolean add(List<Edit> edits) throws BadLocationException, ExecutionException {
		IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
		// With a history of no length, there is no step to be part of.
		if (edits.isEmpty() || !undo.undoable()) {
			return Shield.apply(editor, document, edits);
		}
		ISelection selection = editor.getSelectionProvider().getSelection();
		undo.undo();
		undo.beginCompoundChange();
		try {
			for (Edit change : changes) {
				document.replace(change.start(), change.end() - change.start(), change.text());
			}
			editor.getSelectionProvider().setSelection(selection);
			return Shield.apply(editor, document, edits);
		} finally {
			undo.endCompoundChange();
		}
	}

	@Override
	public void documentAboutToBeChanged(DocumentEvent event) {
		// Only the result matters.
	}

	@Override
	public void documentChanged(DocumentEvent event) {
		changes.add(new Edit(event.getOffset(), event.getOffset() + event.getLength(),
				Objects.requireNonNullElse(event.getText(), "")));
	}
}
