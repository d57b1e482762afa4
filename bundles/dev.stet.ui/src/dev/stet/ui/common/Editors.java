package dev.stet.ui.common;

import java.nio.file.Path;

import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.IEditorStatusLine;

/** What Stet needs of the workbench's editors. */
public final class Editors {
	private Editors() {
	}

	/** The file may be outside the workspace. */
	public static void open(Path path) {
		IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
		try {
			if (window != null) {
				IDE.openInternalEditorOnFileStore(window.getActivePage(),
						EFS.getLocalFileSystem().fromLocalFile(path.toFile()));
			}
		} catch (PartInitException e) {
			StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
		}
	}

	/** The editor clears this line again when the caret moves. */
	public static void showInStatusLine(IEditorPart editor, String message) {
		Adapters.of(editor, IEditorStatusLine.class).ifPresent(line -> line.setMessage(true, message, null));
	}

	public static @Nullable IWorkbenchPart activePart() {
		IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
		return window == null ? null : window.getPartService().getActivePart();
	}
}
