package dev.stet.ui.shield;

import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.ui.editor.JavaFile;

/** Keeps the columns of the lines that are moved up or down within a layout. */
final class MovingLines {

	private final ITextEditor editor;
	/** The layout and the text after the last move. On its way a row may leave code that does not parse. */
	private Optional<Layouts.Piece> piece = Optional.empty();
	private String moved = "";

	MovingLines(ITextEditor editor) {
		this.editor = editor;
	}

	/** @param step -1 for up, and 1 for down */
	void run(Runnable stock, int step) {
		Optional<JavaFile> file = JavaFile.in(editor).filter(one -> Shield.isOn() && one.place().isActive());
		if (file.isEmpty() || !(editor.getSelectionProvider().getSelection() instanceof ITextSelection selection)) {
			stock.run();
			return;
		}
		IDocument document = file.get().document();
		String text = document.get();
		// A selection looks its lines up in the document when it is asked, so ask before the move.
		int first = selection.getStartLine();
		int last = selection.getEndLine();
		int top = Math.max(0, first + Math.min(0, step));
		int bottom = last + Math.max(0, step);
		piece = piece
				.filter(known -> text.equals(moved) && known.first() <= top && bottom <= known.last()
						&& known.rows().get(top) && known.rows().get(bottom))
				.or(() -> Shield.layoutsOf(file.get()).flatMap(layouts -> layouts.withRows(top, bottom)));
		stock.run();
		if (piece.isPresent() && !document.get().equals(text)) {
			TextLines before = new TextLines(text);
			TextLines after = new TextLines(document.get());
			// The action leaves its Undo step open for the next move, so these edits are part of it.
			Shield.attempt(() -> Shield.apply(editor, document,
					IntStream.rangeClosed(first, last)
							.filter(line -> !before.indentation(line).equals(after.indentation(line + step)))
							.mapToObj(line -> after.indent(line + step, before.indentation(line))).toList()));
		}
		moved = piece.isPresent() ? document.get() : "";
	}
}
