package dev.stet.ui.shield;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.engine.request.Request;
import dev.stet.core.restore.Restorer;
import dev.stet.ui.editor.JavaFile;

/**
 * Keeps the shape of the lines that are moved or copied up or down: a row keeps its column, and a statement moves as
 * one piece.
 */
final class MovingLines {
	/** Some lines of a text, counted from 0. */
	private record Block(String text, int first, int last) {
	}

	private final ITextEditor editor;
	/** Where the lines were before a series of moves. On their way they may leave code that does not parse. */
	private Block origin = new Block("", 0, 0);
	private Block moved = origin;

	MovingLines(ITextEditor editor) {
		this.editor = editor;
	}

	void run(Runnable stock, boolean copies) {
		Optional<JavaFile> file = Shield.fileIn(editor);
		if (file.isEmpty()) {
			stock.run();
			return;
		}
		IDocument document = file.get().document();
		Block before = selected(document);
		origin = before.equals(moved) ? origin : before;
		UndoStep step = UndoStep.record(editor, document, stock);
		if (!step.changes().isEmpty()) {
			// A move leaves its Undo step open for the next one, so the edits are part of it.
			Shield.attempt(
					() -> copies ? step.add(edits(file.get())) : Shield.apply(editor, document, edits(file.get())));
		}
		moved = selected(document);
	}

	/** A selection looks its lines up when it is asked, so it is of no use after a change. */
	private Block selected(IDocument document) {
		ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
		return new Block(document.get(), selection.getStartLine(), selection.getEndLine());
	}

	/** Gives the lines their new indentation in their old place, where it is known which layouts they belong to. */
	private List<Edit> edits(JavaFile file) {
		TextLines old = new TextLines(origin.text());
		TextLines now = new TextLines(file.document().get());
		int distance = selected(file.document()).first() - origin.first();
		String indented = Edit.apply(origin.text(),
				lines().map(line -> old.indent(line, now.indentation(line + distance))).toList());
		TextLines wanted = new TextLines(Edit.apply(indented,
				new Restorer(file.engine(), origin.text()).undoIndenting(Request.ofFile(file.name(), indented))));
		return lines().filter(line -> !wanted.indentation(line).equals(now.indentation(line + distance)))
				.map(line -> now.indent(line + distance, wanted.indentation(line))).toList();
	}

	private Stream<Integer> lines() {
		return IntStream.rangeClosed(origin.first(), origin.last()).boxed();
	}
}
