package dev.stet.ui.shield;

import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.NullChange;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.restore.Restorer;
import dev.stet.ui.Messages;
import dev.stet.ui.editor.JavaFile;

/** Lines up what the changes before it have put out of line in a file. It reads the file only when its turn comes. */
@NonNullByDefault({})
final class LineUpChange extends NullChange {
	private final IFile file;
	private final String earlier;

	LineUpChange(IFile file, String earlier) {
		super(Messages.get("shield.change"));
		this.file = file;
		this.earlier = earlier;
	}

	/** Empty if nothing is out of line. */
	static Optional<TextChange> of(JavaFile source, String earlier) {
		List<Edit> edits = new Restorer(source.engine(), earlier).lineUp(source.request()).edits();
		TextChange change = source.place().resource() instanceof IFile file ? new TextFileChange(source.name(), file)
				: new DocumentChange(source.name(), source.document());
		change.setEdit(Edit.toTextEdit(edits));
		return edits.isEmpty() ? Optional.empty() : Optional.of(change);
	}

	@Override
	public Change perform(IProgressMonitor monitor) {
		return Shield.attempt(() -> {
			String present = new TextFileChange(getName(), file).getCurrentContent(null);
			Change change = of(JavaFile.of(file, present), earlier).map(Change.class::cast).orElseGet(NullChange::new);
			change.initializeValidationData(new NullProgressMonitor());
			try {
				return change.perform(new NullProgressMonitor());
			} finally {
				change.dispose();
			}
		}).orElseGet(NullChange::new);
	}

	@Override
	public Object getModifiedElement() {
		return file;
	}
}
