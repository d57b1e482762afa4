package dev.stet.ui.preferences;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.model.WorkbenchLabelProvider;

import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.workspace.Place;
import dev.stet.ui.common.Messages;

/** On the workspace's page: says where a {@code stet.properties} overrides it, and links to the projects' pages. */
final class ProjectsRow {
	private static final String PROJECT_PAGE = "dev.stet.ui.properties";
	private static final int MOST_NAMED = 3;

	private ProjectsRow() {
	}

	/** @param changed is told when a project's page was open */
	static void create(Composite page, Runnable changed) {
		List<IProject> projects = Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
				.filter(project -> JavaCore.create(project).exists()).toList();
		Composite row = new Composite(page, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
		GridDataFactory.fillDefaults().applyTo(row);
		Label label = new Label(row, SWT.WRAP);
		label.setText(LegacyActionTools
				.escapeMnemonics(overridden(projects.stream().filter(ProjectsRow::hasSharedStyle).toList())));
		GridDataFactory.fillDefaults().grab(true, false).hint(label.getText().isEmpty() ? 0 : 400, SWT.DEFAULT)
				.applyTo(label);
		Link link = new Link(row, SWT.NONE);
		link.setText(Messages.get("page.projectLink"));
		link.addListener(SWT.Selection, event -> {
			openPageOfOne(page.getShell(), projects);
			changed.run();
		});
	}

	private static String overridden(List<IProject> projects) {
		String names = projects.stream().limit(MOST_NAMED).map(IProject::getName).collect(Collectors.joining(", "));
		return projects.isEmpty() ? ""
				: Messages.format(projects.size() > MOST_NAMED ? "page.overridden.many" : "page.overridden", names,
						projects.size() - MOST_NAMED);
	}

	private static boolean hasSharedStyle(IProject project) {
		try {
			return new Place(project, null).hasSharedStyle();
		} catch (InvalidSetting shownOnItsPage) {
			return true;
		}
	}

	private static void openPageOfOne(Shell shell, List<IProject> projects) {
		ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell, new WorkbenchLabelProvider());
		dialog.setTitle(Messages.get("page.projects.title"));
		dialog.setMessage(Messages.get("page.projects.text"));
		dialog.setElements(projects.toArray());
		if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IProject project) {
			PreferencesUtil.createPropertyDialogOn(shell, project, PROJECT_PAGE, new String[] { PROJECT_PAGE }, null)
					.open();
		}
	}
}
