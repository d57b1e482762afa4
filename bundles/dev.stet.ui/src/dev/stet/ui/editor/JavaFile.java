package dev.stet.ui.editor;

import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.core.facade.Assists;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.workspace.Place;

/** A Java source that is open in an editor, and the settings that apply to it. */
public record JavaFile(String name, IDocument document, Place place) {

	public static Optional<JavaFile> in(@Nullable IWorkbenchPart part) {
		if (!(part instanceof ITextEditor editor) || editor.getDocumentProvider() == null) {
			return Optional.empty();
		}
		IEditorInput input = editor.getEditorInput();
		IDocument document = editor.getDocumentProvider().getDocument(input);
		if (document == null || !input.getName().endsWith(".java")) {
			return Optional.empty();
		}
		Optional<IResource> resource = Adapters.of(input, IResource.class);
		URI location = input instanceof IURIEditorInput outside ? outside.getURI() : null;
		return Optional.of(new JavaFile(input.getName(), document, resource.isPresent()
				? new Place(resource.get(), null)
				: new Place(null, location != null && "file".equals(location.getScheme()) ? Path.of(location) : null)));
	}

	/** A copy of a text that may be in no editor. */
	public static JavaFile of(IResource file, String text) {
		return new JavaFile(file.getName(), new Document(text), new Place(file, null));
	}

	/** A copy of a file that is in no editor. It is empty if the file is gone. */
	public static JavaFile read(Place place) {
		IFile file = (IFile) Objects.requireNonNull(place.resource());
		try {
			return of(file, new TextFileChange(file.getName(), file).getCurrentContent(null));
		} catch (CoreException gone) {
			return of(file, "");
		}
	}

	/** Whether it has unsaved changes. */
	public boolean isDirty() {
		ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
		return buffer == null || buffer.isDirty();
	}

	/** Without save actions. */
	public void save() throws CoreException {
		FileBuffers.getTextFileBufferManager().getTextFileBuffer(document).commit(null, false);
	}

	/** @throws Refusal if the text does not parse */
	Assists assistsAt(int offset, int length) {
		return new Assists(place.profile(), place.settings(), request(), offset, length);
	}

	public Request request() {
		return Request.ofFile(name, document.get());
	}
}
