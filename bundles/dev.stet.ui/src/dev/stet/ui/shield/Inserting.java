package dev.stet.ui.shield;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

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

import dev.stet.core.engine.request.Edit;
import dev.stet.core.source.Lines;
import dev.stet.ui.editor.JavaFile;

/**
 * Lets a pasted layout keep its shape, and a pasted or new row take the column of its siblings. It is asked on every
 * key, before JDT's strategies.
 */
record Inserting(ITextEditor editor, SourceViewer viewer, CutText cut) implements IAutoEditStrategy {
	/** The end of a line that the next one does not continue. It spares most Enters a parse. */
	private static final Pattern END_OF_CLAUSE = Pattern.compile("(;|:|[\\w)>]\\s*\\{)$");

	@Override
	@NonNullByDefault({})
	public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
		String text = command.doit && command.text != null ? command.text : "";
		Edit asked = new Edit(command.offset, command.offset + command.length, text);
		boolean isEnter = command.length == 0 && List.of(document.getLegalLineDelimiters()).contains(text);
		boolean isPaste = text.length() > 1 && !text.isBlank();
		if (!isEnter && !isPaste || !isSmart(isEnter ? PreferenceConstants.EDITOR_SMART_INDENT_AFTER_NEWLINE
				: PreferenceConstants.EDITOR_SMART_PASTE)) {
			return;
		}
		Supplier<Edit> byJdt = () -> byJdt(document, command);
		Optional<Edit> shielded = Shield.fileIn(editor)
				.flatMap(file -> Shield.attempt(
						() -> isEnter ? newRow(file, asked, byJdt) : new Paste(file, asked, cut).shielded(byJdt))
						.flatMap(edit -> edit));
		Edit edit = shielded.orElse(asked);
		command.offset = edit.start();
		command.length = edit.end() - edit.start();
		command.text = edit.text();
		// The viewer then inserts the text as it is.
		command.doit = shielded.isEmpty();
	}

	/**
	 * At the end of a line that is followed by a deeper row of its layout, the new line gets the column of that row.
	 */
	private static Optional<Edit> newRow(JavaFile file, Edit enter, Supplier<Edit> byJdt) throws BadLocationException {
		IDocument document = file.document();
		int line = document.getLineOfOffset(enter.start());
		int start = document.getLineOffset(line);
		String lines = document.get(start, document.getLineLength(line)
				+ (line + 1 < document.getNumberOfLines() ? document.getLineLength(line + 1) : 0));
		int caret = enter.start() - start;
		String below = Lines.indentation(lines, Lines.startOfNextLine(lines, caret));
		boolean mayOpenRows = Lines.skipBlanks(lines, caret) == Lines.endOfLine(lines, caret) && !lines.substring(0, caret).isBlank()
				&& !below.equals(Lines.indentation(lines, 0)) && below.length() >= Lines.indentation(lines, 0).length()
				&& !END_OF_CLAUSE.matcher(lines.substring(0, caret).strip()).find();
		if (!mayOpenRows || Layouts.of(file, document.get()).withRows(line, line + 1)
				.filter(piece -> piece.rows().get(line + 1)).isEmpty()) {
			return Optional.empty();
		}
		Edit stock = byJdt.get();
		return Optional.of(stock.text().isBlank() ? new Edit(stock.start(), stock.end(), enter.text() + below) : stock);
	}

	/** Whether JDT would indent the text. Where it would not, the user wants it as it is. */
	private boolean isSmart(String preference) {
		boolean smartInsert = editor instanceof ITextEditorExtension3 modes
				&& modes.getInsertMode() == ITextEditorExtension3.SMART_INSERT;
		return smartInsert && !viewer.getTextWidget().getBlockSelection()
				&& PreferenceConstants.getPreferenceStore().getBoolean(preference);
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
