package dev.stet.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.stet.core.disk.Names;

/** Which package of the main sources may use which. */
class PackagesTest {
	private static final String CORE = "dev.stet.core";
	private static final Pattern OWN_TYPE = Pattern.compile("\\b(dev\\.stet(?:\\.[a-z]+)*)\\.[A-Z]");
	private static final Pattern PACKAGE = Pattern.compile("(?m)^package (.*);");
	private static final Map<String, Set<String>> USES = new TreeMap<>();

	@BeforeAll
	static void readSources() throws IOException {
		for (String top : List.of("bundles", "tools", "development")) {
			try (Stream<Path> files = Files.walk(Path.of(System.getProperty("stet.root"), top))) {
				for (Path file : files.filter(PackagesTest::isMainSource).toList()) {
					String code = Files.readString(file).replaceAll("\"dev\\.stet[\\w.]*\"", "");
					String own = PACKAGE.matcher(code).results().findFirst().orElseThrow().group(1);
					OWN_TYPE.matcher(code).results().map(type -> type.group(1)).filter(used -> !used.equals(own))
							.forEach(USES.computeIfAbsent(own, unused -> new TreeSet<>())::add);
				}
			}
		}
		assertTrue(USES.get(CORE + ".facade").contains(CORE + ".engine"), USES.toString());
	}

	private static boolean isMainSource(Path file) {
		return Names.of(file).matches(".*/src/(main/java/)?dev/stet/.*\\.java");
	}

	@Test
	void noPackageDependsOnItselfThroughOthers() {
		assertEquals(List.of(), USES.keySet().stream().filter(one -> reachedFrom(one).contains(one)).toList());
	}

	private static Set<String> reachedFrom(String start) {
		Set<String> reached = new TreeSet<>(USES.get(start));
		for (int known = 0; known < reached.size();) {
			known = reached.size();
			List.copyOf(reached).forEach(one -> reached.addAll(USES.getOrDefault(one, Set.of())));
		}
		return reached;
	}

	/** Working a profile out reads tokens, and so it alone may use {@code source}. */
	@ParameterizedTest
	@CsvSource(textBlock = """
			(ui|ls|sandbox).*,                               facade settings text workspace
			(files|maven|spotless|cli(?!.init.inference)).*, config disk facade settings text
			cli.init.inference,                              config disk facade settings text source
			""")
	void hostsUseNothingBehindTheFacade(String hosts, String allowed) {
		Set<String> used = new TreeSet<>();
		USES.entrySet().stream().filter(one -> one.getKey().matches("dev.stet." + hosts))
				.flatMap(one -> one.getValue().stream()).filter(name -> name.startsWith(CORE + "."))
				.forEach(name -> used.add(name.substring(CORE.length() + 1)));
		assertTrue(used.contains("facade"), used.toString());
		used.removeAll(List.of(allowed.split(" ")));
		assertEquals(Set.of(), used);
	}
}
