package dev.stet.ui.shield;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Refusal;
import dev.stet.ui.Reminders;
import dev.stet.ui.editor.JavaFile;

/** Whether to shield at all, and the promise that doing so never costs the stock action's result. */
public final class Shield {

	/** Not among Stet's settings, which older releases would refuse with it. */
	private static final String KEY = "shield";

	private Shield() {
	}

	public static boolean isOn() {
		return InstanceScope.INSTANCE.getNode(Reminders.NODE).getBoolean(KEY, true);
	}

	public static void setOn(boolean on) throws BackingStoreException {
		IEclipsePreferences node = InstanceScope.INSTANCE.getNode(Reminders.NODE);
		node.putBoolean(KEY, on);
		node.flush();
	}

	/** A step of shielding. */
	interface Step<T> {
		T take() throws BadLocationException, CoreException, ExecutionException;
	}

	/** Empty if the step fails. */
	static <T> Optional<T> attempt(Step<T> step) {
		try {
			return Optional.ofNullable(step.take());
		} catch (BadLocationException | CoreException | ExecutionException | RuntimeException e) {
			// Code that is too broken to show its layouts is normal in an editor.
			if (!(e instanceof Refusal refusal && refusal.isSyntaxError())) {
				ILog.of(Shield.class).error(
						"Stet could not protect the layouts during an action, so Eclipse's own result is used", e);
			}
			return Optional.empty();
		}
	}

	/** Changes indentation, and leaves the same lines selected in the same direction. */
	static boolean apply(ITextEditor editor, IDocument document, List<Edit> edits) throws BadLocationException {
		if (edits.isEmpty() || !(editor.getAdapter(ITextOperationTarget.class) instanceof ITextViewer viewer)) {
			return false;
		}
		Point range = viewer.getSelectedRange();
		boolean backwards = viewer.getTextWidget().getCaretOffset() < viewer.getTextWidget().getSelection().y;
		// A selection's end at the start of a line stays there.
		IntUnaryOperator move = offset -> range.y > 0 && Lines.startOfLine(document.get(), offset) == offset
				? Edit.move(offset - 1, edits) + 1
				: Edit.move(offset, edits);
		int start = move.applyAsInt(range.x);
		int end = move.applyAsInt(range.x + range.y);
		Edit.toTextEdit(edits).apply(document);
		viewer.setSelectedRange(backwards ? end : start, backwards ? start - end : end - start);
		return true;
	}

	/** Empty where Stet is not the formatter, or shielding is off. */
	static Optional<JavaFile> fileIn(ITextEditor editor) {
		return JavaFile.in(editor).filter(file -> isOn() && file.place().isActive());
	}
}
