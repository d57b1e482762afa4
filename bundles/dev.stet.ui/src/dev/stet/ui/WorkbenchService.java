package dev.stet.ui;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.notifications.NotificationPopup;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.IEditorStatusLine;

import dev.stet.core.workspace.Workbench;

/** Tells the formatter what the user is working on, and the user what the formatter has to say. */
public final class WorkbenchService implements Workbench {
	/** A notification is at most 400 pixels wide, with its margins. */
	private static final int POPUP_TEXT_WIDTH = 360;

	/** Noted on the UI thread, so that a formatter on another never has to wait for it. */
	private volatile List<IResource> focus = List.of();
	private final Set<String> alerted = new HashSet<>();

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
	public void tell(String message) {
		later(() -> showInStatusLine(activePart(), message));
	}

	/** One broken setting fails every file and every save, so a repeat goes to the status line alone. */
	@Override
	public void alert(String message) {
		later(() -> {
			showInStatusLine(activePart(), message);
			if (alerted.add(message)) {
				NotificationPopup.forDisplay(Display.getCurrent()).title(Messages.get("alert.title"), true)
						.content(parent -> wrappedLabel(parent, message)).open();
			}
		});
	}

	/** The popup's own label has one line, and cuts off the rest. */
	private static Label wrappedLabel(Composite parent, String message) {
		Label label = new Label(parent, SWT.WRAP);
		label.setText(LegacyActionTools.escapeMnemonics(message));
		GridDataFactory.fillDefaults().hint(POPUP_TEXT_WIDTH, SWT.DEFAULT).applyTo(label);
		return label;
	}

	private static void later(Runnable work) {
		Display display = PlatformUI.getWorkbench().getDisplay();
		if (!display.isDisposed()) {
			display.asyncExec(work);
		}
	}

	public static void showInStatusLine(@Nullable IWorkbenchPart part, String message) {
		if (part instanceof IViewPart view) {
			view.getViewSite().getActionBars().getStatusLineManager().setMessage(message);
		} else if (part != null) {
			// An editor clears this line again when the caret moves.
			Adapters.of(part, IEditorStatusLine.class).ifPresent(line -> line.setMessage(true, message, null));
		}
	}

	private static @Nullable IWorkbenchPart activePart() {
		IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
		return window == null ? null : window.getPartService().getActivePart();
	}
}
