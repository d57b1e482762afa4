package dev.stet.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.core.settings.SettingsFormat;

/** Gives every open Java file its {@link Marks}, and renews them when settings change. */
public final class MarkedEditors {
	private final Map<JavaFile, Marks> marks = new ConcurrentHashMap<>();

	public MarkedEditors() {
		for (String node : new String[] { SettingsFormat.QUALIFIER, JavaCore.PLUGIN_ID }) {
			InstanceScope.INSTANCE.getNode(node).addPreferenceChangeListener(event -> refresh());
		}
		ResourcesPlugin.getWorkspace().addResourceChangeListener(event -> {
			for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
				if (project.findMember(IPath.fromOSString(".settings")) != null) {
					refresh();
				}
			}
		}, IResourceChangeEvent.POST_CHANGE);
	}

	private void refresh() {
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
