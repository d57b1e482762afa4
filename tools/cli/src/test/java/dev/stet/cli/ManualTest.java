package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

import dev.stet.testing.SampleProject;

/** The manual names what the commands' own help names, and its links lead somewhere. */
class ManualTest extends CliFixture {
	private static final Path DOCS = SampleProject.ROOT.resolve("docs");

	private static Set<String> found(String pattern, String text) {
		return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1))
				.collect(Collectors.toCollection(TreeSet::new));
	}

	/** The first cells of the table with this heading. */
	private static String firstColumn(String heading) throws IOException {
		String table = Files.readString(DOCS.resolve("command-line.md")).split("\n\\| " + heading + " \\|")[1]
				.split("\n\n")[0];
		return String.join(" ", found("(?m)^\\| (.*?) \\| ", table));
	}

	@Test
	void theTablesOfCommandsAndOptionsAreThoseOfTheHelp() throws IOException {
		Set<String> commands = found("(?m)^  ([a-z-]+)  +[A-Z]", stet("--help").output());
		assertEquals(commands, found("`([a-z-]+)`", firstColumn("Command")));
		String help = commands.stream().map(command -> stet(command, "--help").output()).collect(Collectors.joining());
		assertEquals(found("(?m)(?:^ {6}|, )(--[a-z-]+)", help), found("`(--[a-z-]+)", firstColumn("Option")));
	}

	@Test
	void everyLinkLeadsToAFileAndAHeading() throws IOException {
		List<String> broken = new ArrayList<>();
		try (Stream<Path> pages = Stream.concat(Files.list(SampleProject.ROOT), Files.list(DOCS))) {
			for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
				for (String link : found("]\\(([^):]+)\\)", Files.readString(page))) {
					String[] parts = link.split("#");
					Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
					if (!Files.exists(target) || parts.length > 1 && !anchorsOf(target).contains(parts[1])) {
						broken.add(page.getFileName() + ": " + link);
					}
				}
			}
		}
		assertEquals(List.of(), broken);
	}

	private static List<String> anchorsOf(Path page) throws IOException {
		return found("(?m)^#+ (.*)", Files.readString(page)).stream()
				.map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-')).toList();
	}
}
