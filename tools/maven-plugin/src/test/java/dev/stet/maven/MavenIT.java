package dev.stet.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.testing.Command;
import dev.stet.testing.Repository;
import dev.stet.testing.SampleProject;
import dev.stet.testing.SharedClone;
import dev.stet.testing.SharedProfile;

/** Runs the installed Maven on the sample project. */
class MavenIT {
	@TempDir
	Path project;

	@BeforeEach
	void copyProject() throws IOException {
		SampleProject.copyTo(project);
	}

	@Test
	void checkNamesTheFilesAndACommandThatMendsThem() throws Exception {
		Command check = maven("validate").expect(1, "Till.java", "TillCheck.java", "2 of 2 files are not formatted");
		maven(check.output().split("run: mvn ")[1].split(" ")[0]).expect(0, "2 of 2 files changed");
		SampleProject.assertFormatted(project);
		assertFalse(maven("-T2", "validate").expect(0, "2 files checked").output().contains("thread-safe"));
	}

	@Test
	void aCloneWithoutSettingsComesOutAsInEclipse() throws Exception {
		SharedClone.copyTo(project);
		maven("stet:format").expect(0);
		SharedClone.assertFormatted(project);
	}

	@Test
	void theCompilersLevelCountsWhereTheProjectHasNone() throws Exception {
		for (String settings : List.of(".settings", "depot/.settings")) {
			Path file = project.resolve(settings).resolve("org.eclipse.jdt.core.prefs");
			Files.writeString(file, Files.readString(file).replaceAll(".*compiler.*\n", ""));
		}
		maven("stet:format").expect(0);
		SampleProject.assertFormatted(project);
		maven("stet:check", "-Dstet.source=25").expect(1, "Crate.java");
	}

	@Test
	void sinceTakesOnlyWhatChanged() throws Exception {
		maven("stet:check", "-Dstet.since=HEAD").expect(1, "is not in a git repository");
		Repository.commitAll(project);
		maven("validate", "-Dstet.since=HEAD").expect(0, "0 files checked");
		Files.writeString(project.resolve("src/main/java/New.java"), "class   New {\n}\n");
		maven("validate", "-Dstet.since=HEAD").expect(1, "1 of 1 files", "New.java", "-Dstet.since=HEAD");
	}

	@Test
	void baseBringsALostLayoutBack() throws Exception {
		String table = "class New {\n  int[] t = {\n    1, 2,\n    3, 4,\n  };\n}\n";
		Path file = Files.writeString(project.resolve("src/main/java/New.java"), table);
		maven("stet:format").expect(0);
		String laidOut = Files.readString(file);
		Repository.commitAll(project);
		Files.writeString(file, laidOut.replaceFirst("(?s)= \\{.*};", "= { 1, 2, 3, 5, };"));
		maven("validate", "-Dstet.base=HEAD").expect(1, "Lost layout: ", "Stet-Accept: src/main/java/New.java",
				"-Dstet.base=HEAD");
		maven("stet:format", "-Dstet.base=HEAD").expect(0);
		assertEquals(laidOut.replace("4", "5"), Files.readString(file));
	}

	@Test
	void onlyWhatMayHaveChangedIsFormattedAgain() throws Exception {
		maven("stet:format").expect(0);
		assertEquals(2, formatted());
		assertEquals(0, formatted());
		Files.writeString(project.resolve("src/main/java/New.java"), "class New {\n}\n");
		assertEquals(1, formatted());
		for (String change : List.of("-Dstet.source=21", "-Dstet.encoding=windows-1252")) {
			assertEquals(3, formatted(change));
		}
		assertEquals(3, formatted("-Dstet.noCache"));
		Files.writeString(project.resolve(".settings/dev.stet.prefs"), "\ncolumns.min-rows=3\n",
				StandardOpenOption.APPEND);
		assertEquals(3, formatted());
		Files.writeString(project.resolve(".settings/org.eclipse.jdt.core.prefs"),
				"\norg.eclipse.jdt.core.formatter.lineSplit=119\n", StandardOpenOption.APPEND);
		assertEquals(3, formatted());
		try (Stream<Path> staged = Files.walk(Path.of("target/repository/dev/stet/stet-headless"))) {
			Files.setLastModifiedTime(staged.filter(jar -> jar.toString().endsWith(".jar")).findFirst().orElseThrow(),
					FileTime.from(Instant.now()));
		}
		assertEquals(3, formatted());
	}

	private long formatted(String... arguments) throws IOException, InterruptedException {
		return maven(Stream.concat(Stream.of("-X", "-N", "stet:check"), Stream.of(arguments)).toArray(String[]::new))
				.output().lines().filter(line -> line.startsWith("[DEBUG] Formatting ")).count();
	}

	@Test
	void theCommandThatMendsKeepsTheProperties() throws Exception {
		Files.writeString(project.resolve("our team.prefs"),
				"org.eclipse.jdt.core.formatter.tabulation.char=space\norg.eclipse.jdt.core.formatter.tabulation.size=3\n");
		String command = maven("stet:check", "-Dstet.profile=our team.prefs").expect(1).output().split("run: ")[1]
				.split(" -> ")[0];
		Command.run(project, "bash", "-c", command).expect(0);
		maven("stet:check", "-Dstet.profile=our team.prefs").expect(0);
	}

	@Test
	void theBuiltInProfileIsNamed() throws Exception {
		Files.delete(project.resolve(".settings/org.eclipse.jdt.core.prefs"));
		maven("-N", "stet:check").expect(1, "built-in", "stet init");
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void aModuleFindsTheProfileThatItsParentNames(boolean inDependency) throws Exception {
		SharedProfile.setUp(project, inDependency,
				"""
						<plugin><groupId>dev.stet</groupId><artifactId>stet-maven-plugin</artifactId><version>0.5.0</version>
						<configuration><profile>config/team.prefs</profile></configuration><dependencies></dependencies></plugin>""");
		maven("-f", "parent/module", "stet:format").expect(0);
		SharedProfile.assertApplied(project);
	}

	@Test
	void m2eIsToldToIgnoreEveryGoal() throws IOException {
		String mapping = Files.readString(Path.of("target/classes/META-INF/m2e/lifecycle-mapping-metadata.xml"));
		List<String> goals = Pattern.compile("<goal>\\w+</goal>")
				.matcher(Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"))).results()
				.map(MatchResult::group).toList();
		assertEquals(2, goals.size());
		assertTrue(goals.stream().allMatch(mapping::contains) && mapping.contains("<ignore/>"));
	}

	@Test
	void filesCanBeIncludedExcludedAndSkipped() throws Exception {
		maven("stet:check", "-Dstet.excludes=**/*Check.java").expect(1, "1 of 1 files", "Till.java");
		maven("stet:check", "-Dstet.includes=shop/*Check.java").expect(1, "1 of 1 files", "TillCheck.java");
		maven("stet:check", "-Dstet.skip").expect(0, "skipped");
	}

	@Test
	void aFileThatCannotBeReadFailsTheBuildButNotTheOthers() throws Exception {
		Path till = project.resolve("src/main/java/shop/Till.java");
		long size = Files.size(till);
		maven("stet:format", "-Dproject.build.sourceEncoding=UTF-8").expect(1, "Till.java:5: not valid UTF-8",
				"1 of 2 files changed");
		assertEquals(size, Files.size(till));
	}

	private Command maven(String... arguments) throws IOException, InterruptedException {
		return Command.run(project, Stream
				.concat(Stream.of("env", "XDG_CACHE_HOME=" + project.resolve("cache"), "mvn", "-B",
						"-Dmaven.repo.local=" + Path.of("target/repository").toAbsolutePath()), Stream.of(arguments))
				.toArray());
	}
}
