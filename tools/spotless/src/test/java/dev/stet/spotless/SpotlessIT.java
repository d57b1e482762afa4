package dev.stet.spotless;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import dev.stet.testing.Command;
import dev.stet.testing.SampleProject;

/** The recipes of the manual, in real builds of the sample project. */
class SpotlessIT {
	private static final Path STAGED = Path.of("target/repository").toAbsolutePath();

	@TempDir
	Path project;

	@BeforeAll
	static void installGradle() throws Exception {
		Gradle.install();
	}

	@BeforeEach
	void copyProject() throws IOException {
		SampleProject.copyTo(project);
	}

	private static String recipe(String language, String word) throws IOException {
		return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
				.matcher(Files.readString(SampleProject.ROOT.resolve("docs/builds.md"))).results()
				.map(block -> block.group(1)).filter(block -> block.contains(word)).findFirst().orElseThrow();
	}

	/** Only the repositories differ from the recipe, since this Gradle is offline. */
	private void writeBuild(String more) throws IOException {
		String fetched = "maven { url = uri('" + Gradle.REPOSITORY.toUri() + "') }";
		Files.writeString(project.resolve("settings.gradle"), "include 'depot'\n");
		Files.writeString(project.resolve("build.gradle"),
				recipe("groovy", "buildscript")
						.replaceFirst("uri\\('.*?'\\)",
								"uri('" + STAGED.toUri() + "'); content { includeGroup 'dev.stet' }")
						.replace("mavenCentral()", fetched) + "repositories { " + fetched
						+ " }\nspotless { encoding 'ISO-8859-1'; java { target '**/src/**/*.java' } }\n" + more);
	}

	@Test
	void gradleWritesTheEditorsBytesAndFollowsTheSettings() throws Exception {
		writeBuild("");
		Gradle.run(project, true, "spotlessApply").expect(0);
		SampleProject.assertFormatted(project);
		Gradle.run(project, true, "spotlessCheck").expect(0);
		Gradle.run(project, true, "spotlessCheck").expect(0, "Reusing configuration cache", ":spotlessJava UP-TO-DATE");
		Files.writeString(project.resolve("depot/.settings/dev.stet.prefs"), "columns.mode=mend");
		Gradle.run(project, true, "spotlessCheck").expect(1, "depot/.settings/dev.stet.prefs: columns.mode: 'mend'");
	}

	@Test
	void aProfileOverridesALevelAndAnotherJdtCanBePassed() throws Exception {
		Path profile = Files.writeString(project.resolve("team.prefs"),
				"org.eclipse.jdt.core.formatter.tabulation.char=tab\n");
		writeBuild(
				"spotless { java { clearSteps() } }\n" + recipe("groovy", "withJdt").replace("team.xml", "team.prefs"));
		Gradle.run(project, false, "spotlessApply").expect(0);
		String crate = Files.readString(project.resolve("depot/src/main/java/depot/Crate.java"));
		assertTrue(crate.contains("\t/// at this level.\n") && crate.contains("{ return apples; }"), crate);
		Files.writeString(profile, "org.eclipse.jdt.core.formatter.tabulation.char=space\n");
		Gradle.run(project, false, "spotlessCheck").expect(1, "format violations");
	}

	@Test
	void anErrorNamesItsPlaceAndTheFileStaysWholeBesideSpotlessOwnJdt() throws Exception {
		Path broken = Files.writeString(project.resolve("src/main/java/Broken.java"),
				"class   Broken {\n\tint a = ;\n}\n");
		Path other = Files.writeString(project.resolve("Other.java"), "class   Other {\n}\n");
		writeBuild(
				"spotless { format('stock', com.diffplug.gradle.spotless.JavaExtension) { target 'Other.java'; eclipse('4.41') } }\n");
		Gradle.run(project, false, "spotlessStockApply", "spotlessJavaApply").expect(1, "Broken.java:2: Syntax error");
		assertEquals("class Other {\n}\n", Files.readString(other));
		assertEquals("class   Broken {\n\tint a = ;\n}\n", Files.readString(broken));
	}

	@Test
	void spotlessForMavenRunsTheStepInItsOwnProcess() throws Exception {
		Path pom = project.resolve("pom.xml");
		Files.writeString(pom,
				Files.readString(pom).replaceFirst("(?s)<plugin>.*</plugin>",
						Matcher.quoteReplacement(recipe("xml", "MavenStep").replace("<configuration>",
								"<configuration><encoding>ISO-8859-1</encoding>"))));
		Command.run(project, "mvn", "-B", "-Dmaven.repo.local=" + STAGED, "spotless:apply").expect(0);
		SampleProject.assertFormatted(project);
		Files.writeString(project.resolve(".settings/dev.stet.prefs"), "columns.mode=mend");
		Command.run(project, "mvn", "-B", "-Dmaven.repo.local=" + STAGED, "spotless:check").expect(1,
				"columns.mode: 'mend'");
	}
}
