package dev.stet.core.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IPackageFragmentRoot;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.JavaModelException;

import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;

/**
 * What the search for a text's project needs to know of every Java project. Refactorings format snippets by the
 * hundred, so it is read once, and again only after projects or preferences have changed.
 */
final class ProjectIndex {
	/** One Java project. Equal options are one object, so that each is compared once. */
	record Entry(IProject project, Map<String, String> options, String level, List<IPackageFragmentRoot> sources,
			Supplier<Settings> settings) {
	}

	/** @param projects all there were, since a change is announced only when its operation ends */
	private record Snapshot(long version, long expiry, IProject[] projects, List<Entry> entries) {
	}

	static final ProjectIndex INSTANCE = new ProjectIndex();
	/** Nobody announces a change to a settings file above the workspace. */
	private static final long LIFE_NANOS = TimeUnit.SECONDS.toNanos(5);

	private final AtomicLong version = new AtomicLong();
	private final IPreferenceChangeListener listener = event -> drop();
	private volatile @Nullable Snapshot snapshot;

	private ProjectIndex() {
		ResourcesPlugin.getWorkspace().addResourceChangeListener(event -> {
			if (SettingsStore.mayChange(event.getDelta())) {
				drop();
			}
		}, IResourceChangeEvent.POST_CHANGE);
	}

	void drop() {
		version.incrementAndGet();
	}

	List<Entry> entries() {
		Snapshot known = snapshot;
		long current = version.get();
		IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
		if (known == null || known.version() != current || System.nanoTime() - known.expiry() > 0
				|| !Arrays.equals(known.projects(), projects)) {
			List<Entry> entries = read(projects);
			known = new Snapshot(current, System.nanoTime() + LIFE_NANOS, projects, entries);
			snapshot = known;
		}
		return known.entries();
	}

	private List<Entry> read(IProject[] projects) {
		SettingsStore.WORKSPACE.listen(listener);
		Map<Map<String, String>, Map<String, String>> options = new HashMap<>();
		Map<Settings, Settings> settings = new HashMap<>();
		List<Entry> entries = new ArrayList<>();
		for (IProject project : projects) {
			try {
				IJavaProject java = JavaCore.create(project);
				if (java.exists()) {
					SettingsStore store = new SettingsStore(project);
					store.listen(listener);
					entries.add(new Entry(project,
							options.computeIfAbsent(Profile.formatterOptions(store.jdtOptions()), same -> same),
							java.getOption(JavaCore.COMPILER_SOURCE, true), sources(java),
							settingsOf(store, settings)));
				}
			} catch (JavaModelException e) {
				// The project went away meanwhile, so no text is from there.
				drop();
			}
		}
		return entries;
	}

	/** A bad setting is an error only for the texts that it applies to. */
	private static Supplier<Settings> settingsOf(SettingsStore store, Map<Settings, Settings> known) {
		try {
			Settings settings = known.computeIfAbsent(store.settings(), same -> same);
			return () -> settings;
		} catch (InvalidSetting e) {
			return store::settings;
		}
	}

	/** From the raw class path, which needs no container to be resolved. */
	private static List<IPackageFragmentRoot> sources(IJavaProject project) throws JavaModelException {
		return Arrays.stream(project.getRawClasspath()).filter(entry -> entry.getEntryKind() == IClasspathEntry.CPE_SOURCE)
				.map(entry -> entry.getPath().removeFirstSegments(1))
				.map(path -> project.getPackageFragmentRoot(path.isEmpty() ? project.getProject() : project.getProject().getFolder(path)))
				.toList();
	}
}
