package dev.stet.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;

/** Each console gets the quotes that it takes. */
class MendingCommandTest {

	private static final Map<String, String> PROPERTIES = Map.of("stet.profile", "Jo's team.xml", "stet.since", "HEAD",
			"gpg.passphrase", "hidden");

	@Test
	void forAPosixShell() {
		assertEquals("mvn stet:format '-Dstet.profile=Jo'\\''s team.xml' -Dstet.since=HEAD -Pci",
				new MendingCommand(false).of("stet:format", PROPERTIES, List.of("ci")));
	}

	@Test
	void forWindows() {
		assertEquals("mvn stet:format \"-Dstet.profile=Jo's team.xml\" \"-Dstet.since=HEAD\"",
				new MendingCommand(true).of("stet:format", PROPERTIES, List.of()));
	}
}
