package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A team's first command. */
class InitTest extends CliFixture {

	private static final String CORE = ".settings/org.eclipse.jdt.core.prefs";
	private static final String SPACED = "class A {\n    int a;\n}\n";
	private static final String NEXT_LINE = "class A\n{\n  void f()\n  {\n    if (a)\n    {\n      g();\n    }\n    else\n    {\n      h();\n    }\n  }\n}\n";

	@Test
	void itWritesAGivenProfileWholeWithItsVersionTheLevelAndStet() throws IOException {
		write("A.java", SPACED);
		write("pom.xml",
				"<project><properties><maven.compiler.release>11</maven.compiler.release></properties></project>");
		stet("init", "--profile", write("team.xml", exported("tabulation.char", "space")), folder).expect(0,
				"Commit these", CORE);
		Stream.of("javaFormatter=dev.stet.formatter", "compiler.source=11", "compiler.compliance=11",
				"formatter.lineSplit=120")
				.forEach(line -> assertTrue(assertDoesNotThrow(() -> read(CORE)).contains(line), line));
		assertTrue(read(".settings/org.eclipse.jdt.ui.prefs").contains("formatter_settings_version=23"));
		stet("check", folder).expect(0);
	}

	@Test
	void itFindsAnExportedProfileAndAsksWhereThereAreSeveral() throws IOException {
		write("A.java", SPACED);
		write("config/team.xml", exported("tabulation.char", "space"));
		write("module/copy.xml", exported("tabulation.char", "space"));
		Path other = write("config/wide.xml", exported("lineSplit", "200"));
		stet("init", folder).expect(2, "team.xml", "wide.xml", "--profile");
		assertFalse(Files.exists(folder.resolve(".settings")));
		Files.delete(other);
		stet("init", folder).expect(0, "team.xml");
		stet("check", folder).expect(0);
	}

	@Test
	void itWorksAProfileOutAndTouchesNoSource() throws IOException {
		write("A.java", NEXT_LINE);
		write("Broken.java", "class {");
		stet("init", "--dry-run", folder).expect(0, "100%", "indentation by 2 spaces", "braces on the next line",
				"0.0% of the lines");
		assertFalse(Files.exists(folder.resolve(".settings")));
		stet("init", folder).expect(0);
		assertEquals(NEXT_LINE, read("A.java"));
		assertTrue(read(CORE).contains("join_wrapped_lines=true"));
		stet("check", folder.resolve("A.java")).expect(0);
	}

	@Test
	void otherKeysAndCommentsStay() throws IOException {
		String others = "# Strict.\r\norg.eclipse.jdt.core.compiler.problem.deadCode=\\\r\n  error\r\norg.eclipse.jdt.core.compiler.source=21";
		write(CORE, others);
		write("A.java", SPACED);
		stet("init", folder).expect(0, "Source level: 21");
		assertTrue(read(CORE).startsWith(others + "\r\n"), read(CORE));
		stet("check", folder).expect(0);
	}

	@Test
	void aProfileThatIsThereIsReplacedOnlyByForce() throws IOException {
		write("A.java", SPACED);
		write(CORE, "org.eclipse.jdt.core.formatter.lineSplit=90\n");
		Path team = write("team.xml", exported("tabulation.char", "space"));
		stet("init", "--profile", team, folder).expect(2, "--force");
		stet("init", folder).expect(0, "is not changed");
		assertTrue(read(CORE).contains("lineSplit=90") && read(CORE).contains("dev.stet.formatter"));
		stet("init", folder).expect(0, "nothing was written");
		stet("init", "--force", folder).expect(0, "team.xml");
		assertFalse(read(CORE).contains("lineSplit=90"));
		stet("check", folder).expect(0);
	}

	@Test
	void theBuiltInProfileIsNamedOnceIfFilesWouldChange() throws IOException {
		write("Clean.java", TIDY);
		assertFalse(stet("check", folder).expect(0).output().contains("built-in"));
		write("A.java", SPACED);
		write("B.java", SPACED);
		assertEquals(1, stet("check", folder).expect(1, "stet init").output().lines()
				.filter(line -> line.contains("built-in")).count());
	}

	@Test
	void aProfileWithNoOptionGetsAWarningAndOneThatJdtRejectsOneError() throws IOException {
		write("A.java", TIDY);
		write("B.java", TIDY);
		stet("check", "--profile", write("team.prefs", "eclipse.preferences.version=1\n"), folder).expect(0, "warning",
				"team.prefs");
		Path bad = write("bad.xml", exported("parentheses_positions_in_method_invocation", "nonsense"));
		assertEquals(1, stet("check", "--profile", bad, folder).expect(2, "bad.xml", "nonsense").output().lines()
				.filter(line -> line.contains("rejects")).count());
	}

	@Test
	void aDoctypeIsReadAndNothingIsFetchedForIt() throws IOException {
		write("A.java", SPACED);
		Path entity = write("entity.txt", "<setting id='org.eclipse.jdt.core.formatter.tabulation.char' value='tab'/>");
		Path team = write("team.xml", "<!DOCTYPE profiles SYSTEM 'missing.dtd' [<!ENTITY more SYSTEM '" + entity.toUri()
				+ "'>]>" + exported("tabulation.char", "space").replace("</profile>", "&more;</profile>"));
		stet("check", "--profile", team, folder).expect(0);
	}

	@Test
	void theSpacesInKeptRowsAreFormattedOnlyWhereThatChangesHardlyALine() throws IOException {
		String chain = "class A {\n\tint n = crate.stream()\n\t\t\t.filter(%s)\n\t\t\t.count();\n\tint m = sum(sum(1), sum(2), sum(3), sum(4), sum(5), sum(6));\n}\n";
		Path tidy = write("tidy/A.java", chain.formatted("ripe"));
		stet("init", tidy.getParent()).expect(0, "rows.spacing=format");
		stet("check", write("tidy/A.java", chain.formatted(" ripe "))).expect(1);
		Path loose = write("loose/A.java", chain.formatted(" ripe "));
		stet("init", loose.getParent()).expect(0);
		stet("check", loose).expect(0);
		// Once a team uses Stet, its settings are its own business.
		write("loose/A.java", chain.formatted("ripe"));
		stet("init", loose.getParent()).expect(0, "nothing was written");
	}

	@Test
	void generatedFilesInAnotherStyleNeitherSetTheProfileNorChange() throws IOException {
		write("A.java", SPACED);
		String generated = "// Generated by a parser generator. DO NOT EDIT!\n" + NEXT_LINE;
		Path parser = write("Parser.java", generated);
		stet("check", parser).expect(1);
		stet("init", folder).expect(0, "indentation by 4 spaces", "markers.generated=true", "dev.stet.prefs");
		stet("check", folder).expect(0);
		stet("check", "--lines", "3:9", parser).expect(0);
		stet("check", write("B.java", "// Do not edit by hand.\n" + NEXT_LINE)).expect(1);
		stet("check", write("B.java", "@Deprecated\n@javax.annotation.Generated(\"tool\")\n" + NEXT_LINE)).expect(0);
		stet("check", write("B.java", "@Generated\n" + NEXT_LINE)).expect(1);
	}

	private static String compiler(String configuration) {
		return plugin("maven-compiler-plugin", configuration);
	}

	private static String plugin(String name, String configuration) {
		return "<plugin><artifactId>%s</artifactId><configuration>%s</configuration></plugin>".formatted(name,
				configuration);
	}

	private static Arguments maven(String level, String properties, String plugins) {
		return arguments(level, "pom.xml", """
				<project xmlns="http://maven.apache.org/POM/4.0.0"><parent><artifactId>top</artifactId></parent>
				<properties>%s</properties><build><plugins>%s</plugins></build></project>""".formatted(properties,
				plugins));
	}

	static List<Arguments> builds() {
		String javadoc = plugin("maven-javadoc-plugin", "<source>8</source>");
		return List.of(
				maven("21", "", javadoc + compiler("<release>21</release>")),
				maven("", "<!-- <maven.compiler.release>11</maven.compiler.release> -->", javadoc),
				maven("17", "", compiler("<release>${jdk}</release>")),
				maven("11", "<jdk>11</jdk>", compiler("<source>${jdk}</source>")),
				maven("21", "<maven.compiler.release>21</maven.compiler.release>", compiler("<source>8</source>")),
				maven("1.8", "<maven.compiler.source>1.8</maven.compiler.source>", ""),
				maven("", "<java.version>11</java.version>", compiler("<release>${unknown}</release>")),
				maven("", "<jdk>${jdk}</jdk>", compiler("<release>${jdk}</release>")),
				maven("", "", compiler("<release>99</release>")),
				arguments("21", "pom.xml", "<project><parent><artifactId>spring-boot-starter-parent</artifactId></parent>"
						+ "<properties><java.version>21</java.version></properties></project>"),
				arguments("", "pom.xml", "<project><source>8</source>"),
				arguments("11", "build.gradle",
						"java.toolchain.languageVersion = JavaLanguageVersion.of(21)\ncompileJava { options.release = 11 }"),
				arguments("17", "build.gradle.kts", "tasks.compileJava { options.release.set(17) }"),
				arguments("21", "build.gradle.kts",
						"// sourceCompatibility = 8\njava { toolchain { languageVersion.set(JavaLanguageVersion.of(21)) } }"),
				arguments("1.8", "build.gradle", "sourceCompatibility = JavaVersion.VERSION_1_8\r\n"),
				arguments("", "build.gradle", "options.release = wanted\nsourceCompatibility = '11'"),
				arguments("1.8", "build.gradle", "compileJava.options.release = 8\ncompileTestJava.options.release = 17"),
				arguments("21", "build.gradle",
						"sourceCompatibility = 21\ntasks.register('old', JavaCompile) {\n options.release = 8\n}"),
				arguments("21", "build.gradle.kts",
						"tasks.named<JavaCompile>(\"compileOldJava\") {\n options.release = 8\n}\nkotlin { jvmToolchain(21) }"),
				maven("17", "<author>S&oslash;ren &amp; Co</author>", compiler("<release>17</release>")));
	}

	@ParameterizedTest
	@MethodSource("builds")
	void theCompilersKeysAreWrittenOnlyFromWhatTheBuildStates(String level, String name, String build)
			throws IOException {
		write("pom.xml", "<project><artifactId>top</artifactId><properties><jdk>17</jdk></properties></project>");
		write("module/A.java", SPACED);
		stet("init", "--profile", write("team.xml", exported("tabulation.char", "space")),
				write("module/" + name, build).getParent()).expect(0, level.isEmpty() ? "--source" : "level: " + level);
		assertEquals(level.isEmpty() ? List.of() : List.of(level, level, level), read("module/" + CORE).lines()
				.filter(line -> line.contains(".compiler.")).map(line -> line.split("=")[1]).toList());
	}
}
