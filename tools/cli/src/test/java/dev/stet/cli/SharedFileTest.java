package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.stet.testing.SharedClone;

/** {@code stet.properties} on the command line. */
class SharedFileTest extends CliFixture {
	private static final String SPACED = "class A {\n    int a;\n}\n";
	private static final String SPACES = exported("tabulation.char", "space");
	private static final String TABS = "org.eclipse.jdt.core.formatter.tabulation.char=tab\n";

	@Test
	void aCloneWithoutSettingsComesOutAsInEclipse() throws IOException {
		SharedClone.copyTo(folder);
		stet("format", folder).expect(0, "4 files: 4 changed");
		SharedClone.assertFormatted(folder);
	}

	@Test
	void itOutranksLocalSettingsKeyByKeyAndYieldsToFlags() throws IOException {
		write("team.xml", SPACES);
		write("stet.properties", "profile=team.xml\nrule.one-liners=false\nsource=11\n");
		write("core/.settings/org.eclipse.jdt.core.prefs", TABS + "org.eclipse.jdt.core.compiler.source=21\n");
		write("core/.settings/dev.stet.prefs", "rule.one-liners=true\nrule.arrays=false\n");
		Path file = write("core/A.java", "class A {\n\tint a() { return 1; }\n}\n");
		stet("settings", file).expect(0, "team.xml, named in", "11 (", "rule.one-liners=false", "rule.arrays=false");
		stet("check", "--profile", write("tabs.prefs", TABS), "--set", "rule.one-liners=true", file).expect(0);
		stet("settings", "--source", "17", file).expect(0, "17 (chosen");
		stet("format", file).expect(0);
		assertEquals("class A {\n    int a() {\n        return 1;\n    }\n}\n", Files.readString(file));
	}

	@Test
	void theNearestCountsAndWhatItLacksIsFoundInTheSettings() throws IOException {
		write("stet.properties", "profile=gone.xml\n");
		write("core/stet.properties", "# Nothing.\n");
		write(".settings/org.eclipse.jdt.core.prefs", TABS.replace("=tab", "=space"));
		stet("check", write("core/src/A.java", SPACED)).expect(0);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			UTF-8      | true  | profile = text\\équipe style.xml
			UTF-8      | false | profile:text/équipe style.xml
			UTF-8      | false | profile=.\\\\text\\\\\\u00e9quipe style.xml
			ISO-8859-1 | false | profile=text\\équipe style.xml
			UTF-16LE   | true  | profile=text\\équipe style.xml
			""")
	void itIsReadAsPeopleTypeAndSaveIt(Charset charset, boolean marked, String line) throws IOException {
		// A JVM in an ASCII locale cannot name a file with an accent, so the profile's name has it then.
		boolean accents = Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode('é');
		write(accents ? "text/équipe style.xml" : "text/equipe style.xml", SPACES.replace("Team", "Équipe"));
		String text = (marked ? "\uFEFF" : "") + "  "
				+ (accents ? line : line.replace("é", "e").replace("00e9", "0065"))
				+ " \r\n\r\n! A comment \\\r\nprofile-name = Équipe\r\nmarkers.off=stop\\:now";
		Files.writeString(folder.resolve("stet.properties"), text, charset);
		Path file = write("A.java", SPACED);
		stet("check", file).expect(0);
		stet("settings", file).expect(0, "markers.off=stop:now");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			profile=gone.xml   | profile: | gone.xml
			profile=           | profile: | empty
			profil=team.xml    | profil:  | profile, profile-name
			profile-name=Team  | profile-name: | needs
			source=new         | source:  | 'new'
			exclude=[          | exclude: | glob
			columns.mode=fix   | columns.mode: | 'fix'
			=1                 | =1:      | no such key
			""")
	void aFaultNamesTheFileAndTheKeyAndNothingIsFormatted(String line, String key, String cause) throws IOException {
		write("stet.properties", line);
		Path file = write("A.java", SLOPPY);
		stet("format", folder).expect(2, "stet.properties: " + key, cause);
		assertEquals(SLOPPY, Files.readString(file));
	}

	@Test
	void anExcludedFileIsPassedOverHoweverItIsGiven() throws IOException {
		write("gen/repository/stet.properties",
				"exclude = *{Parser,Lexer}.java, /top, \\\n  gen, old\\code\\\nsource=17");
		for (String name : List.of("a/BParser.java", "BLexer.java", "top/A.java", "a/gen/A.java",
				"a/old/code/A.java")) {
			Path file = write("gen/repository/" + name, SLOPPY);
			stet("format", file).expect(0, "0 files");
			stet("format", "--lines", "1:4", file).expect(0);
			stet("settings", file).expect(0, "excluded");
			assertEquals(SLOPPY, Files.readString(file));
			input = SLOPPY;
			assertEquals(SLOPPY, stet("format", "--stdin-path", file, "-").expect(0).output());
		}
		write("gen/repository/a/top/A.java", SLOPPY);
		stet("check", folder).expect(1, "1 file: 1 would change");
	}

	@Test
	void stetsSettingsInExportedPreferencesCount() throws IOException {
		write("team.epf", "file_export_version=3.0\n/instance/org.eclipse.jdt.core/" + TABS
				+ "/instance/dev.stet/rule.one-liners=false\n");
		write("stet.properties", "profile = team.epf");
		stet("diff", write("A.java", TIDY)).expect(0, "+\t\treturn 1;");
	}
}
