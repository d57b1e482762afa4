package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;

import org.junit.jupiter.api.Test;

import dev.stet.core.disk.Names;
import dev.stet.testing.Command;
import dev.stet.testing.Repository;
import dev.stet.testing.SampleProject;

/** The launcher and the jar on Windows. Its name keeps it out of the build; {@code tests/windows/run} runs it. */
class OnWindows extends CliFixture {
	private static final Path JAR = SampleProject.ROOT.resolve("tools/cli/target/stet.jar");

	/** Java's own way to start a program would put its own quotes around the words. */
	private Command cmd(String command) throws Exception {
		ProcessBuilder builder = new ProcessBuilder("cmd", "/c", "%TYPED%").directory(folder.toFile());
		builder.environment().put("TYPED", command.replaceFirst("^stet", quoted(SampleProject.ROOT.resolve("stet.cmd")))
				.replace("JAR", "-jar \"" + JAR + "\""));
		Process process = builder.redirectErrorStream(true).start();
		process.getOutputStream().close();
		String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		return new Command(process.waitFor(), output);
	}

	private static String quoted(Path path) {
		return Matcher.quoteReplacement("\"" + path + "\"");
	}

	private void writeSloppy(String... names) throws IOException {
		for (String name : names) {
			write(name, SLOPPY);
		}
	}

	private static List<String> namesIn(Command run) {
		return run.output().lines().filter(line -> line.matches("[^:]*\\.java")).toList();
	}

	@Test
	void theSampleProjectComesOutAsOnLinux() throws Exception {
		SampleProject.copyTo(folder);
		cmd("stet format .").expect(0, "4 changed");
		SampleProject.assertFormatted(folder);
	}

	@Test
	void aNameOutsideTheCodePageIsThatName() throws Exception {
		writeSloppy("src/日本語/A.java", "src/old/A.java", "src/ābc/A.java", "src/abc/A.java");
		assertEquals(List.of("src/日本語/A.java", "src/ābc/A.java"),
				namesIn(cmd("java JAR format src\\日本語 src\\ābc").expect(0)));
		assertEquals(SLOPPY, read("src/old/A.java"));
	}

	@Test
	void withoutTheNativeLibrarySuchANameIsRefused() throws Exception {
		writeSloppy("src/日本語/A.java", "src/old/A.java");
		cmd("java -Djna.nounpack=true -Djna.nosys=true JAR format src\\日本語").expect(2, "Java has changed an argument");
		assertEquals(SLOPPY, read("src/old/A.java"));
		cmd("java -Djna.nounpack=true -Djna.nosys=true JAR format src").expect(0, "2 changed");
	}

	@Test
	void wildcardsAreExpandedInPathsAndNotInOptions() throws Exception {
		writeSloppy("my src/A.java", "my src/gen/B.java", "my src/gen/C.java", "gen/D.java", "gen/E.java",
				"x/[F].java");
		assertEquals(List.of("my src/A.java", "x/[F].java"),
				namesIn(cmd("stet check --exclude gen/** \"my src\" ?\\[*.java").expect(1)));
		stet("check", folder + "\\*.txt").expect(2, "no such file or folder");
		stet("check", "a|b").expect(2, "Windows does not allow this name");
	}

	@Test
	void aDiffOfAFileOnAnotherDriveNamesNoDrive() throws Exception {
		stet("diff", write("A.java", SLOPPY)).expect(0,
				"--- a/" + Names.of(folder.getRoot().relativize(folder)) + "/A.java");
	}

	@Test
	void aLockedFileIsCalledLocked() throws Exception {
		Path file = write("A.java", SLOPPY);
		try (InputStream open = new FileInputStream(file.toFile())) {
			stet("format", file).expect(2, "A.java: cannot write: it is locked");
		}
		assertEquals(SLOPPY, read("A.java"));
		assertEquals(List.of("A.java"), List.of(folder.toFile().list()));
	}

	/** A script stands in for Maven, and copies the jar. */
	@Test
	void theLauncherBuildsOnceForEachCommit() throws Exception {
		Files.copy(SampleProject.ROOT.resolve("stet.cmd"), folder.resolve("own.cmd"));
		write("mvn.cmd", "@mkdir tools\\cli\\target 2>nul\r\n@copy /y \"" + JAR + "\" tools\\cli\\target >nul\r\n");
		write(".gitignore", "tools\n");
		for (int commit = 0; commit < 2; commit++) {
			write("notes", "Commit " + commit);
			Repository.commitAll(folder);
			cmd("own --version").expect(0, "building", "JDT Core");
			assertFalse(cmd("own --version").expect(0, "JDT Core").output().contains("building"));
		}
	}
}
