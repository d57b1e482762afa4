package dev.stet.ui;

import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

import dev.stet.core.workspace.Workbench;
import dev.stet.ui.editor.MarkedEditors;

/** Starts following the workbench's windows and editors. */
public final class Startup implements IStartup {
	@Override
	public void earlyStartup() {
		PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
			if (PlatformUI.getWorkbench().isClosing()) {
				return;
			}
			WorkbenchService service = new WorkbenchService();
			FrameworkUtil.getBundle(Startup.class).getBundleContext().registerService(Workbench.class, service, null);
			MarkedEditors editors = new MarkedEditors();
			new WindowWatcher(service::noteFocus, editors::synchronize).start();
		});
	}
}
