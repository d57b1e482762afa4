package dev.stet.ui.shield;

import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.IReadOnlyDependent;
import org.eclipse.ui.texteditor.IUpdate;

/** Takes the place of one of an editor's actions, under all its keys and in all its menus. */
@NonNullByDefault({})
final class ShieldedAction extends Action implements IUpdate, IReadOnlyDependent {

	private final IAction stock;
	private final Consumer<Runnable> shield;

	/** @param shield gets the stock action, and has to run it once */
	ShieldedAction(IAction stock, Consumer<Runnable> shield) {
		super(stock.getText(), stock.getImageDescriptor());
		this.stock = stock;
		this.shield = shield;
		setId(stock.getId());
		setActionDefinitionId(stock.getActionDefinitionId());
		setToolTipText(stock.getToolTipText());
		setEnabled(stock.isEnabled());
		stock.addPropertyChangeListener(event -> setEnabled(stock.isEnabled()));
	}

	@Override
	public void run() {
		runWithEvent(null);
	}

	@Override
	public void runWithEvent(Event event) {
		shield.accept(() -> stock.runWithEvent(event));
	}

	@Override
	public void update() {
		if (stock instanceof IUpdate updated) {
			updated.update();
		}
	}

	@Override
	public boolean isEnabled(boolean writable) {
		return stock instanceof IReadOnlyDependent dependent ? dependent.isEnabled(writable) : isEnabled();
	}
}
