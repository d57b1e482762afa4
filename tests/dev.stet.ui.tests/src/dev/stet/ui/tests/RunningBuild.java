package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Holds the workspace as a build does. */
final class RunningBuild extends Job {
	/** What a test does meanwhile. */
	interface Work {
		void run() throws Exception;
	}

	/** Only a thread that waits for the build is still there after this. */
	private static final int GIVING_UP_SECONDS = 20;

	private final CountDownLatch started = new CountDownLatch(1);
	private final CountDownLatch done = new CountDownLatch(1);
	private volatile boolean gaveUp;

	private RunningBuild() {
		super("Building");
		setRule(ResourcesPlugin.getWorkspace().getRoot());
	}

	/** Fails if the work waits for the build. No event is handled before the build begins, so Stet cannot be first. */
	static void during(Work work) throws Exception {
		RunningBuild build = new RunningBuild();
		build.schedule();
		build.started.await();
		try {
			work.run();
		} finally {
			build.done.countDown();
		}
		build.join();
		assertFalse(build.gaveUp, "The UI thread waited for the build");
	}

	@Override
	protected IStatus run(IProgressMonitor monitor) {
		started.countDown();
		try {
			gaveUp = !done.await(GIVING_UP_SECONDS, TimeUnit.SECONDS);
		} catch (InterruptedException e) {
			Thread.currentThread().interrupt();
		}
		return Status.OK_STATUS;
	}
}
