package dev.stet.ls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.testing.Command;
import dev.stet.testing.SampleProject;
import dev.stet.testing.SharedClone;

/** One server with a folder of each kind. */
class LanguageServerTest {
	private static final String SLOPPY = """
			package p;

			class A {
			    int    rows  = 1;
			    String title = "a";

			    long   first=1 ;

			    long   second=2 ;
			}
			""";
	private static final String FIRST_TIDY = SLOPPY.replace("   first=1 ;", " first = 1;");
	private static final String TIDY = FIRST_TIDY.replace("   second=2 ;", " second = 2;");
	private static final String NEXT_LINE = "package p;\n\nclass A\n{\n    int[] a = {1, 2};\n\n    void b()\n    {\n        switch (a[0])\n        {\n            case 1:\n                b();\n        }\n    }\n}\n";
	private static final Path JAR = SampleProject.ROOT.resolve("tools/cli/target/stet.jar");
	private static final String OPTIONS = ".settings/org.eclipse.jdt.core.prefs";

	@TempDir
	static Path root;
	private static Server server;

	@BeforeAll
	static void start() throws IOException, InterruptedException {
		List<Path> folders = Stream.of("plain", "eclipse", "maven", "stock", "team", "init").map(root::resolve)
				.toList();
		for (Path folder : folders) {
			write(folder.resolve("src/p/A.java"), SLOPPY);
		}
		for (String name : List.of("eclipse", "stock", "team", "init")) {
			write(root.resolve(name + "/.project"), "<projectDescription><name>" + name + "</name><natures>"
					+ "<nature>org.eclipse.jdt.core.javanature</nature></natures></projectDescription>");
			write(root.resolve(name + "/.classpath"),
					"<classpath><classpathentry kind='src' path='src'/><classpathentry kind='output' path='bin'/></classpath>");
		}
		write(root.resolve("maven/pom.xml"),
				pom("maven", "").replace("<build>", "<build><sourceDirectory>src</sourceDirectory>"));
		write(root.resolve("stock/" + OPTIONS),
				"org.eclipse.jdt.core.javaFormatter=org.eclipse.jdt.core.defaultJavaFormatter\n");
		write(root.resolve("team/stet.properties"), "profile=team.prefs\nsource=25\n");
		write(root.resolve("team/team.prefs"), "org.eclipse.jdt.core.formatter.tabulation.char=tab\n");
		SharedClone.copyTo(root.resolve("clone/shop"));
		write(root.resolve("clone/pom.xml"), pom("top",
				"<packaging>pom</packaging><modules><module>shop</module><module>shop/depot</module></modules>"));
		write(root.resolve("clone/shop/pom.xml"), pom("shop", ""));
		write(root.resolve("clone/shop/depot/pom.xml"), pom("depot", ""));
		write(root.resolve("init/src/p/A.java"), NEXT_LINE);
		Command.run(root, Command.JAVA, "-jar", JAR, "init", "init").expect(0, "braces on the next line");
		server = new Server(Files.createDirectories(root.resolve("home")),
				Stream.concat(folders.stream(), Stream.of(root.resolve("clone"))).toList());
	}

	/** The server is offline, so this names the plug-ins that have just built these tests. */
	private static String pom(String name, String more) {
		return """
				<project>
				  <modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>%s</artifactId><version>1</version>%s
				  <build>
				    <plugins>
				      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
				      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
				    </plugins>
				  </build>
				</project>
				""".formatted(name, more);
	}

	@AfterAll
	static void stop() {
		server.close();
	}

	private static void write(Path file, String text) throws IOException {
		Files.createDirectories(file.getParent());
		Files.writeString(file, text);
	}

	/** The folder's name in the text tells the server's equal files apart. */
	private static String format(String folder, String text, String method, Map<String, ?> more) throws IOException {
		String mark = "// " + folder + "\n";
		return server.format(root.resolve(folder + "/src/p/A.java"), text + mark, 4, method, more).replace(mark, "");
	}

	private static Map<String, Integer> at(int line, int character) {
		return Map.of("line", line, "character", character);
	}

	@ParameterizedTest
	@ValueSource(strings = { "plain", "eclipse", "maven" })
	void whatWasEditedSinceTheSaveIsLinedUp(String folder) throws IOException {
		assertEquals(TIDY.replace("title", "titles").replace("rows  =", "rows   ="),
				format(folder, SLOPPY.replace("title", "titles"), "formatting", Map.of()));
	}

	@ParameterizedTest
	@ValueSource(strings = { "plain", "eclipse", "maven" })
	void itIsOnAndFollowsTheSettingsFileAtOnce(String folder) throws IOException {
		assertEquals(TIDY, format(folder, SLOPPY, "formatting", Map.of()));
		Path settings = root.resolve(folder + "/.settings/dev.stet.prefs");
		write(settings, "rule.columns=false\n");
		assertEquals(TIDY.replace("   rows  ", "rows "), format(folder, SLOPPY, "formatting", Map.of()));
		write(settings, "rule.colums=false\n");
		for (int i = 0; i < 3; i++) {
			assertEquals(SLOPPY, format(folder, SLOPPY, "formatting", Map.of()));
		}
		assertEquals(1, server.shown.stream().filter(message -> message.contains(settings + ": rule.colums")).count(),
				server.shown::toString);
		Files.delete(settings);
	}

	@Test
	void withWhatInitWroteItGivesTheCommandLinesBytes() throws Exception {
		String crammed = NEXT_LINE.replaceAll("\n *\\{", " {").replaceAll("(?m)^ +", "");
		Path file = Files.writeString(root.resolve("init/src/p/A.java"), crammed);
		Command.run(root, Command.JAVA, "-jar", JAR, "format", file).expect(0);
		assertEquals(NEXT_LINE, Files.readString(file));
		assertEquals(NEXT_LINE, format("init", crammed, "formatting", Map.of()));
	}

	@Test
	void aRangeAndTyping() throws IOException {
		assertEquals(FIRST_TIDY, format("plain", SLOPPY, "rangeFormatting",
				Map.of("range", Map.of("start", at(3, 0), "end", at(7, 0)))));
		assertEquals(FIRST_TIDY, format("plain", SLOPPY, "onTypeFormatting", Map.of("position", at(6, 20), "ch", ";")));
		assertEquals(SLOPPY, format("plain", SLOPPY, "onTypeFormatting", Map.of("position", at(3, 21), "ch", ";")));
	}

	@Test
	void aRangeAndTypingBelowATable() throws IOException {
		String clean = "package p;\n\nclass A {\n    int[] twill = {\n        1, 0,\n        0, 1,\n    };\n\n    int reeds = 1;\n}\n";
		String edited = clean.replace(" reeds = ", "   reeds=");
		assertEquals(clean, format("plain", edited, "rangeFormatting",
				Map.of("range", Map.of("start", at(8, 0), "end", at(8, 18)))));
		assertEquals(clean, format("plain", edited, "onTypeFormatting", Map.of("position", at(8, 18), "ch", ";")));
	}

	@Test
	void aSyntaxErrorIsNamedOnceAndNotOnEveryKeystroke() throws IOException {
		String broken = SLOPPY.replace("=2 ;", "= ;");
		assertEquals(FIRST_TIDY.replace("=2 ;", "= ;"), format("plain", broken, "formatting", Map.of()));
		for (int i = 1; i <= 3; i++) {
			format("plain", broken.replace("\n    long   second", "\n".repeat(i) + "    long   second"),
					"onTypeFormatting", Map.of("position", at(7 + i, 20), "ch", ";"));
		}
		List<String> messages = server.shown.stream().filter(message -> message.contains("Syntax error")).toList();
		assertTrue(messages.size() == 1 && messages.get(0).contains("Line 9"), messages::toString);
	}

	@Test
	void aProjectCanOptOutAndTheUserHearsOfItOnce() throws IOException {
		assertFalse(format("stock", SLOPPY, "formatting", Map.of()).contains("int    rows"));
		assertEquals(1, server.shown.stream().filter(message -> message.startsWith("Stet is off")).count(),
				server.shown::toString);
	}

	@Test
	void withACommittedProfileTheCommandLineWritesTheSameBytes() throws Exception {
		List<Path> files = new ArrayList<>();
		try (Stream<Path> fixtures = Files.walk(SampleProject.ROOT.resolve("tests/dev.stet.core.tests/fixtures"))) {
			for (Path fixture : fixtures
					.filter(file -> file.toString().endsWith(".java") && !file.toString().endsWith("-info.java"))
					.toList()) {
				files.add(Files.copy(fixture, root.resolve("team/src/p/F" + files.size() + ".java")));
			}
		}
		Map<Path, String> byServer = new HashMap<>();
		for (Path file : files) {
			byServer.put(file, server.format(file, Files.readString(file), 4, "formatting", Map.of()));
		}
		Command.run(root, SampleProject.ROOT.resolve("stet"), "format", "team").expect(0);
		assertTrue(files.size() > 100);
		for (Path file : files) {
			assertEquals(Files.readString(file), byServer.get(file));
		}
	}

	@Test
	void aCloneWithoutSettingsComesOutAsInABuild() throws IOException {
		Path clone = root.resolve("clone/shop");
		for (String name : Stream.concat(SampleProject.FILES.stream(), Stream.of(SharedClone.EXCLUDED)).toList()) {
			Path file = clone.resolve(name);
			String text = Files.readString(file, StandardCharsets.ISO_8859_1);
			Files.writeString(file, server.format(file, text, 8, "formatting", Map.of()), StandardCharsets.ISO_8859_1);
		}
		SharedClone.assertFormatted(clone);
	}
}
