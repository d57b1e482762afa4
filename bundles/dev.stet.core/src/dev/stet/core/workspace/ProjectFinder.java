package dev.stet.core.workspace;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IPackageFragment;
import org.eclipse.jdt.core.IPackageFragmentRoot;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.JavaModelException;

import dev.stet.core.facade.Stet;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.text.Request;
import dev.stet.core.text.RequestKinds;

/**
 * Works out whose text is being formatted, since JDT tells a formatter neither project nor file. Each clue narrows the
 * candidates unless it would leave none.
 */
record ProjectFinder(Profile profile, Request request, Supplier<List<IResource>> focus, Supplier<List<Place>> editors) {

	/** Reading the settings of more would slow a refactoring down, which formats snippets by the hundred. */
	private static final int MOST_READ_AFRESH = 4;

	/** A file, or for a snippet a whole project. */
	private record Candidate(IResource resource, ProjectIndex.Entry project) {
		/** Only where many are left do a snippet's candidates go by what the index has read. */
		Settings settings(boolean afresh) {
			return afresh || resource instanceof IFile ? new Place(resource, null).settings()
					: project.settings().get();
		}
	}

	/**
	 * An engine with the settings of every candidate that is left. Empty if one of them is an excluded file.
	 *
	 * @param restoreFirstColumn whether to take the options on the first column from the project again
	 */
	Optional<Stet> engine(boolean restoreFirstColumn) {
		List<Place> edited = RequestKinds.isFile(request.kind()) ? editors.get() : List.of();
		if (!edited.isEmpty()
				&& edited.stream().allMatch(place -> place.resource() == null || place.store().isIgnored())) {
			// JDT's model knows nothing of such a file.
			return engineFor(edited, profile, edited.stream().map(Place::settings).distinct().toList());
		}
		List<ProjectIndex.Entry> projects = ProjectIndex.INSTANCE.entries();
		List<Candidate> candidates = RequestKinds.isFile(request.kind()) ? files(projects)
				: projects.stream().map(project -> new Candidate(project.project(), project)).toList();
		if (candidates.isEmpty()) {
			return Optional.of(new Stet(profile, List.of(SettingsStore.WORKSPACE.settings())));
		}
		// A save holds the rule of its file, whichever editor has the focus.
		ISchedulingRule rule = Job.getJobManager().currentRule();
		candidates = narrow(candidates, one -> rule != null && rule.isConflicting(one.resource()));
		Map<Map<String, String>, Boolean> matching = new IdentityHashMap<>();
		candidates = narrow(candidates, one -> matching.computeIfAbsent(one.project().options(), profile::hasOptions));
		// "Save All" may hold a wider rule, and then the focus would mislead.
		boolean saving = rule != null && Arrays.stream(JavaCore.getWorkingCopies(null)).anyMatch(this::isBeingSaved);
		List<IResource> focused = saving ? List.of() : focus.get();
		candidates = narrow(candidates,
				one -> !focused.isEmpty() && focused.stream().anyMatch(one.resource()::isConflicting));
		Set<Settings> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
		boolean afresh = candidates.size() <= MOST_READ_AFRESH;
		List<Settings> settings = candidates.stream().map(one -> one.settings(afresh)).filter(distinct::add).distinct()
				.toList();
		// A snippet goes by the project's own options, since its caller indents it by them.
		List<Place> files = candidates.stream().filter(one -> one.resource() instanceof IFile)
				.map(one -> new Place(one.resource(), null)).toList();
		if (settings.stream().noneMatch(Settings::isAnyOn)
				&& files.stream().allMatch(file -> file.sharedPath().isEmpty())) {
			return Optional.of(new Stet(profile, settings));
		}
		ProjectIndex.Entry likeliest = candidates.get(0).project();
		Profile whole = profile.orAtLevel(likeliest.level());
		return engineFor(files,
				restoreFirstColumn ? whole.withFirstColumnOf(new SettingsStore(likeliest.project()).jdtOptions())
						: whole,
				settings);
	}

	private Optional<Stet> engineFor(List<Place> files, Profile passed, List<Settings> settings) {
		// What a wizard generates has to be formatted, or it stays on one line.
		if (files.stream().anyMatch(Place::isExcluded) && (RequestKinds.isDocument(request.kind()) || isInAnEditor())) {
			return Optional.empty();
		}
		List<Profile> profiles = files.stream().map(file -> file.resolver().profile(passed)).distinct().toList();
		return Optional.of(new Stet(profiles.size() == 1 ? profiles.get(0) : passed, settings));
	}

	/** The file of the text, if only one can be meant. */
	Optional<IFile> onlyFile() {
		List<Candidate> files = files(ProjectIndex.INSTANCE.entries());
		return files.size() == 1 && files.get(0).resource() instanceof IFile file ? Optional.of(file)
				: Optional.empty();
	}

	boolean isInAnEditor() {
		return Arrays.stream(JavaCore.getWorkingCopies(null)).anyMatch(this::hasText);
	}

	private static <T> List<T> narrow(List<T> candidates, Predicate<T> clue) {
		List<T> matching = candidates.size() < 2 ? candidates : candidates.stream().filter(clue).toList();
		return matching.isEmpty() ? candidates : matching;
	}

	/** Open editors with this text, and files named after a type that it declares. */
	private List<Candidate> files(List<ProjectIndex.Entry> projects) {
		Set<ICompilationUnit> units = new LinkedHashSet<>();
		Arrays.stream(JavaCore.getWorkingCopies(null)).filter(this::hasText).forEach(units::add);
		DeclaredNames names = DeclaredNames.in(request.text());
		IPath folder = IPath.fromPortableString(names.packageName().replace('.', '/'));
		for (ProjectIndex.Entry project : projects) {
			for (IPackageFragmentRoot root : project.sources()) {
				if (root.getResource() instanceof IContainer sources && sources.exists(folder)) {
					units.addAll(unitsIn(root.getPackageFragment(names.packageName()), names));
				}
			}
		}
		// After other clean-ups, the text is no file's any more.
		return narrow(List.copyOf(units), this::hasText).stream().map(ICompilationUnit::getResource).filter(Objects::nonNull).distinct()
				.flatMap(file -> projects.stream().filter(project -> project.project().equals(file.getProject())).map(project -> new Candidate(file, project)))
				.toList();
	}

	private static List<ICompilationUnit> unitsIn(IPackageFragment folder, DeclaredNames names) {
		List<ICompilationUnit> named = names.fileNames().stream().map(folder::getCompilationUnit)
				.filter(unit -> unit.getResource().exists()).toList();
		try {
			return named.isEmpty() && names.mayHaveAnyFileName() ? List.of(folder.getCompilationUnits()) : named;
		} catch (JavaModelException e) {
			// The folder is no package, or went away meanwhile.
			return List.of();
		}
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
