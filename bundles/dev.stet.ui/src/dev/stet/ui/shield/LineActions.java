package dev.stet.ui.shield;

import java.util.List;
import java.util.function.Supplier;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.core.text.Edit;
import dev.stet.ui.editor.JavaFile;

/** Runs an editor's actions that indent lines, and then gives the layouts in those lines their shape back. */
final class LineActions {
	/** The selected lines of a text, counted from 0. */
	private record Block(String text, int first, int last) {
	}

	private final ITextEditor editor;
	private final UndoStep step;
	/** Where the lines were before a series of moves. On their way they may leave code that does not parse. */
	private Block origin = new Block("", 0, 0);
	private Block moved = origin;

	LineActions(ITextEditor editor, UndoStep step) {
		this.editor = editor;
		this.step = step;
	}

	void indent(JavaFile file, Runnable stock) {
		String before = file.document().get();
		stock.run();
		add(file, () -> file.place().stet().restoreAfterIndenting(before, file.request()));
	}

	/** Right before a row's text, Tab is typed like any other key. */
	void tab(JavaFile file, Runnable stock) {
		if (file.document().get().substring(selection().getOffset()).matches("(?s)\\S.*")) {
			stock.run();
		} else {
			indent(file, stock);
		}
	}

	void move(JavaFile file, Runnable stock) {
		Block before = selected(file);
		origin = before.equals(moved) ? origin : before;
		stock.run();
		if (!before.equals(selected(file))) {
			add(file, () -> file.place().stet().restoreAfterMove(origin.text(), file.request(), origin.first(),
					origin.last(), selection().getStartLine() - origin.first()));
		}
		moved = selected(file);
	}

	private void add(JavaFile file, Supplier<List<Edit>> edits) {
		Shield.attempt(
				() -> step.add(step.latestOf(file).orElse(null), UndoStep.Addition.of(file, edits.get(), false)));
	}

	/** A selection looks its lines up when it is asked, so it is of no use after a change. */
	private Block selected(JavaFile file) {
		return new Block(file.document().get(), selection().getStartLine(), selection().getEndLine());
	}

	private ITextSelection selection() {
		return (ITextSelection) editor.getSelectionProvider().getSelection();
	}
}
