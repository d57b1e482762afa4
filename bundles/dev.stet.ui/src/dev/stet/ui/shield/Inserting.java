package dev.stet.ui.shield;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jdt.ui.text.IJavaPartitions;
import org.eclipse.jdt.ui.text.JavaSourceViewerConfiguration;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension3;

import dev.stet.core.facade.Stet;
import dev.stet.core.text.Edit;
import dev.stet.core.workspace.Tracker;
import dev.stet.ui.editor.MarkedEditors;

/** Has Enter and paste indented before they are inserted. It is asked on every key, before JDT's strategies. */
@NonNullByDefault({})
record Inserting(ITextEditor editor, SourceViewer viewer, MarkedEditors editors, Tracker tracker)
		implements IAutoEditStrategy {
	@Override
	public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
		String text = command.doit && command.text != null ? command.text : "";
		boolean isEnter = command.length == 0 && List.of(document.getLegalLineDelimiters()).contains(text);
		boolean isPaste = text.length() > 1 && !text.isBlank();
		if (isEnter && isSmart(PreferenceConstants.EDITOR_SMART_INDENT_AFTER_NEWLINE)
				|| isPaste && isSmart(PreferenceConstants.EDITOR_SMART_PASTE)) {
			editors.knownEngine(document).ifPresent(engine -> Shield.attempt(() -> insert(engine, document, command)));
		}
	}

	private void insert(Stet engine, IDocument document, DocumentCommand command) throws BadLocationException {
		Stream<String> origins = Stream.concat(Stream.of(tracker.cut()), editors.texts());
		engine.insert(document, editOf(command), () -> byJdt(command), origins).ifPresent(edit -> {
			command.offset = edit.start();
			command.length = edit.end() - edit.start();
			command.text = edit.text();
			// The viewer then inserts the text as it is.
			command.doit = false;
		});
	}

	private static Edit editOf(DocumentCommand command) {
		return new Edit(command.offset, command.offset + command.length, command.text);
	}

	/** Whether JDT would indent the text. Where it would not, the user wants it as it is. */
	private boolean isSmart(String preference) {
		boolean smartInsert = editor instanceof ITextEditorExtension3 modes
				&& modes.getInsertMode() == ITextEditorExtension3.SMART_INSERT;
		return Shield.isOn() && smartInsert && !viewer.getTextWidget().getBlockSelection()
				&& PreferenceConstants.getPreferenceStore().getBoolean(preference);
	}

	/** What the editor's own strategies make of the command. */
	private Edit byJdt(DocumentCommand command) {
		JavaSourceViewerConfiguration configuration = new JavaSourceViewerConfiguration(JavaUI.getColorManager(),
				PreferenceConstants.getPreferenceStore(), editor, IJavaPartitions.JAVA_PARTITIONING);
		for (IAutoEditStrategy strategy : configuration.getAutoEditStrategies(viewer, IDocument.DEFAULT_CONTENT_TYPE)) {
			strategy.customizeDocumentCommand(viewer.getDocument(), command);
		}
		return editOf(command);
	}
}
