package dev.stet.ui.editor;

import java.util.List;
import java.util.function.Function;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

import dev.stet.core.facade.Assists;
import dev.stet.core.text.Edit;
import dev.stet.ui.common.Messages;

/** What Ctrl+1 and the commands offer. */
enum Assist {
	KEEP_AS_WRITTEN("keepAsWritten", Assists::keepAsWritten),
	FORMAT_ANYWAY("formatAnyway", Assists::formatAnyway),
	ALIGN_IN_COLUMNS("alignInColumns", Assists::alignInColumns),
	LINE_UP_ROWS("lineUpRows", Assists::lineUpRows),
	REMOVE_NEEDLESS_TAG("removeNeedlessTag", Assists::removeNeedlessTag);

	private final String id;
	private final Function<Assists, List<Edit>> edits;

	Assist(String id, Function<Assists, List<Edit>> edits) {
		this.id = id;
		this.edits = edits;
	}

	String commandId() {
		return "dev.stet.ui." + id;
	}

	/** @param suffix empty for the label */
	String text(String suffix) {
		return Messages.get("assist." + id + suffix);
	}

	/** None if it does not apply there. */
	List<Edit> edits(Assists site) {
		return edits.apply(site);
	}

	/** As one Undo step. */
	static void apply(List<Edit> edits, IDocument document) {
		IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
		undo.beginCompoundChange();
		try {
			Edit.toTextEdit(edits).apply(document);
		} catch (BadLocationException e) {
			throw new IllegalStateException("The edits were made for this very text", e);
		} finally {
			undo.endCompoundChange();
		}
	}
}
