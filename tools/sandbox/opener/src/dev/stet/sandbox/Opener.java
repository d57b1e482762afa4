package dev.stet.sandbox;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/**
 * Turns the workspace's folder {@code examples} into a Java project and opens its files. Eclipse has no flag for that.
 */
public final class Opener implements IStartup {
	@Override
	public void earlyStartup() {
		IWorkbench workbench = PlatformUI.getWorkbench();
		workbench.getDisplay().asyncExec(() -> {
			try {
				open(workbench);
			} catch (CoreException e) {
				ILog.of(Opener.class).log(e.getStatus());
			}
		});
	}

	private static void open(IWorkbench workbench) throws CoreException {
		IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("examples");
		if (project.exists()) {
			return;
		}
		project.getWorkspace().run(monitor -> create(project), null);
		IWorkbenchPage page = workbench.showPerspective("org.eclipse.jdt.ui.JavaPerspective",
				workbench.getWorkbenchWindows()[0]);
		for (IFile file : sourcesLastFirst(project)) {
			IDE.openEditor(page, file);
		}
	}

	/** The one that is opened last is in front. */
	static List<IFile> sourcesLastFirst(IProject project) throws CoreException {
		List<IFile> files = new ArrayList<>();
		project.getFolder("src").accept(member -> {
			if (member instanceof IFile file && file.getName().endsWith(".java")) {
				files.add(0, file);
			}
			return true;
		});
		return files;
	}

	static void create(IProject project) throws CoreException {
		IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
		project.create(description, null);
		project.open(null);
		project.setDefaultCharset("UTF-8", null);
		description.setNatureIds(new String[] { JavaCore.NATURE_ID });
		project.setDescription(description, null);
		JavaCore.create(project).setRawClasspath(new IClasspathEntry[] {
			JavaCore.newSourceEntry(project.getFullPath().append("src")),
			JavaCore.newContainerEntry(IPath.fromOSString("org.eclipse.jdt.launching.JRE_CONTAINER")),
		}, null);
		// JDT can trip if the first build and the first editor read the JRE at the same time.
		project.build(IncrementalProjectBuilder.FULL_BUILD, null);
	}
}
