package dev.stet.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.INullSelectionListener;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * Boils the events of all windows down to three: the focus has moved, the open editors have changed, and the user turns
 * to another part or comes back from another program.
 */
@NonNullByDefault({})
record WindowWatcher(Runnable focusMoved, Runnable editorsChanged, Runnable userTurned)
		implements IWindowListener, IPartListener2, INullSelectionListener {
	void start() {
		PlatformUI.getWorkbench().addWindowListener(this);
		for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
			windowOpened(window);
		}
		focusMoved.run();
	}

	@Override
	public void windowOpened(IWorkbenchWindow window) {
		window.getPartService().addPartListener(this);
		window.getSelectionService().addSelectionListener(this);
		editorsChanged.run();
	}

	@Override
	public void windowClosed(IWorkbenchWindow window) {
		editorsChanged.run();
	}

	@Override
	public void windowActivated(IWorkbenchWindow window) {
		focusMoved.run();
		userTurned.run();
	}

	@Override
	public void windowDeactivated(IWorkbenchWindow window) {
		// A dialog that a command opens leaves the command's target as it was.
	}

	@Override
	public void selectionChanged(IWorkbenchPart part, ISelection selection) {
		focusMoved.run();
	}

	@Override
	public void partActivated(IWorkbenchPartReference part) {
		focusMoved.run();
		editorsChanged.run();
		userTurned.run();
	}

	@Override
	public void partOpened(IWorkbenchPartReference part) {
		editorsChanged.run();
	}

	@Override
	public void partInputChanged(IWorkbenchPartReference part) {
		partActivated(part);
	}

	@Override
	public void partClosed(IWorkbenchPartReference part) {
		// The editor is still listed at this point.
		PlatformUI.getWorkbench().getDisplay().asyncExec(editorsChanged);
	}
}
