package dev.stet.core.workspace;

import java.util.List;

import org.eclipse.core.resources.IResource;

/** An OSGi service through which a user interface lends the formatter its eyes and voice. Called on any thread. */
public interface Workbench {
	/** What the user's commands apply to now: the active editor's file, or the selected resources. */
	List<IResource> focus();

	/** Shows a message in passing. */
	void tell(String message);

	/** Takes that message away, as its cause is gone. */
	void retract();

	/** Shows a message that must not be missed, without interrupting. */
	void alert(String message);
}
