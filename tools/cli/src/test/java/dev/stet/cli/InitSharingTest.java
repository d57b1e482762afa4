package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import dev.stet.testing.Repository;

/** What {@code init} leaves to commit. */
class InitSharingTest extends CliFixture {
	private static final String TWO_SPACES = "class A {\n  void f() {\n    if (a) {\n      g();\n    }\n  }\n}\n";
	private static final String SPACES = exported("tabulation.char", "space");

	@TempDir
	Path elsewhere;

	@BeforeEach
	void ignoreSettings() throws Exception {
		write(".gitignore", ".settings/\n");
		write("A.java", TWO_SPACES);
		Repository.commitAll(folder);
	}

	/** The files that it tells to commit must be those that git shows. */
	private void initAndClone(Object... options) throws Exception {
		String output = stet(Stream.concat(Stream.of("init", folder), Stream.of(options)).toArray()).expect(0).output();
		assertEquals(
				Repository.git(folder, "status", "--porcelain", "-uall").output().lines().map(line -> line.substring(3))
						.sorted().toList(),
				output.split("Commit these.*\n")[1].lines()
						.map(line -> folder.relativize(Path.of(line.strip())).toString()).sorted().toList());
		Repository.commitAll(folder);
		Repository.git(elsewhere, "clone", folder, "clone");
		assertEquals(stet("diff", folder).output(), stet("diff", elsewhere.resolve("clone")).output());
	}

	@Test
	void aProfileThatWasWorkedOutSurvivesAClone() throws Exception {
		write(".settings/dev.stet.prefs", "rule.arrays=false\nrule.chains=true\n");
		initAndClone("--source", "11");
		stet("check", elsewhere).expect(0);
		assertEquals(List.of("profile=stet-profile.xml", "source=11", "skip-ignored=true", "rule.arrays=false"),
				read("stet.properties").lines().skip(1).toList());
		assertTrue(read(".settings/org.eclipse.jdt.core.prefs").contains("tabulation.size=2"));
		stet("init", folder).expect(0, "nothing was written");
		stet("init", elsewhere.resolve("clone")).expect(0, "is not changed", "git ignores them");
		assertEquals("", Repository.git(elsewhere.resolve("clone"), "status", "--porcelain").output());
	}

	@Test
	void theTeamsExportIsNamedAndNotCopied() throws Exception {
		write("config/team.xml", SPACES);
		initAndClone();
		assertTrue(read("stet.properties").contains("profile=config/team.xml\n"));
		assertFalse(Files.exists(folder.resolve("stet-profile.xml")));
	}

	@Test
	void aProfileFromOutsideTheRepositoryIsExported() throws Exception {
		initAndClone("--profile",
				Files.writeString(elsewhere.resolve("a & b.xml"), exported("disabling_tag", "&lt;off>")));
		assertTrue(read("stet-profile.xml").contains("name=\"a &amp; b\""));
	}

	@Test
	void aProfileThatFitsBadlyCanBeReplacedAndTheOtherLinesStay() throws Exception {
		write("team.xml", SPACES);
		write("stet.properties", "\uFEFF# Ours.\r\nprofile = team.xml\r\nexclude = gen\\old");
		stet("init", folder).expect(0, "does not fit the code well", "--infer");
		assertFalse(stet("init", "--infer", folder).expect(0, "2 spaces").output().contains("badly"));
		assertEquals("\uFEFF# Ours.\r\nexclude = gen\\old\r\nprofile=stet-profile.xml\r\n", read("stet.properties"));
		stet("check", folder).expect(0);
	}

	@Test
	void whereSettingsAreCommittedItIsWrittenOnlyOnRequest() throws Exception {
		write(".gitignore", "");
		stet("init", folder).expect(0);
		assertFalse(Files.exists(folder.resolve("stet.properties")));
		stet("init", "--shared", "--dry-run", folder).expect(0, "stet.properties");
		assertFalse(Files.exists(folder.resolve("stet.properties")));
		stet("init", "--shared", folder).expect(0, "stet.properties", "stet-profile.xml");
		stet("settings", folder.resolve("A.java")).expect(0, "indentation 2", "stet-profile.xml");
	}

	@Test
	void aModuleTakesTheProfileFromAboveAndGetsNoFileOfItsOwn() throws Exception {
		stet("init", folder).expect(0);
		stet("init", write("module/B.java", TWO_SPACES).getParent()).expect(0, "stet-profile.xml");
		assertFalse(Files.exists(folder.resolve("module/stet.properties")));
		assertTrue(read("module/.settings/org.eclipse.jdt.core.prefs").contains("tabulation.size=2"));
	}

	@Test
	void whereGitRefusesTheRepositoryTheFileIsWrittenAndTheCauseIsNamed() throws IOException {
		write(".git/config", "[no end");
		stet("init", "--profile", write("team.xml", exported("tabulation.char", "space")), folder).expect(0,
				"git rev-parse failed", "whether git ignores .settings");
		assertTrue(read("stet.properties").contains("team.xml"));
	}
}
