package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code init} takes over what a build has given to Eclipse's formatter. */
class InitFromBuildTest extends CliFixture {
	private static final String FENCED = "class A {\n\t// fmt:off\n\tint   a=1;\n\t// fmt:on\n}\n";
	private static final String SPOTLESS = """
			<project><properties><style>${project.basedir}/config</style></properties><build><plugins><plugin>
			<artifactId>spotless-maven-plugin</artifactId><configuration><java>
			<excludes><exclude>**/made/**</exclude><exclude>${project.build.directory}/**</exclude></excludes>
			<eclipse><file>${style}/team.xml</file></eclipse>
			<toggleOffOn><off>fmt:off</off><on>fmt:on</on></toggleOffOn>
			</java></configuration></plugin></plugins></build></project>""";

	@BeforeEach
	void writeProject() throws IOException {
		write("tools/resources/config/team.xml", exported("lineSplit", "77"));
		write("another.xml", exported("lineSplit", "66"));
		write("src/made/B.java", SLOPPY);
		write("src/A.java", FENCED);
	}

	private void assertTakenOver(String replacement) {
		stet("init", folder).expect(0, "team.xml", "It must go", replacement);
		stet("settings", folder.resolve("src/A.java")).expect(0, "width 77");
		stet("check", folder).expect(0, "1 file");
		stet("init", folder).expect(0, "nothing was written", "It must go");
	}

	@Test
	void spotlessForMaven() throws IOException {
		write("pom.xml", SPOTLESS);
		assertTakenOver("<nativeCmd");
	}

	@Test
	void theFormatterPluginInAProfile() throws IOException {
		write("src/A.java", TIDY);
		write("pom.xml", """
				<project><profiles><profile><build><plugins><plugin><artifactId>formatter-maven-plugin</artifactId>
				<executions><execution><configuration><configFile>config/team.xml</configFile>
				<excludes><exclude>made/*.java</exclude></excludes></configuration></execution></executions>
				</plugin></plugins></build></profile></profiles></project>""");
		assertTakenOver("stet-maven-plugin");
	}

	@ParameterizedTest
	@ValueSource(strings = {
		"eclipse('4.30').configFile \"$rootDir/config/team.xml\"\ntargetExclude 'x/**',\n'**/made/**'",
		"eclipse()\n.configFile(rootProject.file(\"config/team.xml\")); targetExclude(\n\"src/made/*\"\n)",
	})
	void spotlessForGradle(String steps) throws IOException {
		write("config/team.xml", exported("lineSplit", "77"));
		write("build.gradle", "apply from: \"${rootDir}/style.gradle\"\n// eclipse().configFile('another.xml')\n");
		write("style.gradle", "spotless {\ngroovy { targetExclude 'src/**' }\njava {\n" + steps
				+ "\ntoggleOffOn('fmt:off', 'fmt:on')\n}}");
		assertTakenOver("addStep(");
	}

	@Test
	void aProfileThatIsNotThereIsNamed() throws IOException {
		write("pom.xml", SPOTLESS.replace("team.xml", "gone.xml"));
		stet("init", folder).expect(2, "gone.xml was not found", "--profile");
	}

	@Test
	void spotlessWithAnotherFormatterIsNoSourceOfSettings() throws IOException {
		write("pom.xml", SPOTLESS.replaceFirst("<eclipse>.*</eclipse>", "<removeUnusedImports/>"));
		assertFalse(
				stet("init", "--profile", folder.resolve("another.xml"), folder).expect(0).output().contains("build:"));
		stet("check", folder).expect(1, "B.java", "A.java");
	}
}
