package dev.stet.sandbox;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;

/**
 * Formats a file of a project with what the workspace and the project have stored, as an editor would, and prints it.
 */
@NonNullByDefault({})
public final class FormatInWorkspace implements IApplication {
	/** Takes the file's path in the workspace. */
	@Override
	public Object start(IApplicationContext context) throws CoreException, BadLocationException {
		String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
		IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(arguments[0]));
		if (!file.getProject().exists()) {
			Opener.create(file.getProject());
		}
		ICompilationUnit unit = JavaCore.createCompilationUnitFrom(file);
		Document text = new Document(unit.getSource());
		ToolFactory.createCodeFormatter(unit.getOptions(true))
				.format(CodeFormatter.K_COMPILATION_UNIT | CodeFormatter.F_INCLUDE_COMMENTS, text.get(), 0,
						text.getLength(), 0, "\n")
				.apply(text);
		System.out.print(text.get());
		ResourcesPlugin.getWorkspace().save(true, null);
		return EXIT_OK;
	}

	@Override
	public void stop() {
		// It ends by itself.
	}
}
