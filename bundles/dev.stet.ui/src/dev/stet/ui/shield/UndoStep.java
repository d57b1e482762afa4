package dev.stet.ui.shield;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.TriggeredOperations;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

import dev.stet.core.text.Edit;
import dev.stet.ui.editor.JavaFile;

/**
 * Adds Stet's edits to the user's Undo step. Eclipse cannot open a step again, so they become a second step of the same
 * kind, which asks, waits and saves just as the first does. Undo and Redo then take both.
 */
@NonNullByDefault({})
final class UndoStep {
	/** @param saves whether the file is saved with them, unless it has unsaved changes */
	record Addition(JavaFile file, List<Edit> edits, boolean saves) {
		static List<Addition> of(JavaFile file, List<Edit> edits, boolean saves) {
			return edits.isEmpty() ? List.of() : List.of(new Addition(file, edits, saves));
		}

		/** What will take it back. It must not be made yet. */
		Addition removal() {
			return new Addition(file, Edit.reverse(file.document().get(), edits), saves);
		}
	}

	/** Stet's part of a refactoring. Undo asks about the same files as for the refactoring itself. */
	static final class OwnChange extends CompositeChange {
		private final Object[] affected;

		OwnChange(String name, Change[] children, Object[] affected) {
			super(name, children);
			this.affected = affected;
		}

		@Override
		public Object[] getAffectedObjects() {
			return affected;
		}

		@Override
		protected Change createUndoChange(Change[] children) {
			return new OwnChange(getName(), children, affected);
		}
	}

	/** @param limited the context of refactorings, if both have it */
	private record Joint(IUndoableOperation first, IUndoableOperation second, List<Addition> additions,
			List<Addition> removals, List<IUndoContext> limited) {
	}

	/** An editor asks no questions about an Undo that seems to come from elsewhere. */
	private static final IAdaptable ASKED_ALREADY = new IAdaptable() {
		@Override
		public <T> T getAdapter(Class<T> type) {
			return type.cast(type == IUndoContext.class ? new UndoContext() : null);
		}
	};

	private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
	private final List<Joint> joints = new CopyOnWriteArrayList<>();
	private Runnable reselection = () -> { };

	UndoStep() {
		history.addOperationHistoryListener(event -> joints.forEach(one -> Shield.attempt(() -> follow(event, one))));
	}

	Optional<IUndoableOperation> latestOf(JavaFile file) {
		return Optional.ofNullable(history.getUndoOperation(undoManagerOf(file).getUndoContext()));
	}

	private static IDocumentUndoManager undoManagerOf(JavaFile file) {
		return DocumentUndoManagerRegistry.getDocumentUndoManager(file.document());
	}

	/**
	 * Does nothing once another step has followed the first. Only a refactoring has several files.
	 *
	 * @param first null if the history has no length
	 */
	void add(IUndoableOperation first, List<Addition> additions) {
		List<IUndoContext> contexts = first == null ? List.of() : List.of(first.getContexts());
		if (additions.isEmpty() || contexts.stream().anyMatch(context -> history.getUndoOperation(context) != first)) {
			return;
		}
		boolean refactors = first instanceof TriggeredOperations && additions.get(0).file().place().resource() != null;
		List<IUndoContext> limited = refactors ? contexts.subList(0, 1) : List.of();
		widen(limited, 1);
		List<Addition> removals = additions.stream().map(Addition::removal).toList();
		Selections.keep(additions, refactors ? () -> refactor((TriggeredOperations) first, additions)
				: () -> type(first, additions.get(0)));
		contexts.stream().map(history::getUndoOperation).filter(latest -> latest != null && latest != first).findFirst()
				.ifPresent(second -> {
					contexts.stream().filter(context -> !second.hasContext(context)).forEach(second::addContext);
					joints.add(new Joint(first, second, additions, removals, limited));
				});
	}

	/** Eclipse can undo only the last five refactorings, and Stet's steps must not count among them. */
	private void widen(List<IUndoContext> contexts, int steps) {
		contexts.forEach(context -> history.setLimit(context, history.getLimit(context) + steps));
	}

	private void type(IUndoableOperation first, Addition addition) throws BadLocationException, CoreException {
		boolean wasSaved = !addition.file().isDirty();
		undoManagerOf(addition.file()).beginCompoundChange();
		Edit.toTextEdit(addition.edits()).apply(addition.file().document());
		// Moving lines leaves its step open for the next move. The edits are then part of it already.
		if (first == null || latestOf(addition.file()).orElse(null) != first) {
			undoManagerOf(addition.file()).endCompoundChange();
		}
		// Surround With saves, although its step is one of typing.
		if (wasSaved) {
			addition.file().save();
		}
	}

	/** As a quick fix does it, without a lock on the workspace. */
	private static void refactor(TriggeredOperations first, List<Addition> additions) throws CoreException {
		Change change = new OwnChange(first.getLabel(),
				additions.stream().map(UndoStep::changeOf).toArray(Change[]::new), first.getAffectedObjects());
		change.initializeValidationData(new NullProgressMonitor());
		RefactoringCore.getUndoManager().aboutToPerformChange(change);
		Change undo = null;
		try {
			undo = change.perform(new NullProgressMonitor());
		} finally {
			RefactoringCore.getUndoManager().changePerformed(change, undo != null);
		}
		Objects.requireNonNull(undo).initializeValidationData(new NullProgressMonitor());
		RefactoringCore.getUndoManager().addUndo(first.getLabel(), undo);
	}

	private static Change changeOf(Addition addition) {
		TextFileChange change = new TextFileChange(addition.file().name(), (IFile) addition.file().place().resource());
		change.setEdit(Edit.toTextEdit(addition.edits()));
		change.setSaveMode(addition.saves() ? TextFileChange.KEEP_SAVE_STATE : TextFileChange.LEAVE_DIRTY);
		return change;
	}

	private void follow(OperationHistoryEvent event, Joint joint) throws ExecutionException {
		int type = event.getEventType();
		boolean isFirst = event.getOperation() == joint.first();
		boolean isSecond = event.getOperation() == joint.second();
		if (isSecond && type == OperationHistoryEvent.ABOUT_TO_UNDO) {
			reselection = Selections.before(joint.removals());
		} else if (isSecond && type == OperationHistoryEvent.UNDONE) {
			reselection.run();
		}
		boolean firstIsStuck = isSecond && type == OperationHistoryEvent.UNDONE && joint.first().canUndo()
				&& !history.undoOperation(joint.first(), null, ASKED_ALREADY).isOK();
		if (firstIsStuck || isFirst && type == OperationHistoryEvent.REDONE) {
			Selections.keep(joint.additions(), () -> history.redoOperation(joint.second(), null, ASKED_ALREADY));
		} else if ((isFirst || isSecond) && type == OperationHistoryEvent.OPERATION_REMOVED) {
			widen(joint.limited(), joints.remove(joint) ? -1 : 0);
		}
	}
}
