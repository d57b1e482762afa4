package dev.stet.core.workspace;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.core.JavaCore;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.config.ProfileFile;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.PreferenceFile;

/** A Java project below a {@code stet.properties}. Typing and the Formatter page go by its own preferences. */
public record TeamProject(IProject project) {
	/** Tells a changed profile from a change that the user has made on the Formatter page. */
	private static final QualifiedName COPIED = new QualifiedName("dev.stet.ui", "copiedProfile");

	private SettingsStore store() {
		return new SettingsStore(project);
	}

	/** Empty also if it is broken. Formatting says so. */
	private Optional<ProfileFile> profile() {
		try {
			return store().place().resolver().sharedProfile();
		} catch (InvalidSetting broken) {
			return Optional.empty();
		}
	}

	public boolean isInStep() {
		return store().isActive() && profile().stream()
				.allMatch(profile -> store().jdtOptions().entrySet().containsAll(profile.jdtOptions().entrySet()));
	}

	/** Does nothing if nothing has changed since it was last done, unless the copy is gone. */
	public void follow() throws CoreException, BackingStoreException {
		Optional<ProfileFile> profile = profile();
		String state = profile.map(file -> UUID
				.nameUUIDFromBytes(new TreeMap<>(file.jdtOptions()).toString().getBytes(StandardCharsets.UTF_8))
				.toString()).orElse("none");
		boolean copyIsGone = !project.getFolder(PreferenceFile.FOLDER).getFile(ProfileFile.PROJECT_FILE).exists();
		if (state.equals(project.getPersistentProperty(COPIED)) && !copyIsGone) {
			return;
		}
		if (profile.isPresent()) {
			storeProfile(profile.get());
		}
		store().setActive(true);
		project.setPersistentProperty(COPIED, state);
	}

	/** So that the next {@link #follow} copies. */
	public void forget() throws CoreException {
		project.setPersistentProperty(COPIED, null);
	}

	/** Makes the profile project specific, as the Formatter page would. */
	private void storeProfile(ProfileFile profile) throws BackingStoreException {
		IEclipsePreferences core = store().scope().getNode(JavaCore.PLUGIN_ID);
		for (String key : core.keys()) {
			if (key.startsWith(ProfileFile.FORMATTER_KEYS) && !profile.jdtOptions().containsKey(key)) {
				core.remove(key);
			}
		}
		profile.jdtOptions().forEach(core::put);
		core.flush();
		IEclipsePreferences ui = store().scope().getNode(ProfileFile.UI_NODE);
		ProfileFile.uiValues(profile.title()).forEach(ui::put);
		ui.flush();
	}
}
