package dev.stet.ui;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.IEditorStatusLine;

import dev.stet.core.workspace.Workbench;

/** Tells the formatter what the user is working on, and the user what the formatter has to say. */
public final class WorkbenchService implements Workbench {
	/** Noted on the UI thread, so that a formatter on another never has to wait for it. */
	private volatile List<IResource> focus = List.of();
	private final Set<String> alerted = new HashSet<>();
	private final StatusNote note = new StatusNote();

	void noteFocus() {
		IWorkbenchPart part = activePart();
		List<Object> elements = new ArrayList<>();
		if (part instanceof IEditorPart editor) {
			elements.add(editor.getEditorInput());
		} else if (part != null && part.getSite().getSelectionProvider() != null
				&& part.getSite().getSelectionProvider().getSelection() instanceof IStructuredSelection selection) {
			elements.addAll(List.of(selection.toArray()));
		}
		List<IResource> resources = new ArrayList<>();
		for (Object element : elements) {
			Object resource = element instanceof IJavaElement java ? java.getResource()
					: Adapters.adapt(element, IResource.class);
			if (resource instanceof IResource found) {
				resources.add(found);
			}
		}
		focus = List.copyOf(resources);
	}

	@Override
	public List<IResource> focus() {
		return focus;
	}

	@Override
	public void tell(String message, boolean ofWholeText) {
		later(() -> note.show(activePart(), message));
	}

	@Override
	public void retract() {
		later(note::hide);
	}

	/** One broken setting fails every file and every save, so a repeat goes to the status line alone. */
	@Override
	public void alert(String message) {
		later(() -> {
			note.show(activePart(), message);
			if (alerted.add(message)) {
				Notice.show(Messages.get("alert.title"), message);
			}
		});
	}

	private static void later(Runnable work) {
		Display display = PlatformUI.getWorkbench().getDisplay();
		if (!display.isDisposed()) {
			display.asyncExec(work);
		}
	}

	/** The editor clears this line again when the caret moves. */
	public static void showInStatusLine(IEditorPart editor, String message) {
		Adapters.of(editor, IEditorStatusLine.class).ifPresent(line -> line.setMessage(true, message, null));
	}

	private static @Nullable IWorkbenchPart activePart() {
		IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
		return window == null ? null : window.getPartService().getActivePart();
	}
}
