package dev.stet.ui.tests;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Notes the title of each question that is asked, and says yes to it. */
final class Dialogs implements Listener, AutoCloseable {
	private final List<String> titles = new ArrayList<>();

	Dialogs() {
		Display.getCurrent().addFilter(SWT.Show, this);
	}

	/** Those since the last call. */
	List<String> take() {
		List<String> taken = List.copyOf(titles);
		titles.clear();
		return taken;
	}

	@Override
	public void handleEvent(Event event) {
		if (event.widget instanceof Shell shell && shell.getData() instanceof MessageDialog) {
			titles.add(shell.getText());
			Button yes = shell.getDefaultButton();
			event.display.asyncExec(() -> yes.notifyListeners(SWT.Selection, new Event()));
		}
	}

	@Override
	public void close() {
		Display.getCurrent().removeFilter(SWT.Show, this);
	}
}
