package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.testing.Command;

/** How a command and its options may be written. */
class VerbsTest extends CliFixture {
	@ParameterizedTest
	@ValueSource(strings = {
		"format FILE",
		"FORMAT FILE",
		"--no-cache --jobs 1 format FILE",
		"--exclude check --jobs=1 format --exclude diff FILE",
		"--set rule.arrays=false --source 17 format FILE --no-cache",
		"-- format FILE",
		"--check=false format --diff=false FILE",
	})
	void optionsMayComeAnywhere(String line) throws IOException {
		Path file = write("A.java", SLOPPY);
		stet(Stream.of(line.split(" ")).map(word -> word.equals("FILE") ? file : word).toArray()).expect(0);
		assertEquals(TIDY, Files.readString(file));
	}

	@Test
	void aPathMayBeNamedLikeACommand() throws IOException {
		stet("check", write("A.java", TIDY), "format").expect(2, "format: cannot read");
	}

	@Test
	void initTakesTheOptionsThatEveryCommandTakes() throws IOException {
		write("A.java", TIDY);
		stet("--no-cache", "--stdin-path", "A.java", "--dry-run", "init", folder).expect(0, "Without --dry-run");
	}

	@Test
	void theHelpOfACommandHasOnlyItsOwnOptions() {
		Command help = stet("restore", "--help");
		help.expect(0, "--since", "--check", "--diff");
		assertFalse(help.output().matches("(?s).*--(lines?|force|empty-comments)\\b.*"), help.output());
	}

	@Test
	void anErrorSaysWhatWouldBeRight() {
		stet("explain", "--since=HEAD", folder).expect(2, "--since applies to format, check, diff, restore only");
		stet("--lines", "1:2", "init", folder).expect(2, "--lines applies to format, check, diff only");
		stet("format", "--nonsense", folder).expect(2, "--nonsense", "See stet format --help");
		stet("tidy", folder).expect(2, "the command must be one of init, format");
		stet("--jobs", "1").expect(2, "the command must be one of");
	}
}
