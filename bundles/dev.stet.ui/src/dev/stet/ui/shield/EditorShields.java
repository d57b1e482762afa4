package dev.stet.ui.shield;

import java.util.List;
import java.util.function.BiConsumer;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

import dev.stet.core.workspace.Tracker;
import dev.stet.ui.editor.JavaFile;
import dev.stet.ui.editor.MarkedEditors;

/** Connects each Java editor with the tracker. Runs on the UI thread. */
public final class EditorShields {
	private static final String INDENT = "Indent";
	private static final String INDENT_IN_MENU = "org.eclipse.jdt.ui.actions.Indent";

	private final UndoStep step = new UndoStep();
	public final Tracker tracker = new ToolWatch(step).tracker;

	/** Begins to watch a file's edits, and gives what ends that. */
	public Runnable watch(JavaFile file) {
		return new DocumentWatch(file, tracker)::dispose;
	}

	public void synchronize(MarkedEditors editors) {
		for (ITextEditor editor : MarkedEditors.openEditors()) {
			IAction indent = editor.getAction(INDENT);
			if (indent != null && editor.getAdapter(ITextOperationTarget.class) instanceof SourceViewer viewer) {
				if (!(indent instanceof ShieldedAction)) {
					replaceActions(editor);
				}
				// A viewer forgets its strategies when the editor gets another input.
				Inserting strategy = new Inserting(editor, viewer, editors, tracker);
				viewer.removeAutoEditStrategy(strategy, IDocument.DEFAULT_CONTENT_TYPE);
				viewer.prependAutoEditStrategy(strategy, IDocument.DEFAULT_CONTENT_TYPE);
			}
		}
	}

	private void replaceActions(ITextEditor editor) {
		LineActions actions = new LineActions(editor, step);
		IActionBars bars = editor.getEditorSite().getActionBars();
		IAction stockIndent = editor.getAction(INDENT);
		replace(editor, INDENT, actions::indent);
		if (bars.getGlobalActionHandler(INDENT_IN_MENU) == stockIndent) {
			bars.setGlobalActionHandler(INDENT_IN_MENU, editor.getAction(INDENT));
			bars.updateActionBars();
		}
		replace(editor, "IndentOnTab", actions::tab);
		List.of(ITextEditorActionConstants.MOVE_LINE_UP, ITextEditorActionConstants.MOVE_LINE_DOWN,
				ITextEditorActionConstants.COPY_LINE_UP, ITextEditorActionConstants.COPY_LINE_DOWN)
				.forEach(id -> replace(editor, id, actions::move));
	}

	private static void replace(ITextEditor editor, String id, BiConsumer<JavaFile, Runnable> shield) {
		if (editor.getAction(id) != null) {
			editor.setAction(id, new ShieldedAction(editor.getAction(id),
					stock -> JavaFile.in(editor).filter(file -> Shield.isOn() && file.place().isActive())
							.ifPresentOrElse(file -> shield.accept(file, stock), stock)));
		}
	}
}
