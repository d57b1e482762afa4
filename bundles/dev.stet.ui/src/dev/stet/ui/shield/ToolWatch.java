package dev.stet.ui.shield;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.TriggeredOperations;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.IUndoManager;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.TextEditBasedChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.UndoManagerAdapter;
import org.eclipse.ui.progress.UIJob;

import dev.stet.core.text.Edit;
import dev.stet.core.workspace.Place;
import dev.stet.core.workspace.Tracker;
import dev.stet.ui.common.Busy;
import dev.stet.ui.common.Messages;
import dev.stet.ui.editor.JavaFile;
import dev.stet.ui.editor.MarkedEditors;

/** Tells the tracker of refactorings, and says when the work of any tool is lined up. */
@NonNullByDefault({})
final class ToolWatch extends UndoManagerAdapter {
	private static final int PAUSE_MILLIS = 50;

	private final UndoStep step;
	private final UIJob job = UIJob.create(Messages.get("shield.change"), (ICoreRunnable) monitor -> lineUpEditors());
	final Tracker tracker = new Tracker(job::schedule);

	ToolWatch(UndoStep step) {
		this.step = step;
		job.setSystem(true);
		RefactoringCore.getUndoManager().addListener(this);
		OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(this::noteStep);
		ResourcesPlugin.getWorkspace().addResourceChangeListener(event -> tracker.noteMoves(event.getDelta()),
				IResourceChangeEvent.POST_CHANGE);
	}

	@Override
	public void aboutToPerformChange(IUndoManager manager, Change change) {
		if (change instanceof CompositeChange composite && !(change instanceof UndoStep.OwnChange)) {
			Stream.of(composite.getChildren()).forEach(child -> aboutToPerformChange(manager, child));
		} else if (change instanceof TextEditBasedChange text && Shield.isOn()
				&& Adapters.adapt(change.getModifiedElement(), IResource.class) instanceof IFile file
				&& file.getName().endsWith(".java")) {
			boolean saves = !(text instanceof TextFileChange one && one.getSaveMode() == TextFileChange.LEAVE_DIRTY);
			Shield.attempt(() -> tracker.noteAnnounced(new Place(file, null), text.getCurrentContent(null), saves));
		}
	}

	/** Closed files are lined up at once, while the refactoring still holds the workspace. */
	private void noteStep(OperationHistoryEvent event) {
		int type = event.getEventType();
		if (type == OperationHistoryEvent.UNDONE || type == OperationHistoryEvent.REDONE
				|| type == OperationHistoryEvent.OPERATION_NOT_OK) {
			tracker.forgetRewrites();
		} else if (type == OperationHistoryEvent.OPERATION_ADDED
				&& event.getOperation() instanceof TriggeredOperations) {
			tracker.noteRefactored();
			step.add(event.getOperation(),
					additions(tracker.waiting(rewrite -> !rewrite.inEditor()).stream().map(JavaFile::read)));
		}
	}

	private List<UndoStep.Addition> additions(Stream<JavaFile> files) {
		List<UndoStep.Addition> additions = new ArrayList<>();
		files.forEach(file -> tracker.take(file.place())
				.filter(rewrite -> !rewrite.earlier().equals(file.document().get()) && file.place().isActive())
				.ifPresent(rewrite -> Shield.attempt(() -> {
					List<Edit> edits = file.place().stet().restoreAfterTool(rewrite.earlier(), file.request(), false);
					additions.addAll(UndoStep.Addition.of(file, edits, rewrite.saves()));
				})));
		return additions;
	}

	/** An editor waits until the action is over, since JDT may still select by the offsets of its own text. */
	private void lineUpEditors() {
		List<JavaFile> files = MarkedEditors.openFiles().filter(this::needsLiningUp).toList();
		Runnable work = () -> {
			additions(files.stream()).stream().collect(Collectors.groupingBy(one -> step.latestOf(one.file())))
					.forEach((first, additions) -> step.add(first.orElse(null), additions));
			files.forEach(file -> tracker.noteDone(file.place(), file.document().get()));
			tracker.waiting(Tracker.Rewrite::inEditor).forEach(tracker::take);
		};
		boolean isOver = !Busy.withAction(files.stream().map(JavaFile::document));
		if (isOver && files.stream().allMatch(JavaFile::isDirty)) {
			work.run();
		} else if (!isOver || !Busy.runIfWorkspaceIsFree(work)) {
			job.schedule(PAUSE_MILLIS);
		}
	}

	/** After a save, its own actions have done that. */
	private boolean needsLiningUp(JavaFile file) {
		return tracker.waiting(rewrite -> file.isDirty() || rewrite.saves()
				|| step.latestOf(file).filter(TriggeredOperations.class::isInstance).isEmpty())
				.contains(file.place());
	}
}
