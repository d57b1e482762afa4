package dev.stet.core.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import dev.stet.core.source.Profile;

/**
 * Catches the options that JDT hands to the formatter. It migrates those of an old project first, and has no API for
 * that.
 */
public final class ProfileProbe {

	private static final ThreadLocal<Optional<Consumer<Profile>>> LISTENER = ThreadLocal.withInitial(Optional::empty);

	private ProfileProbe() {
	}

	/** Empty if the work does not call Stet on this thread. */
	public static Optional<Profile> during(Runnable work) {
		List<Profile> seen = new ArrayList<>();
		LISTENER.set(Optional.of(seen::add));
		try {
			work.run();
		} finally {
			LISTENER.remove();
		}
		return seen.stream().findFirst();
	}

	static void note(Profile profile) {
		LISTENER.get().ifPresent(listener -> listener.accept(profile));
	}
}
