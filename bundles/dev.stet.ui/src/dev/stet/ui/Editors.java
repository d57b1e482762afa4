package dev.stet.ui;

import java.nio.file.Path;

import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;

/** Opens the files that links name. */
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
}
