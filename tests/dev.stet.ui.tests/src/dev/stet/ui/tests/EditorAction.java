package dev.stet.ui.tests;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** What a user can do to the lines of a Java editor. */
enum EditorAction {
	MOVE_UP(ITextEditorActionDefinitionIds.MOVE_LINES_UP),
	MOVE_DOWN(ITextEditorActionDefinitionIds.MOVE_LINES_DOWN),
	COPY_UP(ITextEditorActionDefinitionIds.COPY_LINES_UP),
	COPY_DOWN(ITextEditorActionDefinitionIds.COPY_LINES_DOWN),
	INDENT(IJavaEditorActionDefinitionIds.INDENT),
	COPY(IWorkbenchCommandConstants.EDIT_COPY),
	CUT(IWorkbenchCommandConstants.EDIT_CUT),
	PASTE(IWorkbenchCommandConstants.EDIT_PASTE),
	UNDO(IWorkbenchCommandConstants.EDIT_UNDO),
	REDO(IWorkbenchCommandConstants.EDIT_REDO),
	TAB("\t"),
	ENTER("\r"),
	SAVE(IWorkbenchCommandConstants.FILE_SAVE),
	REPLACE_ALL(""),
	REPLACE_ALL_DURING_A_BUILD(""),
	QUICK_FIX(""),
	RENAME(""),
	RENAME_IN_TWO_FILES("");

	private final String commandOrKey;

	EditorAction(String commandOrKey) {
		this.commandOrKey = commandOrKey;
	}

	boolean walksHistory() {
		return this == UNDO || this == REDO;
	}

	boolean indents() {
		return this == INDENT || this == TAB;
	}

	/** Whether it makes a word longer, and so is for {@link #runIn(ITextEditor, String, IFile)}. */
	boolean isTool() {
		return commandOrKey.isEmpty();
	}

	/** @param closed another file that may have the word */
	void runIn(ITextEditor editor, String word, IFile closed) throws Exception {
		IFile file = editor.getEditorInput().getAdapter(IFile.class);
		// A user starts a tool by a command, and any command ends the Undo step of moved lines.
		Ui.execute(ITextEditorActionDefinitionIds.SCROLL_LINE_UP);
		switch (this) {
		case REPLACE_ALL -> Tools.replaceAll(editor, word);
		case QUICK_FIX -> Tools.refactor(word, TextFileChange.LEAVE_DIRTY, file);
		case RENAME -> Tools.refactor(word, TextFileChange.KEEP_SAVE_STATE, file);
		case RENAME_IN_TWO_FILES -> Tools.refactor(word, TextFileChange.KEEP_SAVE_STATE, file, closed);
		default -> {
			// Eclipse itself asks the workspace before the first edit.
			((ITextEditorExtension2) editor).validateEditorInputState();
			RunningBuild.during(() -> {
				Tools.replaceAll(editor, word);
				Tools.awaitStet();
			});
		}
		}
		Tools.awaitStet();
	}

	/** Returns when the action is over. An action that is disabled does nothing, as its key would. */
	void runIn(ITextEditor editor) throws CommandException {
		if (commandOrKey.length() == 1) {
			Event key = new Event();
			key.character = commandOrKey.charAt(0);
			key.keyCode = key.character;
			editor.getAdapter(Control.class).notifyListeners(SWT.KeyDown, key);
		} else if (this == SAVE) {
			Ui.page().saveEditor(editor, false);
		} else if (walksHistory()) {
			// The command is enabled a moment later than the action can run.
			editor.getAction(this == UNDO ? ITextEditorActionConstants.UNDO : ITextEditorActionConstants.REDO).run();
		} else if (editor.getSite().getService(ICommandService.class).getCommand(commandOrKey).isEnabled()) {
			Ui.execute(commandOrKey);
		}
	}
}
