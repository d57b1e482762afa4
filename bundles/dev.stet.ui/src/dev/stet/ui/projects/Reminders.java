package dev.stet.ui.projects;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.workspace.SettingsStore;
import dev.stet.ui.common.Messages;
import dev.stet.ui.common.Notice;
import dev.stet.ui.projects.TeamRepository.Decision;

/**
 * Sees to it that nobody believes Stet to be on where it is off. Runs on the UI thread, and changes no project unasked.
 */
public final class Reminders {
	/** The workspace's preferences that are no settings of the formatter. */
	public static final String NODE = "dev.stet.ui";
	private static final String OFFERED = "offered";
	/** Kept with the workspace, not among the project's files. */
	private static final QualifiedName DECLINED = new QualifiedName(NODE, "declined");

	private final Map<IProject, Notice> warned = new HashMap<>();
	private final Set<IProject> namingStet = new HashSet<>();

	/**
	 * Offers once in a workspace's life to switch Stet on. While a project is about to get a notification of its own,
	 * that waits for a later start.
	 */
	public static void offerOnce() {
		IEclipsePreferences node = InstanceScope.INSTANCE.getNode(NODE);
		if (node.getBoolean(OFFERED, false) || Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
				.anyMatch(Reminders::awaitsAnswer)) {
			return;
		}
		if (!SettingsStore.WORKSPACE.isActive()) {
			Notice.show(Messages.get("offer.title"), Messages.get("offer.text"),
					new Notice.Answer(Messages.get("offer.yes"), () -> use(SettingsStore.WORKSPACE)),
					new Notice.Answer(Messages.get("offer.no"), () -> { }));
		}
		node.putBoolean(OFFERED, true);
		save(node::flush);
	}

	private static boolean awaitsAnswer(IProject project) {
		return JavaCore.create(project).exists() && !isDeclined(project)
				&& new SettingsStore(project).isOffUnexpectedly()
				&& TeamRepository.of(project).filter(team -> team.decision() == Decision.DECLINED).isEmpty();
	}

	/** @param edited the projects that have a Java editor open */
	public void check(Set<IProject> edited) {
		warned.entrySet().removeIf(entry -> {
			boolean settled = !entry.getKey().isAccessible() || !new SettingsStore(entry.getKey()).isOffUnexpectedly();
			if (settled) {
				entry.getValue().close();
			}
			return settled;
		});
		for (IProject project : edited) {
			SettingsStore store = new SettingsStore(project);
			if (project.isAccessible() && !warned.containsKey(project) && store.isOffUnexpectedly()
					&& !isDeclined(project) && !isLeftToItsRepository(store)) {
				warned.put(project, Notice.show(Messages.get("off.title"),
						Messages.format(store.isIgnored() ? "ignored.text" : "off.text", project.getName()),
						store.isIgnored()
								? new Notice.Answer(Messages.get("offer.yes"), () -> use(SettingsStore.WORKSPACE))
								: new Notice.Answer(Messages.get("off.yes"), () -> use(store)),
						new Notice.Answer(Messages.get("off.no"), () -> decline(project, true))));
			}
		}
	}

	/** A repository has one notification for all its projects. Only one that has left it again needs its own. */
	private static boolean isLeftToItsRepository(SettingsStore store) {
		IProject project = store.project();
		return project != null && !store.isIgnored()
				&& TeamRepository.of(project).filter(
						repository -> repository.decision() != Decision.ACCEPTED || store.ownFormatter() == null)
						.isPresent();
	}

	/**
	 * JDT's Formatter page drops a project's choice where it equals the workspace's, and the team loses it with the
	 * next commit.
	 */
	public void noticeDroppedChoices() {
		namingStet.removeIf(project -> !project.isAccessible());
		for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
			SettingsStore store = new SettingsStore(project);
			if (project.isAccessible() && store.namesStet()) {
				namingStet.add(project);
			} else if (namingStet.remove(project) && store.isActive()) {
				Notice.show(Messages.get("dropped.title"), Messages.format("dropped.text", project.getName()),
						new Notice.Answer(Messages.get("dropped.yes"), () -> use(store)),
						new Notice.Answer(Messages.get("dropped.no"), () -> { }));
			}
		}
	}

	/** Stores the choice of Stet, or says why it could not. */
	public static void use(SettingsStore store) {
		save(() -> store.setActive(true));
	}

	/** Whoever switches Stet off in a project on purpose needs no warning. */
	public static void decline(IProject project, boolean declined) {
		save(() -> project.setPersistentProperty(DECLINED, declined ? "true" : null));
	}

	public static boolean isDeclined(IProject project) {
		try {
			return project.getPersistentProperty(DECLINED) != null;
		} catch (CoreException closedMeanwhile) {
			return true;
		}
	}

	/** A write to the preferences or the workspace. */
	public interface Write {
		void run() throws BackingStoreException, CoreException;
	}

	/** Says why, if it fails. */
	public static void save(Write write) {
		try {
			write.run();
		} catch (BackingStoreException | CoreException e) {
			reportUnsaved(e);
		}
	}

	public static void reportUnsaved(Exception cause) {
		StatusManager.getManager().handle(Status.error(Messages.get("page.notSaved"), cause),
				StatusManager.SHOW | StatusManager.LOG);
	}
}
