package dev.stet.ui.shield;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;

import dev.stet.core.source.Lines;
import dev.stet.ui.editor.JavaFile;
import dev.stet.ui.editor.MarkedEditors;

/**
 * Remembers how deep the lines stood that were last cut. A selection seldom takes in the indentation of its first line.
 */
@NonNullByDefault({})
final class CutText implements IDocumentListener {

	private String text = "";
	private String indentation = "";

	@Override
	public void documentAboutToBeChanged(DocumentEvent event) {
		if (event.getLength() > 1 && (event.getText() == null || event.getText().isEmpty()) && Shield.isOn()) {
			Shield.attempt(() -> note(event.getDocument(), event.getOffset(), event.getLength()));
		}
	}

	private boolean note(IDocument document, int offset, int length) throws BadLocationException {
		IRegion line = document.getLineInformationOfOffset(offset);
		if (offset + length > line.getOffset() + line.getLength()) {
			text = document.get(offset, length);
			indentation = Lines.indentation(document.get(line.getOffset(), line.getLength()), 0);
		}
		return true;
	}

	@Override
	public void documentChanged(DocumentEvent event) {
		// Only what is about to go matters.
	}

	/** The indentation of the line that a text was cut or copied from, if that was in an open editor. */
	Optional<String> originOf(String pasted) {
		if (pasted.equals(text)) {
			return Optional.of(indentation);
		}
		return MarkedEditors.openEditors().stream().flatMap(editor -> JavaFile.in(editor).stream())
				.map(file -> file.document().get()).filter(open -> open.contains(pasted))
				.map(open -> Lines.indentation(open, open.indexOf(pasted))).findFirst();
	}
}
