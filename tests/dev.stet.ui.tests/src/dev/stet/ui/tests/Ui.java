package dev.stet.ui.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Drives the workbench from its own thread. */
final class Ui {
	private static final long PATIENCE_MILLIS = 30_000;

	private Ui() {
	}

	static IWorkbenchPage page() {
		return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
	}

	static void await(String what, BooleanSupplier condition) {
		long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
		do {
			if (System.currentTimeMillis() > deadline) {
				throw new AssertionError("Waited in vain for " + what);
			}
			settle();
		} while (!condition.getAsBoolean());
	}

	/** Handles the events of the next few milliseconds. */
	static void settle() {
		Display display = Display.getCurrent();
		boolean[] over = { false };
		display.timerExec(30, () -> over[0] = true);
		while (!over[0]) {
			if (!display.readAndDispatch()) {
				display.sleep();
			}
		}
		while (display.readAndDispatch()) {
			// Work that was queued meanwhile.
		}
	}

	/** Presses the keys together, and handles what follows. */
	static void press(int... keys) {
		Keyboard.press(keys);
		settle();
	}

	static void execute(String command) throws CommandException {
		page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
	}

	static <T> List<T> all(Control root, Class<T> type) {
		List<T> found = new ArrayList<>();
		if (type.isInstance(root)) {
			found.add(type.cast(root));
		}
		if (root instanceof Composite parent) {
			for (Control child : parent.getChildren()) {
				found.addAll(all(child, type));
			}
		}
		return found;
	}

	static Button button(Control root, String label) {
		return all(root, Button.class).stream().filter(button -> button.getText().replace("&", "").equals(label))
				.findFirst().orElseThrow(() -> new AssertionError("No button " + label));
	}

	static Link link(Control root, String label) {
		return all(root, Link.class).stream().filter(link -> link.getText().contains("<a>" + label + "</a>"))
				.findFirst().orElseThrow(() -> new AssertionError("No link " + label));
	}

	static void click(Control root, String label) {
		Button button = button(root, label);
		if (!button.isEnabled()) {
			throw new AssertionError(label + " is disabled");
		}
		button.setSelection((button.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0 && !button.getSelection());
		button.notifyListeners(SWT.Selection, new Event());
	}

	/** Clicks a button in the next dialog whose title begins with its label. */
	static void confirmDialog(String button) {
		Display.getCurrent().timerExec(100,
				() -> Arrays.stream(Display.getCurrent().getShells())
						.filter(shell -> shell.isVisible() && shell.getText().startsWith(button)).findFirst()
						.ifPresentOrElse((Shell shell) -> click(shell, button), () -> confirmDialog(button)));
	}

	/** Runs a command that opens a menu, and chooses the item that ends with the label. */
	static void chooseFromMenu(String command, String label) throws CommandException {
		List<Menu> shown = new ArrayList<>();
		Listener note = event -> Optional.of(event.widget).filter(Menu.class::isInstance).map(Menu.class::cast)
				.ifPresent(shown::add);
		Display.getCurrent().addFilter(SWT.Show, note);
		execute(command);
		await("the menu", () -> !shown.isEmpty());
		Display.getCurrent().removeFilter(SWT.Show, note);
		MenuItem item = Arrays.stream(shown.get(0).getItems()).filter(one -> one.getText().endsWith(label)).findFirst()
				.orElseThrow();
		shown.get(0).setVisible(false);
		item.notifyListeners(SWT.Selection, new Event());
	}

	/** Presses Ctrl+1, and chooses the first proposal that begins with the label. */
	static void quickFix(String label) {
		TableItem chosen = proposal(label);
		chosen.getParent().setSelection(chosen);
		chosen.getParent().notifyListeners(SWT.DefaultSelection, new Event());
	}

	/** Presses Ctrl+1, and leaves the list open. */
	static TableItem proposal(String label) {
		press(SWT.CTRL, '1');
		await("the proposal " + label, () -> proposals().stream().anyMatch(item -> item.getText().startsWith(label)));
		return proposals().stream().filter(item -> item.getText().startsWith(label)).findFirst().orElseThrow();
	}

	private static List<TableItem> proposals() {
		return List.of(Display.getCurrent().getShells()).stream()
				.filter(shell -> shell.getParent() != null && shell.isVisible())
				.flatMap(shell -> Ui.all(shell, Table.class).stream())
				.flatMap(table -> List.of(table.getItems()).stream()).toList();
	}
}
