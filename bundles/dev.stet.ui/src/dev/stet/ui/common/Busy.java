package dev.stet.ui.common;

import java.util.stream.Stream;

import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.operation.ModalContext;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Says whether the workbench is busy, without ever waiting for it. Runs on the UI thread. */
public final class Busy {
	private static final int MODAL = SWT.PRIMARY_MODAL | SWT.APPLICATION_MODAL | SWT.SYSTEM_MODAL;

	private Busy() {
	}

	static boolean isModal(Shell shell) {
		return (shell.getStyle() & MODAL) != 0;
	}

	static boolean withDialog() {
		return Stream.of(Display.getCurrent().getShells()).anyMatch(shell -> shell.isVisible() && isModal(shell));
	}

	/** Whether a user's action is still going on: in the workbench, or in one of these documents. */
	public static boolean withAction(Stream<IDocument> documents) {
		return ModalContext.getModalLevel() > 0 || Job.getJobManager().currentRule() != null || withDialog()
				|| documents.anyMatch(Busy::isInUse);
	}

	/** By a tool on another thread, or by the boxes in which the user chooses names. An edit would end those. */
	private static boolean isInUse(IDocument document) {
		return ((IDocumentExtension4) document).getActiveRewriteSession() != null
				|| LinkedModeModel.hasInstalledModel(document);
	}

	/** Does some work with the workspace locked, unless a build or another job has it. */
	public static boolean runIfWorkspaceIsFree(Runnable work) {
		IWorkspaceRoot all = ResourcesPlugin.getWorkspace().getRoot();
		// Eclipse looks at the monitor only if it would have to wait.
		IProgressMonitor impatient = new NullProgressMonitor();
		impatient.setCanceled(true);
		try {
			Job.getJobManager().beginRule(all, SubMonitor.convert(impatient));
			work.run();
			return true;
		} catch (OperationCanceledException taken) {
			return false;
		} finally {
			Job.getJobManager().endRule(all);
		}
	}
}
