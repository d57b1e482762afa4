package dev.stet.ui.editor;

import java.util.Arrays;
import java.util.List;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Refusal;
import dev.stet.ui.common.Editors;
import dev.stet.ui.common.Messages;

/** Runs an assist as a command. Where it does not apply, the status line says why. */
public final class AssistHandler extends AbstractHandler {
	@Override
	@NonNullByDefault({})
	public @Nullable Object execute(ExecutionEvent event) {
		Assist assist = Arrays.stream(Assist.values()).filter(one -> one.commandId().equals(event.getCommand().getId()))
				.findFirst().orElseThrow();
		if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
				&& editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
			JavaFile.in(editor).ifPresent(file -> {
				try {
					run(assist, editor, file, selection);
				} catch (Refusal | InvalidSetting e) {
					Editors.showInStatusLine(editor, String.valueOf(e.getMessage()));
				}
			});
		}
		return null;
	}

	private static void run(Assist assist, ITextEditor editor, JavaFile file, ITextSelection selection) {
		if (!file.place().isActive()) {
			Editors.showInStatusLine(editor,
					Messages.get(file.place().isExcluded() ? "assist.excluded" : "assist.inactive"));
		} else if (!(editor instanceof ITextEditorExtension2 guarded) || guarded.validateEditorInputState()) {
			List<Edit> edits = assist.edits(file.assistsAt(selection.getOffset(), selection.getLength()));
			if (edits.isEmpty()) {
				Editors.showInStatusLine(editor, assist.text(".unavailable"));
			} else {
				Assist.apply(edits, file.document());
			}
		}
	}
}
