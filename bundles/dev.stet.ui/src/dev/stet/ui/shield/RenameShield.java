package dev.stet.ui.shield;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.eclipse.ltk.core.refactoring.participants.ResourceChangeChecker;
import org.eclipse.text.edits.DeleteEdit;
import org.eclipse.text.edits.InsertEdit;
import org.eclipse.text.edits.MalformedTreeException;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.edits.TextEditGroup;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.workspace.Place;
import dev.stet.ui.Messages;
import dev.stet.ui.editor.JavaFile;

/**
 * Adds to a renaming's own change of each file what keeps its columns, so that both are previewed, made and undone
 * together.
 */
@NonNullByDefault({})
public final class RenameShield extends RenameParticipant {

	private Optional<ResourceChangeChecker> changes = Optional.empty();

	@Override
	protected boolean initialize(Object element) {
		return Shield.isOn();
	}

	@Override
	public String getName() {
		return Messages.get("shield.change");
	}

	@Override
	public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
		changes = Optional.ofNullable(context.getChecker(ResourceChangeChecker.class));
		return new RefactoringStatus();
	}

	@Override
	public Change createChange(IProgressMonitor monitor) throws CoreException {
		if (changes.isPresent()) {
			changes.get().getDeltaFactory().getDelta().accept(delta -> {
				if (delta.getResource() instanceof IFile file && file.getName().endsWith(".java")
						&& new Place(file, null).isActive()) {
					Shield.attempt(() -> realign(file));
				}
				return true;
			});
		}
		return null;
	}

	private boolean realign(IFile file) throws CoreException {
		TextChange change = getTextChange(file);
		// One renaming may take in several elements, each with a participant.
		if (change == null || change.getEdit() == null || Arrays.stream(change.getTextEditChangeGroups())
				.anyMatch(group -> group.getName().equals(getName()))) {
			return false;
		}
		String text = change.getCurrentContent(null);
		List<Edit> renaming = new ArrayList<>();
		collect(change.getEdit(), renaming);
		List<Edit> padding = Layouts.of(JavaFile.of(file, text), text).findings()
				.map(findings -> new Realigning(findings, renaming).edits()).orElse(List.of());
		TextEditGroup group = new TextEditGroup(getName());
		try {
			for (Edit edit : padding) {
				TextEdit added = new ReplaceEdit(edit.start(), edit.end() - edit.start(), edit.text());
				parentFor(change.getEdit(), added).addChild(added);
				group.addTextEdit(added);
			}
		} catch (MalformedTreeException e) {
			Arrays.stream(group.getTextEdits()).forEach(added -> added.getParent().removeChild(added));
			throw e;
		}
		if (!group.isEmpty()) {
			change.addTextEditGroup(group);
		}
		return true;
	}

	private static void collect(TextEdit edit, List<Edit> edits) {
		if (edit instanceof ReplaceEdit replace) {
			edits.add(new Edit(edit.getOffset(), edit.getExclusiveEnd(), replace.getText()));
		} else if (edit instanceof InsertEdit insert) {
			edits.add(new Edit(edit.getOffset(), edit.getOffset(), insert.getText()));
		} else if (edit instanceof DeleteEdit) {
			edits.add(new Edit(edit.getOffset(), edit.getExclusiveEnd(), ""));
		} else {
			Arrays.stream(edit.getChildren()).forEach(child -> collect(child, edits));
		}
	}

	private static TextEdit parentFor(TextEdit root, TextEdit added) {
		return Arrays.stream(root.getChildren())
				.filter(child -> child instanceof MultiTextEdit && child.hasChildren()
						&& child.getOffset() < added.getExclusiveEnd() && added.getOffset() < child.getExclusiveEnd())
				.findFirst().map(child -> parentFor(child, added)).orElse(root);
	}
}
