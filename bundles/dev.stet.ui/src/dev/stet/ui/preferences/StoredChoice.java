package dev.stet.ui.preferences;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.JavaCore;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.settings.PreferenceFile;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.workspace.SettingsStore;
import dev.stet.ui.projects.Reminders;

/**
 * All that switching the formatter touches, as it was at one moment.
 *
 * @param formatter the id that was stored, if any
 * @param file      the bytes of the project's file that holds it; null if there was none
 */
record StoredChoice(SettingsStore store, boolean active, @Nullable String formatter, boolean declined,
		byte @Nullable [] file, boolean hadFolder) {

	static StoredChoice of(SettingsStore store) {
		IProject project = store.project();
		return new StoredChoice(store, store.isActive(), store.ownFormatter(),
				project != null && Reminders.isDeclined(project), project == null ? null : bytesOf(fileOf(project)),
				project != null && fileOf(project).getParent().exists());
	}

	private static IFile fileOf(IProject project) {
		return project.getFolder(PreferenceFile.FOLDER).getFile(JavaCore.PLUGIN_ID + ".prefs");
	}

	private static byte @Nullable [] bytesOf(IFile file) {
		try (InputStream in = file.getContents(true)) {
			return in.readAllBytes();
		} catch (CoreException | IOException none) {
			return null;
		}
	}

	void restore() throws BackingStoreException, CoreException {
		if (!Objects.equals(store.ownFormatter(), formatter)) {
			store.setOwnFormatter(formatter);
		}
		IProject project = store.project();
		if (project == null) {
			return;
		}
		Reminders.decline(project, declined);
		IFile stored = fileOf(project);
		byte[] then = file;
		byte[] now = bytesOf(stored);
		// Eclipse writes the keys in its own order and drops comments. What another page has applied meanwhile stays.
		if (then != null && now != null && !Arrays.equals(then, now) && optionsIn(then).equals(optionsIn(now))) {
			stored.setContents(new ByteArrayInputStream(then), true, false, null);
		} else if (then != null && now == null) {
			stored.create(new ByteArrayInputStream(then), true, null);
		} else if (!hadFolder && stored.getParent().exists() && stored.getParent().members().length == 0) {
			stored.getParent().delete(true, null);
		}
	}

	private static Map<String, String> optionsIn(byte[] bytes) {
		Map<String, String> options = PreferenceFile.parse(Path.of(JavaCore.PLUGIN_ID + ".prefs"), bytes);
		options.remove(SettingsFormat.ECLIPSE_VERSION_KEY);
		return options;
	}
}
