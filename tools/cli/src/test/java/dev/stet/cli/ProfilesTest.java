package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;

/** Where the profile, the source level and the settings come from. */
class ProfilesTest extends CliFixture {
	private static final String SPACES = "org.eclipse.jdt.core.formatter.tabulation.char";

	ProfilesTest() {
		input = SLOPPY;
	}

	@Test
	void theNearestSettingsFolderWins() throws IOException {
		write(".settings/org.eclipse.jdt.core.prefs", SPACES + "=space");
		write("inner/.settings/dev.stet.prefs", "version=1");
		stet("format", "--stdin-path", folder.resolve("a/A.java"), "-").expect(0, "\n    int b");
		stet("format", "--stdin-path", folder.resolve("inner/A.java"), "-").expect(0, "\n\tint b");
	}

	@Test
	void theSourceLevelDecidesWhatParses() throws IOException {
		write(".settings/org.eclipse.jdt.core.prefs", "org.eclipse.jdt.core.compiler.source=1.8");
		input = "class record {\n\tint   _;\n}\n";
		stet("format", "--stdin-path", folder.resolve("A.java"), "-").expect(0, "int _;");
	}

	@Test
	void compactSourceFilesAndPatternsAreRead() {
		input = "int    low  = 1;\nString high = \"\";\n\nvoid main( ) {\n\tif (o instanceof P(int x, _)) return;\n}\n";
		stet("format", "-").expect(0, input.replace("( )", "()"));
	}

	@Test
	void aBrokenSettingsFileIsNamedOnce() throws IOException {
		write(".settings/dev.stet.prefs", "columns.min-rows=many");
		write("A.java", SLOPPY);
		write("B.java", SLOPPY);
		String output = stet("format", folder).expect(2, "dev.stet.prefs: columns.min-rows: 'many'", "2 failed")
				.output();
		assertFalse(output.replaceFirst("many", "").contains("many"));
	}

	@Test
	void exportedProfilesAreChosenByName() throws IOException {
		String profile = "<profile kind='CodeFormatterProfile' name='%s'><setting id='" + SPACES
				+ "' value='%s'/></profile>";
		Path one = write("one.xml", "<profiles>" + profile.formatted("Ours", "space") + "</profiles>");
		Path two = write("two.xml",
				"<profiles>" + profile.formatted("Ours", "space") + profile.formatted("Theirs", "tab") + "</profiles>");
		stet("format", "--profile", one, "-").expect(0, "\n    int b");
		stet("format", "--profile", two, "-").expect(2, "'Ours', 'Theirs'", "--profile-name");
		stet("format", "--profile", two, "--profile-name", "Theirs", "-").expect(0, "\n\tint b");
		stet("format", "--profile", two, "--profile-name", "Mine", "-").expect(2, "no profile 'Mine'");
	}

	@Test
	void entitiesAreRefused() throws IOException {
		Path secret = write("secret.txt", "hidden words");
		Path profile = write("p.xml",
				"<!DOCTYPE p [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><profiles>&e;</profiles>");
		assertFalse(
				stet("format", "--profile", profile, "-").expect(2, "p.xml:1: DOCTYPE").output().contains("hidden"));
	}

	@Test
	void exportedPreferencesBringBothProfileAndSettings() throws IOException {
		Path export = write("all.epf", "file_export_version=3.0\n/instance/org.eclipse.jdt.core/" + SPACES
				+ "=space\n/instance/dev.stet/rule.one-liners=false\n");
		stet("format", "--profile", export, "-").expect(0, "{\n        return 1;");
	}

	@Test
	void aFileThatIsNoProfileOrHasABadValueIsAnError() throws IOException {
		stet("format", "--profile", write("notes.prefs", "colour=red"), "-").expect(2, "holds no settings");
		stet("format", "--profile", write("p.prefs", SPACES + "=spaces"), "-").expect(2, SPACES, "'spaces'");
	}
}
