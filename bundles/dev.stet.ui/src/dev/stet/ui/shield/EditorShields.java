package dev.stet.ui.shield;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

import dev.stet.core.workspace.Baseline;
import dev.stet.ui.editor.JavaFile;
import dev.stet.ui.editor.MarkedEditors;

/** Puts the shields into each Java editor. Runs on the UI thread. */
public final class EditorShields {
	private static final String INDENT = "Indent";
	private static final String INDENT_IN_MENU = "org.eclipse.jdt.ui.actions.Indent";

	private final Map<ITextEditor, Inserting> inserting = new HashMap<>();
	private final Map<JavaFile, OpenFile> files = new ConcurrentHashMap<>();
	private final CutText cut = new CutText();
	private final JoinedSteps steps = new JoinedSteps();

	/** Empty if the same text is in several files. May be called on any thread. */
	public Optional<Baseline> baselineOf(List<JavaFile> open) {
		return open.stream().filter(file -> open.size() == 1).flatMap(file -> Stream.ofNullable(files.get(file)))
				.map(OpenFile::baseline).findFirst();
	}

	public void synchronize() {
		List<ITextEditor> editors = MarkedEditors.openEditors();
		inserting.keySet().retainAll(editors);
		Set<JavaFile> closed = new HashSet<>(files.keySet());
		for (ITextEditor editor : editors) {
			IAction indent = editor.getAction(INDENT);
			Optional<JavaFile> file = JavaFile.in(editor);
			if (indent != null && file.isPresent()
					&& editor.getAdapter(ITextOperationTarget.class) instanceof SourceViewer viewer) {
				if (!(indent instanceof ShieldedAction)) {
					replaceActions(editor);
				}
				// A viewer forgets its strategies when the editor gets another input.
				Inserting strategy = inserting.computeIfAbsent(editor, unused -> new Inserting(editor, viewer, cut));
				viewer.removeAutoEditStrategy(strategy, IDocument.DEFAULT_CONTENT_TYPE);
				viewer.prependAutoEditStrategy(strategy, IDocument.DEFAULT_CONTENT_TYPE);
				viewer.getDocument().addDocumentListener(cut);
				IDocumentProvider provider = editor.getDocumentProvider();
				IEditorInput input = editor.getEditorInput();
				files.computeIfAbsent(file.get(),
						open -> new OpenFile(open, () -> provider.canSaveDocument(input), steps));
				closed.remove(file.get());
			}
		}
		closed.stream().flatMap(file -> Stream.ofNullable(files.remove(file))).forEach(OpenFile::dispose);
	}

	private static void replaceActions(ITextEditor editor) {
		IActionBars bars = editor.getEditorSite().getActionBars();
		IAction stockIndent = editor.getAction(INDENT);
		replace(editor, INDENT, new Indenting(editor, false)::run);
		if (bars.getGlobalActionHandler(INDENT_IN_MENU) == stockIndent) {
			bars.setGlobalActionHandler(INDENT_IN_MENU, editor.getAction(INDENT));
			bars.updateActionBars();
		}
		replace(editor, "IndentOnTab", new Indenting(editor, true)::run);
		MovingLines moving = new MovingLines(editor);
		replace(editor, ITextEditorActionConstants.MOVE_LINE_UP, stock -> moving.run(stock, false));
		replace(editor, ITextEditorActionConstants.MOVE_LINE_DOWN, stock -> moving.run(stock, false));
		replace(editor, ITextEditorActionConstants.COPY_LINE_UP, stock -> moving.run(stock, true));
		replace(editor, ITextEditorActionConstants.COPY_LINE_DOWN, stock -> moving.run(stock, true));
	}

	private static void replace(ITextEditor editor, String id, Consumer<Runnable> shield) {
		IAction stock = editor.getAction(id);
		if (stock != null) {
			editor.setAction(id, new ShieldedAction(stock, shield));
		}
	}
}
