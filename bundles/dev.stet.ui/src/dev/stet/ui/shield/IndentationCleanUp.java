package dev.stet.ui.shield;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

import dev.stet.core.engine.request.Edit;
import dev.stet.core.workspace.SettingsStore;
import dev.stet.ui.Messages;
import dev.stet.ui.editor.JavaFile;

/**
 * Runs after "Correct indentation", on save and in Clean Up, and restores the layouts that it noted before the first
 * clean-up.
 */
@NonNullByDefault({})
public final class IndentationCleanUp implements ICleanUp {

	private final Map<ICompilationUnit, String> noted = new HashMap<>();
	private boolean needed;

	@Override
	public void setOptions(CleanUpOptions options) {
		// JDT skips the correction when it formats all lines.
		needed = options.isEnabled("cleanup.correct_indentation") && Shield.isOn()
				&& (!options.isEnabled("cleanup.format_source_code")
						|| options.isEnabled("cleanup.format_source_code_changes_only"));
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
		for (int i = 0; needed && i < units.length && new SettingsStore(project.getProject()).isActive(); i++) {
			noted.putIfAbsent(units[i].getPrimary(), units[i].getSource());
		}
		return new RefactoringStatus();
	}

	@Override
	public ICleanUpFix createFix(CleanUpContext context) {
		ICompilationUnit unit = context.getCompilationUnit();
		if (!noted.containsKey(unit.getPrimary())) {
			return null;
		}
		String before = noted.get(unit.getPrimary());
		List<Edit> edits = Shield.attempt(() -> before.equals(unit.getSource()) ? List.<Edit>of()
				: new Restoring(Layouts.of(JavaFile.of(unit.getPrimary().getResource(), before), before),
						unit.getSource()).edits())
				.orElse(List.of());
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
