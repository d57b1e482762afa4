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
	void eachThingComesFromTheNearestFolderThatHasIt() throws IOException {
		write(".settings/org.eclipse.jdt.core.prefs", SPACES + "=space");
		write(".settings/dev.stet.prefs", "rule.one-liners=false");
		write("module/.settings/org.eclipse.jdt.core.prefs", "org.eclipse.jdt.core.compiler.source=17");
		write("own/.settings/org.eclipse.jdt.core.prefs", SPACES + "=tab");
		write("own/.settings/dev.stet.prefs", "version=1");
		stet("format", "--stdin-path", folder.resolve("module/A.java"), "-").expect(0, "{\n        return 1;");
		stet("format", "--stdin-path", folder.resolve("own/A.java"), "-").expect(0, TIDY);
	}

	@Test
	void settingsNamesEachOrigin() throws IOException {
		write(".settings/org.eclipse.jdt.core.prefs", SPACES + "=space");
		write(".settings/org.eclipse.jdt.ui.prefs", "formatter_settings_version=13");
		write(".settings/dev.stet.prefs", "rule.one-liners=false");
		write("m/.settings/org.eclipse.jdt.core.prefs", "org.eclipse.jdt.core.compiler.source=17");
		write("m/.settings/org.eclipse.core.resources.prefs",
				"encoding/<project>=UTF-8\nencoding/src=Shift_JIS\nencoding//src/old=ISO-8859-1");
		stet("settings", "--set", "columns.mode=repair", write("m/src/A.java", SLOPPY)).expect(0,
				"space, indentation 4, width 120 (" + folder
						+ "/.settings/org.eclipse.jdt.core.prefs, migrated from version 13)",
				"17 (" + folder + "/m/.settings/org.eclipse.jdt.core.prefs)",
				"Shift_JIS (" + folder + "/m/.settings/org.eclipse.core.resources.prefs)",
				"(" + folder + "/.settings/dev.stet.prefs)", "rule.one-liners=false\n", "columns.mode=repair (chosen");
		stet("settings", write("m/src/old/A.java", SLOPPY)).expect(0, "ISO-8859-1");
	}

	@Test
	void anOldProfileIsMigratedAndANewerOneGetsAWarning() throws IOException {
		input = "class A {\n\tvoid a() {\n\t}\n\n\tint b = 1 + 2;\n}\n";
		String key = "org.eclipse.jdt.core.formatter.insert_new_line_in_empty_method_body";
		String xml = "<profiles version='%s'><profile name='P'><setting id='" + key
				+ "' value='do not insert'/></profile></profiles>";
		stet("format", "--profile", write("old.xml", xml.formatted(13)), "-").expect(0, "void a() {}");
		stet("format", "--profile", write("new.xml", xml.formatted(99)), "-").expect(0, "warning", "version 99", input);
		stet("format", "--profile", write("bad.xml", xml.formatted("x")), "-").expect(2, "bad.xml", "version 'x'");
		// In a project JDT drops that option unread, but still knows the one for operators.
		write(".settings/org.eclipse.jdt.core.prefs", key
				+ "=do not insert\norg.eclipse.jdt.core.formatter.insert_space_before_binary_operator=do not insert");
		write(".settings/org.eclipse.jdt.ui.prefs", "formatter_settings_version=13");
		stet("format", "--stdin-path", folder.resolve("A.java"), "-").expect(0, input.replace("1 +", "1+"));
	}

	@Test
	void theLevelDecidesOnMarkdownAndNoProfileBringsOne() throws IOException {
		input = "class A {\n\t/// One\n\t/// and two.\n\tint a;\n}\n";
		Path export = write("old.epf", "/instance/org.eclipse.jdt.core/org.eclipse.jdt.core.compiler.source=1.8");
		stet("format", "--profile", export, "-").expect(0, "/// One and two.");
		stet("format", "--source", "17", "-").expect(0, input);
		stet("format", "--source", "seventeen", "-").expect(2, "'seventeen' is not a source level");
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
		assertFalse(stet("format", "--profile", profile, "-").expect(2, "p.xml").output().contains("hidden"));
	}

	@Test
	void exportedPreferencesBringBothProfileAndSettings() throws IOException {
		Path export = write("all.epf", "file_export_version=3.0\n/instance/org.eclipse.jdt.core/" + SPACES
				+ "=space\n/instance/dev.stet/rule.one-liners=false\n");
		stet("format", "--profile", export, "--stdin-path", folder.resolve("A.java"), "-").expect(0,
				"{\n        return 1;");
	}

	@Test
	void aFileThatIsNoProfileOrHasABadValueIsAnError() throws IOException {
		stet("format", "--profile", write("notes.prefs", "colour=red"), "-").expect(2, "contains no settings");
		stet("format", "--profile", write("p.prefs", SPACES + "=spaces"), "-").expect(2, SPACES, "'spaces'");
	}

	@Test
	void aProfileMayMoveTheQuotesOfATextBlock() throws IOException {
		Path profile = write("team.prefs", "org.eclipse.jdt.core.formatter.put_text_block_quotes_on_new_line=true");
		input = "class A {\n\tString a = \"\"\"\n\t\t\tone\\\\\n\t\t\ttwo\"\"\";\n\tint b=1;\n}\n";
		stet("format", "--keep", "none", "--profile", profile, "-").expect(0, "two\\\n", "b = 1");
		stet("format", "--profile", profile, "-").expect(0, "two\"\"\"", "b = 1");
	}
}
