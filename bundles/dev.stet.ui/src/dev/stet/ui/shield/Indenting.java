package dev.stet.ui.shield;

import java.util.Optional;

import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.core.restore.Restorer;
import dev.stet.ui.editor.JavaFile;

/** Shields layouts from Correct Indentation and from Tab in an editor. */
record Indenting(ITextEditor editor, boolean byTab) {
	void run(Runnable stock) {
		Optional<JavaFile> file = Shield.fileIn(editor);
		if (file.isEmpty()) {
			stock.run();
			return;
		}
		String before = file.get().document().get();
		UndoStep step = UndoStep.record(editor, file.get().document(), stock);
		// Right before a row's text, Tab is typed like any other key.
		if (step.changes().stream().anyMatch(change -> !byTab || change.end() > change.start())) {
			Shield.attempt(
					() -> step.add(new Restorer(file.get().engine(), before).undoIndenting(file.get().request())));
		}
	}
}
