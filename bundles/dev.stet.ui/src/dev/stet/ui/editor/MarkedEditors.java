package dev.stet.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.core.facade.Stet;
import dev.stet.core.workspace.Tracker;

/** Gives every open Java file its {@link Marks}. */
public final class MarkedEditors {
	private final Map<JavaFile, Marks> marks = new ConcurrentHashMap<>();
	private final Tracker tracker;
	private final Function<JavaFile, Runnable> watch;

	/** @param watch is told of each file that is opened, and gives what is to run when it is closed */
	public MarkedEditors(Tracker tracker, Function<JavaFile, Runnable> watch) {
		this.tracker = tracker;
		this.watch = watch;
	}

	/** A document's engine as of the last pause in typing. It reads no file. Empty where Stet does not format. */
	public Optional<Stet> knownEngine(IDocument document) {
		return marks.entrySet().stream().filter(one -> one.getKey().document() == document).findFirst()
				.flatMap(one -> one.getValue().engine());
	}

	public Stream<String> texts() {
		return marks.keySet().stream().map(file -> file.document().get());
	}

	/** The projects of those files. */
	public Set<IProject> projects() {
		Set<IProject> projects = new HashSet<>();
		for (JavaFile file : marks.keySet()) {
			IProject project = file.place().store().project();
			if (project != null) {
				projects.add(project);
			}
		}
		return projects;
	}

	/** May be called on any thread. */
	public List<JavaFile> holding(String text) {
		return marks.keySet().stream()
				.filter(file -> file.document().getLength() == text.length() && file.document().get().equals(text))
				.toList();
	}

	public void refresh() {
		marks.values().forEach(Marks::refresh);
	}

	/** The text editors of all windows. Must run on the UI thread. */
	public static List<ITextEditor> openEditors() {
		List<ITextEditor> editors = new ArrayList<>();
		for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
			for (IWorkbenchPage page : window.getPages()) {
				for (IEditorReference reference : page.getEditorReferences()) {
					if (reference.getEditor(false) instanceof ITextEditor editor) {
						editors.add(editor);
					}
				}
			}
		}
		return editors;
	}

	/** Must run on the UI thread. */
	public static Stream<JavaFile> openFiles() {
		return openEditors().stream().flatMap(editor -> JavaFile.in(editor).stream()).distinct();
	}

	/** None off the UI thread. */
	public static List<ITextViewer> viewersOf(IDocument document) {
		List<ITextViewer> viewers = new ArrayList<>();
		for (ITextEditor editor : Display.getCurrent() == null ? List.<ITextEditor>of() : openEditors()) {
			if (editor.getAdapter(ITextOperationTarget.class) instanceof ITextViewer viewer
					&& viewer.getDocument() == document) {
				viewers.add(viewer);
			}
		}
		return viewers;
	}

	/** Must run on the UI thread. Editors on the same file share its marks. */
	public void synchronize() {
		Map<JavaFile, IAnnotationModelExtension> open = new HashMap<>();
		openEditors().forEach(editor -> JavaFile.in(editor).ifPresent(file -> addModel(editor, file, open)));
		marks.forEach((file, old) -> {
			if (!open.containsKey(file)) {
				old.dispose();
				marks.remove(file);
			}
		});
		open.forEach((file, model) -> marks.computeIfAbsent(file,
				unused -> new Marks(file, model, tracker, watch.apply(file))));
	}

	private static void addModel(ITextEditor editor, JavaFile file, Map<JavaFile, IAnnotationModelExtension> open) {
		if (editor.getDocumentProvider()
				.getAnnotationModel(editor.getEditorInput()) instanceof IAnnotationModelExtension model) {
			open.put(file, model);
		}
	}
}
