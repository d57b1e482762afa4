package dev.stet.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;

import dev.stet.core.facade.Baseline;
import dev.stet.core.facade.Stet;
import dev.stet.core.text.Request;
import dev.stet.core.text.RequestKinds;
import dev.stet.core.workspace.DeclaredNames;
import dev.stet.core.workspace.Place;
import dev.stet.core.workspace.SavedFiles;
import dev.stet.core.workspace.Tracker;
import dev.stet.core.workspace.Workbench;
import dev.stet.ui.common.Editors;
import dev.stet.ui.common.Messages;
import dev.stet.ui.common.Notice;
import dev.stet.ui.editor.JavaFile;
import dev.stet.ui.editor.MarkedEditors;
import dev.stet.ui.shield.Shield;

/** Tells the formatter what the user is working on, and the user what the formatter has to say. */
public final class WorkbenchService implements Workbench {
	/** Noted on the UI thread, so that a formatter on another never has to wait for it. */
	private volatile List<IResource> focus = List.of();
	private final Set<String> alerted = new HashSet<>();
	private final StatusNote note = new StatusNote();
	private final MarkedEditors editors;
	private final Tracker tracker;
	private final SavedFiles saved = new SavedFiles();
	/** The latest message on each open file. Used on the UI thread. */
	private final Map<IDocument, StatusNote.Message> messages = new WeakHashMap<>();
	private Optional<JavaFile> notedFile = Optional.empty();

	WorkbenchService(MarkedEditors editors, Tracker tracker) {
		this.tracker = tracker;
		this.editors = editors;
	}

	void noteFocus() {
		IWorkbenchPart part = Editors.activePart();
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
		if (!JavaFile.in(part).equals(notedFile)) {
			notedFile = JavaFile.in(part);
			showMessageOfActiveFile();
		}
	}

	private void showMessageOfActiveFile() {
		IWorkbenchPart part = Editors.activePart();
		JavaFile.in(part).map(JavaFile::document).map(messages::get)
				.ifPresentOrElse(message -> note.show(part, message), note::hide);
	}

	@Override
	public List<Place> editorsWith(String text) {
		return editors.holding(text).stream().map(JavaFile::place).toList();
	}

	/** A text that is in no editor is a clean-up's copy of a saved file. */
	@Override
	public Optional<Baseline> baselineOf(Request request, Supplier<Optional<IFile>> file) {
		if (!Shield.isOn()) {
			return Optional.empty();
		}
		List<JavaFile> open = editors.holding(request.text());
		if (open.isEmpty()) {
			return file.get().flatMap(saved::baselineOf);
		}
		// Where several files have this text, nobody can tell whose it is.
		return open.size() == 1 ? tracker.baselineOf(open.get(0).place()) : Optional.empty();
	}

	@Override
	public boolean shapesAccessors() {
		return Shield.isOn();
	}

	@Override
	public List<IResource> focus() {
		return focus;
	}

	@Override
	public void tell(String message, Request request) {
		tell(message, request, Optional.empty());
	}

	private void tell(String message, Request request, Optional<Path> cause) {
		List<JavaFile> files = editors.holding(request.text());
		later(() -> {
			files.forEach(file -> messages.put(file.document(), new StatusNote.Message(message, cause)));
			if (files.isEmpty()) {
				note.show(Editors.activePart(), new StatusNote.Message(named(message, request, files), cause));
			} else {
				showMessageOfActiveFile();
			}
		});
	}

	@Override
	public void mention(String message, Request request) {
		tell(message, request);
	}

	@Override
	public void retract(Request request) {
		List<JavaFile> files = editors.holding(request.text());
		later(() -> {
			if (messages.keySet().removeAll(files.stream().map(JavaFile::document).toList())) {
				showMessageOfActiveFile();
			}
		});
	}

	@Override
	public void alert(String message, Request request) {
		alert(message, request, Optional.empty());
	}

	/** One broken setting fails every file and every save, so a repeat goes to the status line alone. */
	@Override
	public void alert(String message, Request request, Optional<Path> file) {
		String named = named(message, request, editors.holding(request.text()));
		tell(message, request, file);
		later(() -> {
			if (alerted.add(message)) {
				Notice.show(Messages.get("alert.title"), named,
						file.stream()
								.map(path -> new Notice.Answer(Messages.format("alert.open", path.toFile().getName()),
										() -> Editors.open(path)))
								.toArray(Notice.Answer[]::new));
			}
		});
	}

	/** A text that is in no editor goes by the type that it declares. */
	private static String named(String message, Request request, List<JavaFile> files) {
		List<String> names = !files.isEmpty() ? List.of(files.get(0).name())
				: RequestKinds.isFile(request.kind()) && request.text().length() <= Stet.MOST_CHARACTERS
						? DeclaredNames.in(request.text()).fileNames()
						: List.<String>of();
		return names.isEmpty() ? message : names.get(0) + " - " + message;
	}

	private static void later(Runnable work) {
		Display display = PlatformUI.getWorkbench().getDisplay();
		if (!display.isDisposed()) {
			display.asyncExec(work);
		}
	}
}
