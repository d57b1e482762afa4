package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.stet.core.text.Versions;
import dev.stet.testing.Command;
import dev.stet.testing.Repository;
import dev.stet.testing.SampleProject;

/** The driver inside the real git, installed as the manual says. */
class MergeDriverIT extends CliFixture {
	private Command shell(String script) throws Exception {
		return Command.run(folder, "bash", "-ec", "PATH=$0:$PATH\n" + script, SampleProject.ROOT);
	}

	private Command merge(String autocrlf, String theirs) throws Exception {
		ResolveTest.diverge(folder, new Versions<>(ResolveTest.BASE, ResolveTest.OURS, theirs));
		shell(Files.readString(SampleProject.ROOT.resolve("docs/merges.md")).split("## Inside git\n\n```sh\n")[1]
				.split("```")[0]).expect(0);
		return shell("git config core.autocrlf " + autocrlf + "; rm 'A b.java'; git checkout .\n"
				+ "git -c user.name=Test -c user.email=test@example.org merge --no-edit work");
	}

	@ParameterizedTest
	@CsvSource({ "false, '\n'", "true, '\r\n'" })
	void gitCommitsAMergeOfOneAlignedBlock(String autocrlf, String lineEnd) throws Exception {
		merge(autocrlf, ResolveTest.THEIRS).expect(0);
		assertEquals(ResolveTest.MERGED.replace("\n", lineEnd), read("A b.java"));
		assertEquals(ResolveTest.MERGED, Repository.git(folder, "show", "HEAD:A b.java").output());
	}

	@Test
	void gitStopsAtARealConflict() throws Exception {
		merge("false", ResolveTest.THEIRS.replace("= 1", "= 11")).expect(1, "CONFLICT");
		assertEquals(2,
				read("A b.java").split("<<<<<<<|>>>>>>>")[1].lines().filter(line -> line.contains("int")).count());
	}
}
