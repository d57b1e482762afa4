package dev.stet.ui.shield;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.core.engine.request.Edit;
import dev.stet.ui.editor.JavaFile;

/** Shields layouts from Correct Indentation in an editor. */
record Indenting(ITextEditor editor) {

	void run(Runnable stock) {
		Optional<JavaFile> file = JavaFile.in(editor);
		Optional<Layouts> layouts = file.flatMap(Shield::layoutsOf);
		ISelection selected = editor.getSelectionProvider().getSelection();
		stock.run();
		if (layouts.isPresent() && selected instanceof ITextSelection selection) {
			Shield.attempt(() -> restore(layouts.get(), file.orElseThrow().document(), selection));
		}
	}

	/** The action has closed its Undo step, so that is taken back and the net change is made in its place. */
	private boolean restore(Layouts layouts, IDocument document, ITextSelection selection)
			throws BadLocationException, ExecutionException {
		String indented = document.get();
		List<Edit> restoring = indented.equals(layouts.text()) ? List.of() : new Restoring(layouts, indented).edits();
		if (restoring.isEmpty()) {
			return false;
		}
		TextLines before = new TextLines(layouts.text());
		TextLines wanted = new TextLines(Edit.apply(indented, restoring));
		List<Edit> net = IntStream.range(0, before.getRangeCount())
				.filter(line -> !before.indentation(line).equals(wanted.indentation(line)))
				.mapToObj(line -> before.indent(line, wanted.indentation(line))).toList();
		IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
		// With a history of no length, there is no step to be part of.
		boolean undoable = undo.undoable();
		if (undoable) {
			undo.undo();
		}
		undo.beginCompoundChange();
		try {
			Edit.toTextEdit(undoable ? net : restoring).apply(document);
		} finally {
			undo.endCompoundChange();
		}
		int start = selection.getLength() == 0 ? Edit.move(selection.getOffset(), net)
				: Edit.move(selection.getOffset() - 1, net) + 1;
		editor.getSelectionProvider().setSelection(new TextSelection(start,
				Math.max(0, Edit.move(selection.getOffset() + selection.getLength(), net) - start)));
		return true;
	}
}
