package dev.stet.ui.shield;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.IUndoManager;
import org.eclipse.ltk.core.refactoring.TextEditBasedChange;
import org.eclipse.ltk.core.refactoring.UndoManagerAdapter;

import dev.stet.core.workspace.Place;

/**
 * Puts a {@link LineUpChange} after each change of a Java file in a refactoring or clean-up, so that one Undo takes
 * back both.
 */
@NonNullByDefault({})
public final class RefactoringShield extends UndoManagerAdapter {
	@Override
	public void aboutToPerformChange(IUndoManager manager, Change change) {
		if (change instanceof CompositeChange composite && Shield.isOn()) {
			// Changes can only be added at the end.
			for (Change child : composite.getChildren()) {
				composite.remove(child);
				composite.add(child);
				Shield.attempt(() -> following(child)).ifPresent(composite::add);
				aboutToPerformChange(manager, child);
			}
		}
	}

	/** Null for any other change. That includes those that Undo and Redo perform. */
	private static Change following(Change change) throws CoreException {
		IResource resource = Adapters.adapt(change.getModifiedElement(), IResource.class);
		if (change instanceof TextEditBasedChange text && resource instanceof IFile file
				&& file.getName().endsWith(".java") && new Place(file, null).isActive()) {
			return new LineUpChange(file, text.getCurrentContent(null));
		}
		return null;
	}
}
