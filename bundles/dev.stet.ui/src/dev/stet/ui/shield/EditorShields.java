package dev.stet.ui.shield;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

import dev.stet.ui.editor.JavaFile;
import dev.stet.ui.editor.MarkedEditors;

/** Puts the shields into each Java editor. Runs on the UI thread. */
public final class EditorShields {

	private static final String INDENT = "Indent";
	private static final String INDENT_IN_MENU = "org.eclipse.jdt.ui.actions.Indent";

	private final Map<ITextEditor, Pasting> pasting = new HashMap<>();
	private final CutText cut = new CutText();

	public void synchronize() {
		List<ITextEditor> editors = MarkedEditors.openEditors();
		pasting.keySet().retainAll(editors);
		for (ITextEditor editor : editors) {
			IAction indent = editor.getAction(INDENT);
			if (indent != null && JavaFile.in(editor).isPresent()
					&& editor.getAdapter(ITextOperationTarget.class) instanceof SourceViewer viewer) {
				if (!(indent instanceof ShieldedAction)) {
					replaceActions(editor);
				}
				// A viewer forgets its strategies when the editor gets another input.
				Pasting strategy = pasting.computeIfAbsent(editor, unused -> new Pasting(editor, viewer, cut));
				viewer.removeAutoEditStrategy(strategy, IDocument.DEFAULT_CONTENT_TYPE);
				viewer.prependAutoEditStrategy(strategy, IDocument.DEFAULT_CONTENT_TYPE);
				viewer.getDocument().addDocumentListener(cut);
			}
		}
	}

	private static void replaceActions(ITextEditor editor) {
		IActionBars bars = editor.getEditorSite().getActionBars();
		IAction stockIndent = editor.getAction(INDENT);
		replace(editor, INDENT, new Indenting(editor)::run);
		if (bars.getGlobalActionHandler(INDENT_IN_MENU) == stockIndent) {
			bars.setGlobalActionHandler(INDENT_IN_MENU, editor.getAction(INDENT));
			bars.updateActionBars();
		}
		MovingLines moving = new MovingLines(editor);
		replace(editor, ITextEditorActionConstants.MOVE_LINE_UP, stock -> moving.run(stock, -1));
		replace(editor, ITextEditorActionConstants.MOVE_LINE_DOWN, stock -> moving.run(stock, 1));
	}

	private static void replace(ITextEditor editor, String id, Consumer<Runnable> shield) {
		IAction stock = editor.getAction(id);
		if (stock != null) {
			editor.setAction(id, new ShieldedAction(stock, shield));
		}
	}
}
