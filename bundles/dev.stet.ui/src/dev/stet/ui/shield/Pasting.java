package dev.stet.ui.shield;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jdt.ui.text.IJavaPartitions;
import org.eclipse.jdt.ui.text.JavaSourceViewerConfiguration;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension3;

import dev.stet.core.engine.request.Edit;
import dev.stet.ui.editor.JavaFile;

/**
 * Lets a pasted layout keep its shape, and a pasted row take its siblings' column. It is asked on every key, before
 * JDT's strategies.
 */
record Pasting(ITextEditor editor, SourceViewer viewer, CutText cut) implements IAutoEditStrategy {

	@Override
	@NonNullByDefault({})
	public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
		if (!command.doit || command.text == null || command.text.length() < 2 || command.text.isBlank()
				|| !Shield.isOn() || !isSmartPaste()) {
			return;
		}
		Edit asked = new Edit(command.offset, command.offset + command.length, command.text);
		Optional<Edit> shielded = JavaFile.in(editor).filter(file -> file.place().isActive())
				.flatMap(file -> Shield
						.attempt(() -> new Paste(file, asked, cut).shielded(() -> byJdt(document, command)))
						.flatMap(edit -> edit));
		Edit edit = shielded.orElse(asked);
		command.offset = edit.start();
		command.length = edit.end() - edit.start();
		command.text = edit.text();
		// The viewer then inserts the text as it is.
		command.doit = shielded.isEmpty();
	}

	/** Whether JDT would indent a paste. Where it would not, the user wants the text as it is. */
	private boolean isSmartPaste() {
		boolean smartInsert = editor instanceof ITextEditorExtension3 modes
				&& modes.getInsertMode() == ITextEditorExtension3.SMART_INSERT;
		return smartInsert && !viewer.getTextWidget().getBlockSelection()
				&& PreferenceConstants.getPreferenceStore().getBoolean(PreferenceConstants.EDITOR_SMART_PASTE);
	}

	/** What the editor's own strategies make of the command. */
	private Edit byJdt(IDocument document, DocumentCommand command) {
		JavaSourceViewerConfiguration configuration = new JavaSourceViewerConfiguration(JavaUI.getColorManager(),
				PreferenceConstants.getPreferenceStore(), editor, IJavaPartitions.JAVA_PARTITIONING);
		for (IAutoEditStrategy strategy : configuration.getAutoEditStrategies(viewer, IDocument.DEFAULT_CONTENT_TYPE)) {
			strategy.customizeDocumentCommand(document, command);
		}
		return new Edit(command.offset, command.offset + command.length, command.text);
	}
}
