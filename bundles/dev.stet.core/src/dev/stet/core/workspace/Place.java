package dev.stet.core.workspace;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.profiles.Exclusions;
import dev.stet.core.profiles.SharedFile;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFile;
import dev.stet.core.source.Profile;

/**
 * Where a source lives: in the workspace, only on disk, or neither. The formatter and all that speaks for it ask here.
 */
public record Place(@Nullable IResource resource, @Nullable Path path) {

	public SettingsStore store() {
		IResource file = resource;
		return file == null ? SettingsStore.WORKSPACE : new SettingsStore(file.getProject());
	}

	/** Whether JDT gives it to Stet, and Stet does not pass over it. */
	public boolean isActive() {
		return store().isActive() && !isExcluded();
	}

	public boolean isExcluded() {
		return locations().limit(1).anyMatch(location -> new Exclusions().excluding(location).isPresent());
	}

	/** Its own, then its project's: a linked folder may lie far from its module, and from the settings above that. */
	private Stream<Path> locations() {
		IResource file = resource;
		Path location = path;
		return file == null ? location == null ? Stream.empty() : Stream.of(location)
				: Stream.of(file, file.getProject()).flatMap(one -> Stream.ofNullable(one.getLocation()))
						.map(IPath::toPath);
	}

	public Optional<Path> sharedPath() {
		return locations().flatMap(location -> SharedFile.locate(location).stream()).findFirst();
	}

	/** @throws InvalidSetting naming the file and the key */
	public Optional<SharedFile> shared() {
		return sharedPath().map(SharedFile::read);
	}

	/**
	 * The profile for formatting it.
	 *
	 * @param passed the one that JDT has for it
	 * @throws InvalidSetting naming the file and the key
	 */
	public Profile profile(Profile passed) {
		return shared().map(shared -> SharedProfiles.INSTANCE.outranking(shared, passed)).orElse(passed);
	}

	/**
	 * Those of the nearest settings files, as in a build, or else the workspace's. They are read afresh, since nobody
	 * announces a change that was made outside the workspace.
	 *
	 * @throws InvalidSetting naming the key and where it is stored
	 */
	public Settings settings() {
		Optional<SharedFile> shared = shared();
		Optional<SettingsFile> stored = locations().flatMap(location -> SettingsFile.nearest(location).stream())
				.findFirst();
		if (shared.filter(SharedFile::namesAStyle).isPresent()) {
			return SettingsStore.read(
					shared.get()
							.outranking(stored.map(SettingsFile::values)
									.orElseGet(() -> SharedProfiles.INSTANCE.settingsOf(shared.get()))),
					stored.map(SettingsFile::path).orElse(shared.get().path()));
		} else if (stored.isPresent()) {
			return SettingsStore.read(stored.get().values(), stored.get().path());
		}
		// A project that is not on a local disk.
		IResource file = resource;
		return file != null && store().hasOwnSettings()
				? SettingsStore.read(store().values(), file.getProject().getName() + "/" + SettingsFile.FOLDER + "/" + SettingsFile.NAME)
				: SettingsStore.WORKSPACE.settings();
	}
}
