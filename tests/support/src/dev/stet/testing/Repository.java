package dev.stet.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Git repositories for tests. */
public final class Repository {
	private Repository() {
	}

	public static Command git(Path folder, Object... arguments) throws IOException, InterruptedException {
		return attempt(folder, arguments).expect(0);
	}

	public static Command attempt(Path folder, Object... arguments) throws IOException, InterruptedException {
		return Command.run(folder, Stream.concat(Stream.of("git", "-c", "user.name=Test", "-c",
				"user.email=test@example.org", "-c", "commit.gpgsign=false"), Stream.of(arguments)).toArray());
	}

	public static void commitAll(Path folder) throws IOException, InterruptedException {
		git(folder, "init");
		git(folder, "add", "--all");
		git(folder, "commit", "--message", "Next");
	}
}
