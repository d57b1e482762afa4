package dev.stet.ui.shield;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.refactoring.CompilationUnitChange;
import org.eclipse.jdt.ui.cleanup.CleanUpContext;
import org.eclipse.jdt.ui.cleanup.CleanUpOptions;
import org.eclipse.jdt.ui.cleanup.CleanUpRequirements;
import org.eclipse.jdt.ui.cleanup.ICleanUp;
import org.eclipse.jdt.ui.cleanup.ICleanUpFix;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;

import dev.stet.core.text.Edit;
import dev.stet.ui.common.Messages;
import dev.stet.ui.editor.JavaFile;

/** Runs after the other clean-ups, on save and in Clean Up, and restores the layouts that it noted before the first. */
@NonNullByDefault({})
public final class LayoutCleanUp implements ICleanUp {

	/** The save actions that need no shield. A save with no others is spared the tree that this one asks for. */
	private static final Set<String> HARMLESS = Set.of("cleanup.format_source_code",
			"cleanup.format_source_code_changes_only", "cleanup.organize_imports");

	private final Map<ICompilationUnit, String> noted = new HashMap<>();
	private boolean needed;
	private boolean indents;
	private boolean formats;

	@Override
	public void setOptions(CleanUpOptions options) {
		needed = Shield.isOn()
				&& options.getKeys().stream().anyMatch(key -> options.isEnabled(key) && !HARMLESS.contains(key));
		formats = options.isEnabled("cleanup.format_source_code");
		// JDT skips the correction when it formats all lines.
		indents = options.isEnabled("cleanup.correct_indentation")
				&& (!formats || options.isEnabled("cleanup.format_source_code_changes_only"));
		noted.clear();
	}

	@Override
	public String[] getStepDescriptions() {
		return new String[0];
	}

	/** A fresh tree puts this after the others, on the text that they have left. */
	@Override
	public CleanUpRequirements getRequirements() {
		return new CleanUpRequirements(needed, needed, false, null);
	}

	/** A save asks again before each round of clean-ups. */
	@Override
	public RefactoringStatus checkPreConditions(IJavaProject project, ICompilationUnit[] units,
			IProgressMonitor monitor) throws CoreException {
		for (int i = 0; needed && i < units.length; i++) {
			ICompilationUnit unit = units[i].getPrimary();
			JavaFile file = JavaFile.of(unit.getResource(), units[i].getSource());
			// The formatter lines up what was typed, and that is no indentation to take back.
			Shield.attempt(() -> noted.computeIfAbsent(unit, unused -> !file.place().isActive() ? null
					: indents && formats ? file.place().linedUp(file.request()) : file.request().text()));
		}
		return new RefactoringStatus();
	}

	@Override
	public ICleanUpFix createFix(CleanUpContext context) {
		ICompilationUnit unit = context.getCompilationUnit();
		if (!noted.containsKey(unit.getPrimary())) {
			return null;
		}
		List<Edit> edits = new ArrayList<>();
		Shield.attempt(() -> {
			JavaFile file = JavaFile.of(unit.getPrimary().getResource(), unit.getSource());
			edits.addAll(file.place().stet().restoreAfterTool(noted.get(unit.getPrimary()), file.request(), indents));
		});
		return edits.isEmpty() ? null : monitor -> {
			CompilationUnitChange change = new CompilationUnitChange(Messages.get("shield.change"), unit);
			change.setEdit(Edit.toTextEdit(edits));
			return change;
		};
	}

	@Override
	public RefactoringStatus checkPostConditions(IProgressMonitor monitor) {
		return new RefactoringStatus();
	}
}
