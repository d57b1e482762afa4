package dev.stet.core.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IPackageFragment;
import org.eclipse.jdt.core.IPackageFragmentRoot;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.JavaModelException;

import dev.stet.core.engine.Request;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Kinds;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Tokens;

/**
 * Works out whose text is being formatted, since JDT tells a formatter neither project nor file. Each clue narrows the
 * candidates unless it would leave none.
 */
record ProjectFinder(Profile profile, Request request, Supplier<List<IResource>> focus) {
	/** The settings of every project that is left. */
	List<Settings> settings() {
		List<IProject> projects = Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
				.filter(project -> JavaCore.create(project).exists()).toList();
		if (projects.stream().noneMatch(project -> new SettingsStore(project).hasOwnSettings())) {
			return List.of(SettingsStore.WORKSPACE.settings());
		}
		List<IResource> candidates = Kinds.isFile(request.kind()) ? files(projects) : List.copyOf(projects);
		if (candidates.isEmpty()) {
			return List.of(SettingsStore.WORKSPACE.settings());
		}
		// A save holds the rule of its file, whichever editor has the focus.
		ISchedulingRule rule = Job.getJobManager().currentRule();
		candidates = narrow(candidates, resource -> rule != null && rule.isConflicting(resource));
		candidates = narrow(candidates,
				resource -> profile.hasOptions(new SettingsStore(resource.getProject()).jdtOptions()));
		// "Save All" may hold a wider rule, and then the focus would mislead.
		boolean saving = rule != null && Arrays.stream(JavaCore.getWorkingCopies(null)).anyMatch(this::isBeingSaved);
		List<IResource> focused = saving ? List.of() : focus.get();
		candidates = narrow(candidates, resource -> focused.stream().anyMatch(resource::isConflicting));
		return candidates.stream().map(resource -> new SettingsStore(resource.getProject()).settings()).distinct()
				.toList();
	}

	private static <T> List<T> narrow(List<T> candidates, Predicate<T> clue) {
		List<T> matching = candidates.size() < 2 ? candidates : candidates.stream().filter(clue).toList();
		return matching.isEmpty() ? candidates : matching;
	}

	/** Open editors with this text, and files named after a type that it declares. */
	private List<IResource> files(List<IProject> projects) {
		List<ICompilationUnit> units = new ArrayList<>();
		Arrays.stream(JavaCore.getWorkingCopies(null)).filter(this::hasText).forEach(units::add);
		DeclaredNames names = DeclaredNames.in(new Tokens(request.text()));
		projects.forEach(project -> units.addAll(unitsIn(JavaCore.create(project), names)));
		// After other clean-ups, the text is no file's any more.
		return narrow(units, this::hasText).stream().map(ICompilationUnit::getResource)
				.filter(file -> file != null && projects.contains(file.getProject())).distinct().toList();
	}

	private static List<ICompilationUnit> unitsIn(IJavaProject project, DeclaredNames names) {
		List<ICompilationUnit> units = new ArrayList<>();
		try {
			for (IPackageFragmentRoot root : project.getPackageFragmentRoots()) {
				IPackageFragment folder = root.getPackageFragment(names.packageName());
				if (root.getKind() == IPackageFragmentRoot.K_SOURCE && folder.exists()) {
					List<ICompilationUnit> named = names.fileNames().stream().map(folder::getCompilationUnit)
							.filter(ICompilationUnit::exists).toList();
					units.addAll(named.isEmpty() && names.mayHaveAnyFileName() ? List.of(folder.getCompilationUnits())
							: named);
				}
			}
		} catch (JavaModelException e) {
			// The project went away meanwhile, so the text is not from there.
			return List.of();
		}
		return units;
	}

	private boolean isBeingSaved(ICompilationUnit unit) {
		try {
			return unit.getBuffer().hasUnsavedChanges() && hasText(unit);
		} catch (JavaModelException e) {
			return false;
		}
	}

	private boolean hasText(ICompilationUnit unit) {
		try {
			return unit.getBuffer().getLength() == request.text().length() && request.text().equals(unit.getSource());
		} catch (JavaModelException e) {
			return false;
		}
	}
}
