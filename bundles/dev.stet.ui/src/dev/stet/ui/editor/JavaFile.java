package dev.stet.ui.editor;

import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.request.Request;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Profile;
import dev.stet.core.workspace.SettingsStore;

/** A Java source that is open in an editor, and the settings that apply to it. */
record JavaFile(String name, IDocument document, SettingsStore store) {
	static Optional<JavaFile> in(@Nullable IEditorPart part) {
		if (!(part instanceof ITextEditor editor) || editor.getDocumentProvider() == null) {
			return Optional.empty();
		}
		IEditorInput input = editor.getEditorInput();
		IDocument document = editor.getDocumentProvider().getDocument(input);
		if (document == null || !input.getName().endsWith(".java")) {
			return Optional.empty();
		}
		return Optional.of(new JavaFile(input.getName(), document, Adapters.of(input, IResource.class)
				.map(resource -> new SettingsStore(resource.getProject())).orElse(SettingsStore.WORKSPACE)));
	}

	Profile profile() {
		return new Profile(store.jdtOptions());
	}

	Engine engine(Settings settings) {
		return new Engine(profile(), List.of(settings));
	}

	Request request() {
		return Request.ofFile(name, document.get());
	}
}
