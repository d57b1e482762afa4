package dev.stet.sandbox;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Prints the files that the sandbox would open, for a test that has no screen. */
@NonNullByDefault({})
public final class ListExamples implements IApplication {
	@Override
	public Object start(IApplicationContext context) throws CoreException {
		IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("examples");
		Opener.create(project);
		Opener.sourcesLastFirst(project).forEach(file -> System.out.println(file.getProjectRelativePath()));
		return EXIT_OK;
	}

	@Override
	public void stop() {
		// It ends by itself.
	}
}
