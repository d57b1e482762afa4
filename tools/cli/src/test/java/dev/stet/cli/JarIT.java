package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

import org.eclipse.jdt.core.JavaCore;
import org.junit.jupiter.api.Test;

import dev.stet.testing.Command;
import dev.stet.testing.Repository;
import dev.stet.testing.SampleProject;
import dev.stet.testing.SharedClone;

/** The packaged jar, in processes of its own. */
class JarIT extends CliFixture {
	private static final Path JAR = Path.of("target/stet.jar").toAbsolutePath();

	@Test
	void aCopyOfTheJarFormatsTheSampleProjectAsEclipseDoes() throws Exception {
		SampleProject.copyTo(folder);
		Command.run(folder, Command.JAVA, "-jar", Files.copy(JAR, folder.resolve("copy.jar")), "format", ".").expect(0,
				"4 changed");
		SampleProject.assertFormatted(folder);
	}

	@Test
	void theScriptWorksFromAnotherFolderInAnAsciiLocale() throws Exception {
		shell("mkdir \"$(printf 'caf\\303\\251 x')\" && printf 'class A{}' >\"$(printf 'caf\\303\\251 x')/A.java\" && LC_ALL=C \"$0\" format caf*",
				SampleProject.ROOT.resolve("stet")).expect(0, "café x/A.java", "1 changed");
	}

	@Test
	void gitAppliesADiff() throws Exception {
		Path windows = write("with space/A.java", "\uFEFF" + SLOPPY.replace("\n", "\r\n"));
		Path unended = write("B \"2\".java", SLOPPY.strip());
		shell("git init -q . && \"$0\" -jar \"$1\" diff . | git apply --whitespace=nowarn", Command.JAVA, JAR)
				.expect(0);
		assertEquals("\uFEFF" + TIDY.replace("\n", "\r\n"), Files.readString(windows));
		assertEquals(TIDY.strip(), Files.readString(unended));
	}

	@Test
	void gitAppliesADiffThatWasMadeInAnotherFolder() throws Exception {
		List<Path> files = List.of(write("A b.java", SLOPPY), write("here/B.java", SLOPPY),
				write("there/C.java", SLOPPY));
		shell("git init -q . && (cd here && \"$0\" -jar \"$1\" diff '../A b.java' . \"$2\") | git apply", Command.JAVA,
				JAR, files.get(2)).expect(0);
		for (Path file : files) {
			assertEquals(TIDY, Files.readString(file));
		}
	}

	@Test
	void aWriteThatFailsHalfWayLeavesTheFileWhole() throws Exception {
		String text = "class A {\n" + "int a;\n".repeat(2000) + "}\n";
		Path file = write("A.java", text);
		shell("ulimit -f 8 && \"$0\" -XX:-UsePerfData -jar \"$1\" format A.java", Command.JAVA, JAR).expect(2,
				"A.java: cannot write");
		assertEquals(text, Files.readString(file));
		try (Stream<Path> files = Files.list(folder)) {
			assertEquals(List.of(file), files.toList());
		}
	}

	@Test
	void hugeButRealCodeIsFormattedInASmallHeap() throws Exception {
		Path chain = write("Chain.java", inMethod("a" + "\n\t\t\t.b(1)".repeat(3_000) + ";"));
		write("Flat.java", inMethod("a" + ".b(1)".repeat(3_000) + ";"));
		write("Branches.java", inMethod("if (a) { b(); }" + " else if (a) { b(); }".repeat(2_000)));
		write("Table.java", inMethod("int[] a = {" + "\n\t\t\t1, 2, 3, 4, 5, 6, 7, 8,".repeat(20_000) + "\n\t\t};"));
		write("Long.java", inMethod("a(1, 2);\n".repeat(70_000)));
		Command.run(folder, Command.JAVA, "-Xmx256m", "-jar", JAR, "format", "--jobs", "1", ".").expect(0,
				"5 files: 5 changed");
		assertTrue(Files.readString(chain).contains("\n\t\t\t.b(1)".repeat(3_000)));
	}

	@Test
	void codePastTheLimitsIsRefusedInASmallHeap() throws Exception {
		write("Nested.java", inMethod("a = " + "(".repeat(50_000) + "1" + ")".repeat(50_000) + ";"));
		write("Chain.java", inMethod("a" + ".b()".repeat(20_000) + ";"));
		write("Casts.java", inMethod("a = " + "(A) ".repeat(50_000) + "b;"));
		write("Tokens.java", inMethod("a();".repeat(900_000)));
		write("Long.java", "// " + "x".repeat(20_000_000));
		Command result = Command.run(folder, Command.JAVA, "-Xmx256m", "-jar", JAR, "format", ".").expect(2,
				"0 changed, 5 failed");
		assertEquals(5, result.output().lines().filter(line -> line.contains("the limit of")).count(), result::output);
	}

	private static String inMethod(String code) {
		return "class   A {\n\tvoid run() {\n\t\t" + code + "\n\t}\n}\n";
	}

	private Command shell(String script, Object... arguments) throws IOException, InterruptedException {
		return Command.run(folder,
				Stream.concat(Stream.of("bash", "-o", "pipefail", "-c", script), Stream.of(arguments)).toArray());
	}

	@Test
	void theHookOfTheManualAcceptsWhatFormatSinceWrote() throws Exception {
		String old = "class A {\n\tlong   old=1;\n\n\tint b = 2;\n}\n";
		Path file = write("A b.java", old);
		Repository.commitAll(folder);
		String hook = Files.readString(SampleProject.ROOT.resolve("docs/builds.md")).split("```bash\n")[1]
				.split("```")[0];
		assertTrue(write(".git/hooks/pre-commit", hook).toFile().setExecutable(true));
		String commit = "git add . && PATH=\"$0:$PATH\" git -c user.name=Test -c user.email=test@example.org commit -m Next";
		Files.writeString(file, old.replace("b = 2", "b=22"));
		shell(commit, SampleProject.ROOT).expect(1, "A b.java", "stet format --staged --since HEAD");
		shell("mkdir sub && cd sub && \"$0\"/stet format --staged --since HEAD", SampleProject.ROOT).expect(0);
		shell(commit, SampleProject.ROOT).expect(0);
		assertEquals(old.replace("2;", "22;"), Files.readString(file));
	}

	/** The real tool, with the project's own hooks as local ones, so that it need not clone and build Stet. */
	private Command preCommit(String arguments) throws IOException, InterruptedException {
		String hooks = Files.readString(SampleProject.ROOT.resolve(".pre-commit-hooks.yaml"))
				.replaceAll("entry: (.*)", "entry: '\"" + SampleProject.ROOT + "\"/$1'");
		write(".git/hooks.yaml", "repos:\n- repo: local\n  hooks:\n" + hooks.indent(2));
		return shell("PRE_COMMIT_HOME=$PWD/.git/cache pre-commit run --config .git/hooks.yaml " + arguments);
	}

	@Test
	void thePreCommitHooksFailOnABadCommitHoweverTheyAreRun() throws Exception {
		String old = "class A {\n\tlong   old=1;\n\n\tint b = 2;\n}\n";
		Path file = write("A b.java", old);
		Repository.commitAll(folder);
		Files.writeString(file, old.replace("b = 2", "b = 3"));
		Repository.git(folder, "add", ".");
		preCommit("stet-check").expect(0, "Passed");
		Repository.commitAll(folder);
		preCommit("stet-check --from-ref HEAD~ --to-ref HEAD").expect(0, "Passed");
		preCommit("stet-check --all-files").expect(1, "A b.java");
		preCommit("stet-format --files 'A b.java'").expect(0, "Passed");

		Files.writeString(file, old.replace("b = 2", "b=4"));
		Repository.git(folder, "add", ".");
		preCommit("stet-check").expect(1, "A b.java");
		Repository.commitAll(folder);
		preCommit("stet-check --from-ref HEAD~ --to-ref HEAD").expect(1, "A b.java");
		preCommit("stet-format --from-ref HEAD~ --to-ref HEAD").expect(1, "files were modified");
		assertEquals(old.replace("b = 2", "b = 4"), Files.readString(file));
	}

	@Test
	void theVersionIsThatOfTheJdtThatRuns() throws Exception {
		Path other = folder.resolve("other-jdt.jar");
		Manifest manifest = new Manifest(
				new ByteArrayInputStream("Manifest-Version: 1.0\nBundle-Version: 3.41.7.v2025\n".getBytes()));
		try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(other), manifest)) {
			jar.putNextEntry(new ZipEntry("org/eclipse/jdt/core/JavaCore.class"));
			JavaCore.class.getResourceAsStream("JavaCore.class").transferTo(jar);
		}
		Command.run(folder, Command.JAVA, "-cp", other + File.pathSeparator + JAR, Main.class.getName(), "--version")
				.expect(0, "JDT Core 3.41.7" + System.lineSeparator());
		assertEquals(stet("--version").output(), Command.run(folder, Command.JAVA, "-jar", JAR, "--version").output());
	}

	@Test
	void aSecondCheckUsesTheCacheAndNoticesEveryChange() throws Exception {
		SharedClone.copyTo(folder);
		Object[] run = { Command.JAVA, JAR, folder.resolve("cache") };
		String stet = "XDG_CACHE_HOME=$2 \"$0\" -jar \"$1\" ";
		shell(stet + "format . && " + stet + "check --no-cache .", run).expect(0);
		assertFalse(Files.exists(folder.resolve("cache")));
		shell(stet + "check . && ls cache/stet/clean/* && " + stet + "check .", run).expect(0);
		shell(stet + "check --set markers.off=other .", run).expect(1);
		SharedClone.changeProfile(folder);
		shell(stet + "check .", run).expect(1, "4 would change");
	}
}
