package dev.stet.ui;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.cleanup.CleanUpContext;
import org.eclipse.jdt.ui.cleanup.CleanUpOptions;
import org.eclipse.jdt.ui.cleanup.ICleanUp;

import dev.stet.core.source.Profile;
import dev.stet.core.workspace.ProfileProbe;
import dev.stet.core.workspace.SettingsStore;

/** The profile that the formatter gets in a project or in the workspace. */
public final class Profiles {

	private static final String FORMAT_CLEAN_UP = "org.eclipse.jdt.ui.cleanup.format";
	/** By the stored options and their version. */
	private static final Map<List<Object>, Profile> MIGRATED = new ConcurrentHashMap<>();

	private Profiles() {
	}

	public static Profile of(SettingsStore store) {
		Map<String, String> options = store.jdtOptions();
		Profile stored = new Profile(options);
		IProject project = store.project();
		String version = project == null || store.isIgnored() ? ""
				: new ProjectScope(project).getNode(JavaUI.ID_PLUGIN).get("formatter_settings_version", "");
		if (project == null || version.isEmpty() || !store.isActive()) {
			return stored;
		}
		return MIGRATED.computeIfAbsent(List.of(options, version),
				unused -> ProfileProbe.during(() -> formatNothingIn(project))
						.map(profile -> profile.orAtLevel(stored.sourceLevel())).orElse(stored));
	}

	/** JDT's own clean-up formats as the editor does, and needs no editor for it. */
	private static void formatNothingIn(IProject project) {
		try {
			ICompilationUnit scratch = JavaCore.create(project).getPackageFragmentRoot(project).getPackageFragment("")
					.getCompilationUnit("Scratch.java").getWorkingCopy(null);
			try {
				scratch.getBuffer().setContents("class Scratch {\n}\n");
				for (IConfigurationElement element : Platform.getExtensionRegistry()
						.getConfigurationElementsFor(JavaUI.ID_PLUGIN, "cleanUps")) {
					if (FORMAT_CLEAN_UP.equals(element.getAttribute("id"))
							&& element.createExecutableExtension("class") instanceof ICleanUp cleanUp) {
						CleanUpOptions options = new CleanUpOptions();
						options.setOption("cleanup.format_source_code", CleanUpOptions.TRUE);
						cleanUp.setOptions(options);
						cleanUp.createFix(new CleanUpContext(scratch, null));
					}
				}
			} finally {
				scratch.discardWorkingCopy();
			}
		} catch (CoreException e) {
			ILog.of(Profiles.class).error("Stet could not ask JDT for the profile of " + project.getName(), e);
		}
	}
}
