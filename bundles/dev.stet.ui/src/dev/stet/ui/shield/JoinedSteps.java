package dev.stet.ui.shield;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;

/** Makes Undo and Redo treat two steps as one, where the first was closed before the second could be made. */
@NonNullByDefault({})
final class JoinedSteps implements IOperationHistoryListener {
	private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
	private final Map<IUndoableOperation, IUndoableOperation> firstBySecond = new ConcurrentHashMap<>();
	private volatile boolean replaying;

	JoinedSteps() {
		history.addOperationHistoryListener(this);
	}

	/** Whether Undo or Redo is running. */
	boolean isReplaying() {
		return replaying;
	}

	/** Performs a change of a document as a part of that document's last step. */
	boolean perform(Change change, IDocument document) throws CoreException {
		IUndoContext context = DocumentUndoManagerRegistry.getDocumentUndoManager(document).getUndoContext();
		IUndoableOperation first = history.getUndoOperation(context);
		change.initializeValidationData(new NullProgressMonitor());
		PerformChangeOperation operation = new PerformChangeOperation(change);
		operation.setSchedulingRule(Adapters.adapt(change.getModifiedElement(), IResource.class));
		operation.setUndoManager(RefactoringCore.getUndoManager(), first == null ? change.getName() : first.getLabel());
		operation.run(new NullProgressMonitor());
		IUndoableOperation second = history.getUndoOperation(context);
		return first != null && second != null && second != first && firstBySecond.put(second, first) == null;
	}

	@Override
	public void historyNotification(OperationHistoryEvent event) {
		int type = event.getEventType();
		IUndoableOperation step = event.getOperation();
		if (type == OperationHistoryEvent.OPERATION_REMOVED) {
			firstBySecond.entrySet().removeIf(pair -> pair.getKey() == step || pair.getValue() == step);
		} else if (type != OperationHistoryEvent.OPERATION_CHANGED) {
			replaying = type == OperationHistoryEvent.ABOUT_TO_UNDO || type == OperationHistoryEvent.ABOUT_TO_REDO;
			firstBySecond.forEach((second, first) -> {
				if (type == OperationHistoryEvent.UNDONE && step == second) {
					Shield.attempt(() -> history.undoOperation(first, null, null));
				} else if (type == OperationHistoryEvent.REDONE && step == first) {
					Shield.attempt(() -> history.redoOperation(second, null, null));
				}
			});
		}
	}
}
