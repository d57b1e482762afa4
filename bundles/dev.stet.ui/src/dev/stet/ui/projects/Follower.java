package dev.stet.ui.projects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.workspace.Place;
import dev.stet.core.workspace.SettingsStore;
import dev.stet.core.workspace.TeamProject;
import dev.stet.ui.common.Messages;
import dev.stet.ui.common.Notice;
import dev.stet.ui.projects.TeamRepository.Decision;

/** Offers once for each repository to set its projects up. If the user accepts, it keeps them in step. */
@NonNullByDefault({})
public final class Follower extends Job {
	/** An import or a checkout changes many files in a row, and one look at the end will do. */
	private static final int PAUSE_MILLIS = 300;

	/** Used on the UI thread. */
	private final Map<TeamRepository, Notice> offers = new HashMap<>();
	private volatile Set<String> watchedNames = Set.of();

	public Follower() {
		super(Messages.get("settings.job"));
		setSystem(true);
	}

	public void start() {
		TeamRepository.node().addPreferenceChangeListener(event -> lookSoon());
		ResourcesPlugin.getWorkspace().addResourceChangeListener(event -> {
			if (SettingsStore.mayChange(event.getDelta()) || touchesWatchedFile(event.getDelta())) {
				lookSoon();
			}
		}, IResourceChangeEvent.POST_CHANGE);
		lookSoon();
	}

	/** Nobody announces a change to a file outside the workspace, so this is also called when the user comes back. */
	public void lookSoon() {
		schedule(PAUSE_MILLIS);
	}

	private boolean touchesWatchedFile(IResourceDelta delta) {
		return watchedNames.contains(delta.getResource().getName())
				|| Stream.of(delta.getAffectedChildren()).anyMatch(this::touchesWatchedFile);
	}

	@Override
	public boolean belongsTo(Object family) {
		return family == Follower.class;
	}

	@Override
	protected IStatus run(IProgressMonitor monitor) {
		Map<TeamRepository, List<TeamProject>> repositories = members();
		watchedNames = Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
				.flatMap(project -> new Place(project, null).watchedNames()).collect(Collectors.toSet());
		Set<TeamRepository> toOffer = new HashSet<>();
		repositories.forEach((repository, members) -> {
			Decision decision = repository.decision();
			if (decision == Decision.OPEN && !members.stream().allMatch(TeamProject::isInStep)) {
				toOffer.add(repository);
			}
			members.forEach(member -> update(member, decision));
		});
		Display display = PlatformUI.getWorkbench().getDisplay();
		if (!display.isDisposed()) {
			display.asyncExec(() -> offer(toOffer));
		}
		return Status.OK_STATUS;
	}

	/** A project in which the user has switched Stet off is none. */
	private static Map<TeamRepository, List<TeamProject>> members() {
		Map<TeamRepository, List<TeamProject>> members = new HashMap<>();
		for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
			if (JavaCore.create(project).exists() && !Reminders.isDeclined(project)) {
				TeamRepository.of(project).ifPresent(repository -> members
						.computeIfAbsent(repository, unused -> new ArrayList<>()).add(new TeamProject(project)));
			}
		}
		return members;
	}

	private static void update(TeamProject member, Decision decision) {
		try {
			if (decision == Decision.ACCEPTED) {
				ResourcesPlugin.getWorkspace().run(monitor -> follow(member), member.project(), IWorkspace.AVOID_UPDATE,
						null);
			} else {
				member.forget();
			}
		} catch (CoreException e) {
			if (member.project().isAccessible()) {
				ILog.of(Follower.class).error(Messages.format("shared.notCopied", member.project().getName()), e);
			}
		}
	}

	private static void follow(TeamProject member) throws CoreException {
		try {
			member.follow();
		} catch (BackingStoreException e) {
			throw new CoreException(Status.error(e.getMessage(), e));
		}
	}

	private void offer(Set<TeamRepository> repositories) {
		offers.entrySet().removeIf(offer -> {
			boolean settled = !repositories.contains(offer.getKey());
			if (settled) {
				offer.getValue().close();
			}
			return settled;
		});
		repositories.stream()
				.filter(repository -> repository.decision() == Decision.OPEN && !PlatformUI.getWorkbench().isClosing())
				.forEach(repository -> offers.computeIfAbsent(repository, Follower::notice));
	}

	private static Notice notice(TeamRepository repository) {
		return Notice.show(Messages.get("shared.title"),
				Messages.format("shared.text", repository.top().toFile().getName()),
				answer("shared.yes", repository, Decision.ACCEPTED), answer("off.no", repository, Decision.DECLINED));
	}

	private static Notice.Answer answer(String label, TeamRepository repository, Decision decision) {
		return new Notice.Answer(Messages.get(label), () -> Reminders.save(() -> repository.decide(decision)));
	}
}
