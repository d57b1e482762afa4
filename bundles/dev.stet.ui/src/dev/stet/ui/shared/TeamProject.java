package dev.stet.ui.shared;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.profiles.ProfileFile;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.SettingsFile;
import dev.stet.core.workspace.Place;
import dev.stet.core.workspace.SettingsStore;
import dev.stet.core.workspace.SharedProfiles;
import dev.stet.ui.Reminders;

/** A Java project below a {@code stet.properties}. Typing and the Formatter page go by its own preferences. */
record TeamProject(IProject project) {
	/** Tells a changed profile from a change that the user has made on the Formatter page. */
	private static final QualifiedName COPIED = new QualifiedName(Reminders.NODE, "copiedProfile");

	private SettingsStore store() {
		return new SettingsStore(project);
	}

	/** Empty also if it is broken. Formatting says so. */
	Optional<ProfileFile> profile() {
		try {
			return new Place(project, null).shared().flatMap(SharedProfiles.INSTANCE::fileOf);
		} catch (InvalidSetting broken) {
			return Optional.empty();
		}
	}

	boolean isInStep() {
		return store().isActive() && profile().filter(profile -> !store().hasProfile(profile)).isEmpty();
	}

	/** Does nothing if nothing has changed since it was last done, unless the copy is gone. */
	void follow() throws CoreException, BackingStoreException {
		Optional<ProfileFile> profile = profile();
		String state = profile.map(file -> UUID
				.nameUUIDFromBytes(new TreeMap<>(file.jdtOptions()).toString().getBytes(StandardCharsets.UTF_8))
				.toString()).orElse("none");
		boolean copyIsGone = !project.getFolder(SettingsFile.FOLDER).getFile(ProfileFile.PROJECT_FILE).exists();
		if (state.equals(project.getPersistentProperty(COPIED)) && !copyIsGone) {
			return;
		}
		if (profile.isPresent()) {
			store().storeProfile(profile.get());
		}
		store().setActive(true);
		project.setPersistentProperty(COPIED, state);
	}

	/** So that the next {@link #follow} copies. */
	void forget() throws CoreException {
		project.setPersistentProperty(COPIED, null);
	}
}
