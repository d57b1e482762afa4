package dev.stet.ui.tests;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;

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
	ENTER("\r");

	private final String commandOrKey;

	EditorAction(String commandOrKey) {
		this.commandOrKey = commandOrKey;
	}

	boolean walksHistory() {
		return this == UNDO || this == REDO;
	}

	/** Returns when the action is over. An action that is disabled does nothing, as its key would. */
	void runIn(ITextEditor editor) throws CommandException {
		if (commandOrKey.length() == 1) {
			Event key = new Event();
			key.character = commandOrKey.charAt(0);
			key.keyCode = key.character;
			editor.getAdapter(Control.class).notifyListeners(SWT.KeyDown, key);
		} else if (walksHistory()) {
			// The command is enabled a moment later than the action can run.
			editor.getAction(this == UNDO ? ITextEditorActionConstants.UNDO : ITextEditorActionConstants.REDO).run();
		} else if (editor.getSite().getService(ICommandService.class).getCommand(commandOrKey).isEnabled()) {
			Ui.execute(commandOrKey);
		}
	}
}
