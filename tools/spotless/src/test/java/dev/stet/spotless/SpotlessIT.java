package dev.stet.spotless;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.testing.Command;
import dev.stet.testing.Repository;
import dev.stet.testing.SampleProject;
import dev.stet.testing.SharedClone;
import dev.stet.testing.SharedProfile;

/** The recipes of the manual, in real builds of the sample project. */
class SpotlessIT {
	private static final Path STAGED = Path.of("target/repository").toAbsolutePath();

	private static final String FETCHED = "maven { url = uri('" + Gradle.REPOSITORY.toUri() + "') }";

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
		writeBuild(project, recipe("groovy", "plugins {"), more);
	}

	private static void writeBuild(Path folder, String script, String more) throws IOException {
		Files.writeString(folder.resolve("settings.gradle"),
				"pluginManagement { repositories { " + FETCHED + " } }\nrootProject.name = 'shop'\ninclude 'depot'\n");
		Files.writeString(folder.resolve("build.gradle"), offline(script) + "repositories { " + FETCHED
				+ " }\nspotless { encoding 'ISO-8859-1'; java { target '**/src/**/*.java' } }\n" + more);
	}

	private static String offline(String script) {
		return script
				.replaceFirst("uri\\('.*?'\\)", "uri('" + STAGED.toUri() + "'); content { includeGroup 'dev.stet' }")
				.replace("mavenCentral()", FETCHED);
	}

	@Test
	void aTaskGuardsTheLayoutsOfABranch(@TempDir Path branch) throws Exception {
		writeBuild(branch, "", "");
		Files.writeString(branch.resolve("build.gradle"), offline(recipe("groovy", "stetCheck")));
		Files.writeString(branch.resolve("gradle.properties"), "base=HEAD\n");
		Files.writeString(branch.resolve("A.java"), "class A {\n\tint[] t = {\n\t\t1, 2,\n\t\t3, 4,\n\t};\n}\n");
		Repository.commitAll(branch);
		Gradle.run(branch, false, "stetCheck").expect(0);
		Files.writeString(branch.resolve("A.java"), "class A {\n\tint[] t = { 1, 2, 3, 5, };\n}\n");
		Gradle.run(branch, false, "stetCheck").expect(1, "Stet-Accept: A.java");
	}

	@Test
	void theStepWorksFromAnAppliedScript() throws Exception {
		Files.writeString(project.resolve("format.gradle"), offline(recipe("groovy", "SpotlessPlugin")));
		writeBuild(project, "apply plugin: 'java'\napply from: 'format.gradle'\n", "");
		Gradle.run(project, false, "spotlessApply").expect(0);
		SampleProject.assertFormatted(project);
	}

	@Test
	void theBuildCacheHitsInASecondCheckoutUntilASettingDiffers(@TempDir Path second, @TempDir Path cache)
			throws Exception {
		SampleProject.copyTo(second);
		for (Path checkout : List.of(project, second)) {
			Files.writeString(checkout.resolve("team.prefs"), "org.eclipse.jdt.core.formatter.tabulation.char=tab\n");
			writeBuild(checkout,
					recipe("groovy", "plugins {").replace("create()", "create().withProfile(file('team.prefs'))"), "");
			Files.writeString(checkout.resolve("settings.gradle"),
					"buildCache { local { directory = new File(new URI('" + cache.toUri() + "')) } }\n",
					StandardOpenOption.APPEND);
		}
		Gradle.run(project, true, "--build-cache", "spotlessJava").expect(0);
		Gradle.run(second, true, "--build-cache", "spotlessJava").expect(0, ":spotlessJava FROM-CACHE");
		Files.writeString(second.resolve("team.prefs"), "org.eclipse.jdt.core.formatter.tabulation.char=space\n");
		Gradle.run(second, true, "--build-cache", "spotlessJava").expect(0, "1 executed");
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void aModuleFindsTheProfileThatItsParentNames(boolean inDependency) throws Exception {
		SharedProfile.setUp(project, inDependency, recipe("xml", "MavenStep").replace("MavenStep\"/>",
				"MavenStep\"><profile>config/team.prefs</profile></nativeCmd>"));
		Command.run(project, "mvn", "-B", "-Dmaven.repo.local=" + STAGED, "-f", "parent/module", "spotless:apply")
				.expect(0);
		SharedProfile.assertApplied(project);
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

	@Test
	void gradleFollowsTheSharedFileAndItsProfile() throws Exception {
		SharedClone.copyTo(project);
		writeBuild("");
		Gradle.run(project, true, "spotlessApply").expect(0);
		SharedClone.assertFormatted(project);
		Gradle.run(project, true, "spotlessCheck").expect(0);
		SharedClone.changeProfile(project);
		Gradle.run(project, true, "spotlessCheck").expect(1, "format violations");
		Files.writeString(project.resolve("stet.properties"), "profile=gone.xml");
		Gradle.run(project, true, "spotlessCheck").expect(1, "stet.properties: profile:");
	}
}
