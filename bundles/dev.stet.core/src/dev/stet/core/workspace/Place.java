package dev.stet.core.workspace;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFile;

/**
 * Where a source lives: in the workspace, only on disk, or neither. The formatter and all that speaks for it ask here.
 */
public record Place(@Nullable IResource resource, @Nullable Path path) {

	public SettingsStore store() {
		IResource file = resource;
		return file == null ? SettingsStore.WORKSPACE : new SettingsStore(file.getProject());
	}

	/** Whether JDT gives it to Stet. */
	public boolean isActive() {
		return store().isActive();
	}

	/**
	 * Read afresh, since nobody announces a change that was made outside the workspace.
	 *
	 * @throws InvalidSetting naming the key and where it is stored
	 */
	public Settings settings() {
		IResource file = resource;
		Path location = path;
		if (file != null) {
			return SettingsStore.settingsOf(file);
		}
		Optional<SettingsFile> above = location == null ? Optional.empty() : SettingsFile.nearest(location);
		return above.isPresent() ? SettingsStore.read(above.get()) : SettingsStore.WORKSPACE.settings();
	}
}
