package dev.stet.ui.common;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Shows one notice at a time, the newest, and none above a modal dialog, whose buttons it would cover. */
final class NoticeTurns {
	/** After an answer, a second click must not answer the next notice. */
	private static final int PAUSE_MILLIS = 2000;

	private final Display display;
	private final List<Shell> notices = new ArrayList<>();
	private final Runnable endOfPause = this::endPause;
	private boolean paused;

	private NoticeTurns(Display display) {
		this.display = display;
		for (int type : List.of(SWT.Show, SWT.Hide, SWT.Dispose)) {
			display.addFilter(type, event -> {
				if (event.widget instanceof Shell shell && Busy.isModal(shell) && !notices.isEmpty()) {
					display.asyncExec(this::update);
				}
			});
		}
	}

	static NoticeTurns of(Display display) {
		if (!(display.getData(NoticeTurns.class.getName()) instanceof NoticeTurns)) {
			display.setData(NoticeTurns.class.getName(), new NoticeTurns(display));
		}
		return (NoticeTurns) display.getData(NoticeTurns.class.getName());
	}

	void add(Shell notice) {
		notices.add(notice);
		notice.addDisposeListener(event -> {
			notices.remove(notice);
			paused = !notices.isEmpty() && notices.stream().noneMatch(Shell::isVisible);
			display.timerExec(PAUSE_MILLIS, endOfPause);
		});
		update();
	}

	private void endPause() {
		paused = false;
		update();
	}

	private void update() {
		boolean hidden = paused || Busy.withDialog();
		for (int i = 0; i < notices.size(); i++) {
			notices.get(i).setVisible(!hidden && i == notices.size() - 1);
		}
	}
}
