package dev.stet.ui.preferences;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

import dev.stet.core.workspace.SettingsStore;
import dev.stet.ui.common.Messages;
import dev.stet.ui.projects.Reminders;

/**
 * Lists the projects that would get the stock formatter against expectation, and switches them. Hidden if there are
 * none.
 */
final class OffProjects {
	private static final int ROWS_SHOWN = 2;

	private final Composite area;
	private final Table table;

	OffProjects(Composite parent) {
		area = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(3).applyTo(area);
		GridDataFactory.fillDefaults().applyTo(area);
		new Label(area, SWT.NONE).setText(Messages.get("page.offProjects"));
		table = new Table(area, SWT.CHECK | SWT.BORDER);
		GridDataFactory.fillDefaults().grab(true, false).hint(1, ROWS_SHOWN * table.getItemHeight()).applyTo(table);
		Button button = new Button(area, SWT.PUSH);
		button.setText(Messages.get("page.switchProjects"));
		button.setToolTipText(Messages.tip("page.switchProjects"));
		button.addListener(SWT.Selection, event -> {
			for (TableItem item : table.getItems()) {
				if (item.getChecked() && item.getData() instanceof SettingsStore store) {
					Reminders.use(store);
				}
			}
			refresh();
		});
		refresh();
	}

	void refresh() {
		table.removeAll();
		for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
			SettingsStore store = new SettingsStore(project);
			if (JavaCore.create(project).exists() && store.isOffUnexpectedly()) {
				TableItem item = new TableItem(table, SWT.NONE);
				item.setText(project.getName());
				item.setData(store);
				item.setChecked(true);
			}
		}
		area.setVisible(table.getItemCount() > 0);
		((GridData) area.getLayoutData()).exclude = table.getItemCount() == 0;
		area.requestLayout();
	}
}
