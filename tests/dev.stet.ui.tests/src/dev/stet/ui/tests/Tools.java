package dev.stet.ui.tests;

import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.jface.text.IFindReplaceTargetExtension;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.InsertEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.ui.common.Messages;

/** Makes a word longer, in the ways that Eclipse's tools do it. They work on any text, also if it does not compile. */
final class Tools {
	static final String ADDED = "Longer";

	private Tools() {
	}

	/** As the Find/Replace dialog does it. */
	static void replaceAll(ITextEditor editor, String word) {
		IFindReplaceTarget target = editor.getAdapter(IFindReplaceTarget.class);
		((IFindReplaceTargetExtension) target).setReplaceAllMode(true);
		for (int found = target.findAndSelect(0, word, true, true, true); found >= 0; found = target
				.findAndSelect(found + word.length(), word, true, true, true)) {
			target.replaceSelection(word + ADDED);
		}
		((IFindReplaceTargetExtension) target).setReplaceAllMode(false);
	}

	/** @param saveMode as in {@link TextFileChange}: a refactoring keeps a saved file saved, a quick fix does not */
	static void refactor(String word, int saveMode, IFile... files) throws CoreException {
		CompositeChange all = new CompositeChange("Rename");
		for (IFile file : files) {
			TextFileChange change = new TextFileChange(file.getName(), file);
			change.setSaveMode(saveMode);
			change.setEdit(new MultiTextEdit());
			Pattern.compile("\\b" + word + "\\b").matcher(change.getCurrentContent(null)).results()
					.forEach(found -> change.addEdit(new InsertEdit(found.end(), ADDED)));
			all.add(change);
		}
		all.initializeValidationData(new NullProgressMonitor());
		PerformChangeOperation operation = new PerformChangeOperation(all);
		operation.setUndoManager(RefactoringCore.getUndoManager(), all.getName());
		operation.run(null);
	}

	/** Waits until Stet has looked at what the last tool did. */
	static void awaitStet() {
		Ui.await("Stet's look at the edits", () -> Stream.of(Job.getJobManager().find(null))
				.noneMatch(job -> job.getName().equals(Messages.get("shield.change"))));
	}
}
