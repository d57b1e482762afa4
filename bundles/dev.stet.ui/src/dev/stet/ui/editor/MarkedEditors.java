package dev.stet.ui.editor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

/** Gives every open Java file its {@link Marks}. */
public final class MarkedEditors {
	private final Map<JavaFile, Marks> marks = new ConcurrentHashMap<>();

	/** The projects of those files. */
	public Set<IProject> projects() {
		Set<IProject> projects = new HashSet<>();
		for (JavaFile file : marks.keySet()) {
			IProject project = file.store().project();
			if (project != null) {
				projects.add(project);
			}
		}
		return projects;
	}

	public void refresh() {
		marks.values().forEach(Marks::refresh);
	}

	/** Must run on the UI thread. Editors on the same file share its marks. */
	public void synchronize() {
		Map<JavaFile, IAnnotationModelExtension> open = new HashMap<>();
		for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
			for (IWorkbenchPage page : window.getPages()) {
				for (IEditorReference reference : page.getEditorReferences()) {
					if (reference.getEditor(false) instanceof ITextEditor editor) {
						JavaFile.in(editor).ifPresent(file -> addModel(editor, file, open));
					}
				}
			}
		}
		marks.forEach((file, old) -> {
			if (!open.containsKey(file)) {
				old.dispose();
				marks.remove(file);
			}
		});
		open.forEach((file, model) -> marks.computeIfAbsent(file, unused -> new Marks(file, model)));
	}

	private static void addModel(ITextEditor editor, JavaFile file, Map<JavaFile, IAnnotationModelExtension> open) {
		if (editor.getDocumentProvider()
				.getAnnotationModel(editor.getEditorInput()) instanceof IAnnotationModelExtension model) {
			open.put(file, model);
		}
	}
}
