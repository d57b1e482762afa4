package dev.stet.pomversion;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.templates.TemplateContext;
import org.eclipse.jface.text.templates.TemplateVariableResolver;

/** Resolves {@code pom_version} to the version in the project's POM, or to nothing. */
public final class Resolver extends TemplateVariableResolver {
	/** For the code templates. The extension point of the editor's templates insists on naming a resolver itself. */
	static Resolver named() {
		Resolver resolver = new Resolver();
		resolver.setType("pom_version");
		resolver.setDescription("The version in the project's pom.xml, without -SNAPSHOT");
		return resolver;
	}

	@Override
	@NonNullByDefault({})
	protected String resolve(TemplateContext context) {
		IProject project;
		try {
			project = context.getAdapter(IProject.class);
		} catch (NullPointerException noProject) {
			// JDT's contexts do not check whether they have one.
			return "";
		}
		IPath folder = project == null ? null : project.getLocation();
		return folder == null ? "" : Pom.releaseVersion(folder.toPath());
	}

	@Override
	@NonNullByDefault({})
	protected boolean isUnambiguous(TemplateContext context) {
		return true;
	}
}
