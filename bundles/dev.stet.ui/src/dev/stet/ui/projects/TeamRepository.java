package dev.stet.ui.projects;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.workspace.Place;

/**
 * A folder with projects that have a {@code stet.properties}, for which the user decides at once. The decision is kept
 * in the workspace.
 */
public record TeamRepository(Path top) {
	/** Whether its projects are kept in step. */
	public enum Decision {
		OPEN, ACCEPTED, DECLINED
	}

	/** The top of the git work tree, or else the folder of the file. Empty if the project has none. */
	public static Optional<TeamRepository> of(IProject project) {
		return new Place(project, null).sharedPath().map(shared -> {
			Path own = shared.resolve("..").normalize();
			for (Path folder = own; folder != null; folder = folder.getParent()) {
				if (Files.exists(folder.resolve(".git"))) {
					return new TeamRepository(folder);
				}
			}
			return new TeamRepository(own);
		});
	}

	public Decision decision() {
		String stored = node().get(key(), "");
		return Stream.of(Decision.values()).filter(one -> one.name().equals(stored)).findFirst().orElse(Decision.OPEN);
	}

	public void decide(Decision decision) throws BackingStoreException {
		node().put(key(), decision.name());
		node().flush();
	}

	static IEclipsePreferences node() {
		return InstanceScope.INSTANCE.getNode(Reminders.NODE);
	}

	private String key() {
		return "repository." + UUID.nameUUIDFromBytes(top.toString().getBytes(StandardCharsets.UTF_8));
	}
}
