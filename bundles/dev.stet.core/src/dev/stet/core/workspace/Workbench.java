package dev.stet.core.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;

import dev.stet.core.facade.Baseline;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;

/** An OSGi service through which a user interface lends the formatter its eyes and voice. Called on any thread. */
public interface Workbench {
	/** What the user's commands apply to now: the active editor's file, or the selected resources. */
	List<IResource> focus();

	/** The files whose editors hold this very text. */
	default List<Place> editorsWith(String text) {
		return List.of();
	}

	/**
	 * What a file's text is compared with before it is formatted. Empty if nothing is to be lined up.
	 *
	 * @param file gives the text's file, if only one can be meant
	 */
	Optional<Baseline> baselineOf(Request request, Supplier<Optional<IFile>> file);

	/** Whether generated getters and setters are to be written like those of their class. */
	default boolean shapesAccessors() {
		return false;
	}

	/** Shows a message in passing. */
	void tell(String message, Request request);

	/** Shows a message about something that the user has chosen, if that does not disturb. */
	default void mention(String message, Request request) {
		// A pop-up on every save would.
	}

	/** Says that a whole text was formatted, so the causes of earlier messages may be gone. */
	void retract(Request request);

	/** Shows a message that must not be missed, without interrupting. */
	void alert(String message, Request request);

	/** The same, for a message that may name a file to correct. */
	default void alert(String message, Request request, Optional<Path> file) {
		alert(message, request);
	}

	/** Whether it has files formatted as new code, for which JDT overrides the options on the first column. */
	default boolean takesFilesForNewCode() {
		return false;
	}

	/** Edits with the same effect, in the shape that this host's callers can take. */
	default List<Edit> adapt(Request request, List<Edit> edits) {
		return edits;
	}
}
