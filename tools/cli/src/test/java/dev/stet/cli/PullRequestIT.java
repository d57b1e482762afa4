package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.testing.Command;
import dev.stet.testing.Repository;
import dev.stet.testing.SampleProject;

/** Runs the commands of the manual's CI files, in the kind of clone that each service makes. */
class PullRequestIT extends CliFixture {
	private static final Path JAR = Path.of("target/stet.jar").toAbsolutePath();

	@TempDir
	Path runner;
	private Path clone;

	/** The branch flattens a table. Since it began, main has laid out another. */
	@BeforeEach
	void openRequest() throws Exception {
		write("A.java", BaseTest.TABLE);
		write("B.java", BaseTest.FLAT);
		Repository.commitAll(folder);
		Repository.git(folder, "branch", "-M", "main");
		Repository.git(folder, "branch", "work");
		write("B.java", BaseTest.TABLE.replace("4", "5"));
		Repository.commitAll(folder);
		Repository.git(folder, "checkout", "work");
		write("A.java", BaseTest.FLAT);
		Repository.commitAll(folder);
		clone = Files.createDirectory(runner.resolve("clone"));
		Repository.git(clone, "init");
		Repository.git(clone, "remote", "add", "origin", folder.toUri());
	}

	private String revision(String... words) throws Exception {
		return Repository.git(folder, (Object[]) words).output().strip();
	}

	/** Checks out the branch, or its merge with main, with no local branch. */
	private void checkOut(boolean merged, String... more) throws Exception {
		Repository.git(folder, "checkout", "--detach", merged ? "main" : "work");
		Repository.git(folder, "merge", "--no-ff", "--no-edit", "work");
		Repository.git(folder, "update-ref", "refs/request", "HEAD");
		Repository.git(folder, "checkout", "work");
		Repository.git(clone,
				Stream.concat(Stream.of("fetch", "origin", "+refs/request:refs/request"), Stream.of(more)).toArray());
		Repository.git(clone, "checkout", "refs/request");
	}

	private Command job(String wholeHistory, String variables) throws Exception {
		String file = Stream.of(Files.readString(SampleProject.ROOT.resolve("docs/teams.md")).split("```"))
				.filter(block -> block.startsWith("yaml") && block.contains(wholeHistory)).findFirst().orElseThrow();
		String script = Pattern.compile("(?m)^ +- (?:run: )?((?:curl|java) .*)").matcher(file).results()
				.map(step -> step.group(1)).collect(Collectors.joining("\n"));
		return Command.run(clone, "bash", "-ec",
				variables + "\n" + script.replace("https://example.org/stet/stet.jar", JAR.toUri().toString()));
	}

	private void assertFailsUntilAccepted(Callable<Command> job, String problem) throws Exception {
		assertFalse(job.call().expect(1, problem, "Stet-Accept: A.java").output().contains("B.java"));
		Repository.git(folder, "commit", "--allow-empty", "--message", "On purpose\n\nStet-Accept: A.java");
		job.call().expect(0);
	}

	@Test
	void onGitHub() throws Exception {
		assertFailsUntilAccepted(() -> {
			checkOut(true, "+refs/heads/*:refs/remotes/origin/*");
			return job("fetch-depth: 0", "RUNNER_TEMP=.. GITHUB_BASE_REF=main");
		}, "::error file=A.java,line=2");
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void onGitLab(boolean mergedResults) throws Exception {
		assertFailsUntilAccepted(() -> {
			checkOut(mergedResults);
			return job("GIT_DEPTH: 0", "CI_MERGE_REQUEST_DIFF_BASE_SHA=" + revision("merge-base", "main", "work")
					+ " CI_MERGE_REQUEST_TARGET_BRANCH_SHA=" + (mergedResults ? revision("rev-parse", "main") : ""));
		}, "A.java:2: lost layout");
	}
}
