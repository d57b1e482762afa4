package dev.stet.core.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.config.Choices;
import dev.stet.core.config.Resolver;
import dev.stet.core.config.SettingsFiles;
import dev.stet.core.config.SharedFile;
import dev.stet.core.disk.Disk;
import dev.stet.core.disk.Names;
import dev.stet.core.facade.Stet;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;

/**
 * Where a source lives: in the workspace, only on disk, or neither. The formatter and all that speaks for it ask here.
 * A method that needs a broken settings file throws an {@link InvalidSetting}.
 */
public record Place(@Nullable IResource resource, @Nullable Path path) {
	/** Read on every call, since nobody announces a change that was made outside the workspace. */
	private static final SettingsFiles FILES = new SettingsFiles(Disk.NOW, warning -> { });

	public SettingsStore store() {
		IResource file = resource;
		return file == null ? SettingsStore.WORKSPACE : new SettingsStore(file.getProject());
	}

	/** Its project counts too: a linked folder may lie far from its module, and from the settings above that. */
	Resolver resolver() {
		IResource file = resource;
		Path location = path;
		List<Path> places = file == null ? location == null ? List.of() : List.of(location)
				: Stream.of(file, file.getProject()).flatMap(one -> Stream.ofNullable(one.getLocation()))
						.map(IPath::toPath).toList();
		return new Resolver(places, Choices.NONE, FILES);
	}

	/** Whether JDT gives it to Stet, and Stet does not pass over it. */
	public boolean isActive() {
		return store().isActive() && !isExcluded();
	}

	public boolean isExcluded() {
		return resolver().excludedBy().isPresent();
	}

	public Profile profile() {
		return resolver().profile(store().profile());
	}

	public Settings settings() {
		return resolver().settings(store()::inForce).value();
	}

	/** Its {@code stet.properties}. */
	public Optional<Path> sharedPath() {
		return resolver().sharedPath();
	}

	/** Whether that file says how to format, and not only what. */
	public boolean hasSharedStyle() {
		return resolver().shared().filter(SharedFile::namesAStyle).isPresent();
	}

	/** The Stet settings in that file. */
	public Map<String, String> sharedSettings() {
		return resolver().shared().map(SharedFile::settings).orElse(Map.of());
	}

	/** All keys of that file, once its profile is known to be usable too. */
	public Map<String, String> sharedValues() {
		resolver().sharedProfile();
		return resolver().shared().map(SharedFile::values).orElse(Map.of());
	}

	/** The names of the files that could change its profile or settings. */
	public Stream<String> watchedNames() {
		return resolver().watched().map(Names::last);
	}

	/** The engine that formats it. */
	public Stet stet() {
		return new Stet(profile(), List.of(settings()));
	}

	/** The text of its editor with the edits lined up, as formatting would do first. */
	public String linedUp(Request request) {
		return Edit.apply(request.text(),
				EclipseHost.workbench().flatMap(workbench -> workbench.baselineOf(request, Optional::empty))
						.map(baseline -> baseline.lineUp(stet(), request)).orElse(List.of()));
	}
}
