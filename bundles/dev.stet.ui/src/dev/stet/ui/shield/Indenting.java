package dev.stet.ui.shield;

import java.util.Optional;

import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.ui.editor.JavaFile;

/** Shields layouts from Correct Indentation in an editor. */
record Indenting(ITextEditor editor) {

	void run(Runnable stock) {
		Optional<JavaFile> file = JavaFile.in(editor);
		Optional<Layouts> layouts = file.flatMap(Shield::layoutsOf);
		if (layouts.isEmpty()) {
			stock.run();
			return;
		}
		IDocument document = file.orElseThrow().document();
		UndoStep step = UndoStep.record(editor, document, stock);
		if (!step.isEmpty()) {
			Shield.attempt(() -> step.add(new Restoring(layouts.get(), document.get()).edits()));
		}
	}
}
