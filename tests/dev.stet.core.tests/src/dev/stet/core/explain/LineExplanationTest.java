package dev.stet.core.explain;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

import dev.stet.core.testing.Fixtures;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.LineExplanation;
import dev.stet.core.text.Request;

/** The answer to "why is this line kept, or not?". In the cases, a bar stands for a line break. */
class LineExplanationTest {
	private static String explain(Setup setup, String code) {
		String text = "class A {\n\tvoid f() {\n\t\t" + code.replace("|", "\n\t\t") + "\n\t}\n}\n";
		LineExplanation found = Explanation.ofLine(setup.engine(), Request.ofFile("A.java", text), 3).orElseThrow();
		return found.first() + "-" + found.last() + " " + found.headline() + " " + found.details();
	}

	@ParameterizedTest
	@CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
			tally(a, 2, 3,|        4); # 3-4 statement, not kept: formatting joins lines # a single line break
			tally(a,|        b,|        c); # 3-5 statement, kept by the rule lists # for: three or more rows
			int|        a = 1; # 3-4 statement, not kept: formatting joins lines # not between the items
			int a  = 1;|int bb = 2; # 3-4 block, kept by the rule columns # a similar row
			int a   = 1;|int bb = 2; # 3-3 statement, not kept: formatting removes # too few rows
			if (a) { b(); c(); d(); } # not kept: formatting splits a line # one-liners.max-statements
			if (a) { if (b) c(); } # not kept: formatting splits a line # a branch or a loop
			a(); b(); # not kept: formatting splits a line # directly above or below
			a(1); # not kept: formatting does not change it # []
			a( 1 ); # not kept: formatting changes spaces # do not align anything
			/*| * Packs a box| * and posts it.| */ # 3-3 comment, not kept: formatting does not # []
			// - pack|// - post # 3-4 comment, kept by the rule doc-comments # plain-text list
			// NOFORMAT|a( 1 ); # 3-4 marked region, kept by the rule next-marker # follows a marker
			""")
	void itNamesThePlaceTheOutcomeAndTheEvidence(String code, String headline, String detail) {
		String answer = explain(Setup.DEFAULT, code);
		assertTrue(answer.contains(headline) && answer.contains(detail), answer);
	}

	@Test
	void itNamesARuleThatIsOff() {
		String answer = explain(new Setup(Map.of("rule.lists", "false")), "tally(a,|\tb,|\tc);");
		assertTrue(answer.contains("not kept") && answer.contains("switch the rule lists on"), answer);
	}

	/** Every line gets an answer with a reason, and one that is called unchanged is unchanged. */
	@ParameterizedTest
	@MethodSource("someFixtures")
	void whatItSaysIsWhatFormattingDoes(String name) throws IOException {
		Request request = Request.ofFile(Path.of(name).getFileName() + ".java",
				Files.readString(Fixtures.FOLDER.resolve(name + ".java")));
		List<String> lines = request.text().lines().toList();
		List<String> formatted = Setup.DEFAULT.format(request).lines().toList();
		for (int line = 1; line <= lines.size(); line++) {
			LineExplanation found = Explanation.ofLine(Setup.DEFAULT.engine(), request, line).orElseThrow();
			String text = lines.get(line - 1);
			assertTrue(found.first() <= line && line <= found.last(), found::toString);
			if (found.headline().endsWith("does not change it")) {
				assertTrue(formatted.stream().anyMatch(after -> after.startsWith(text.stripTrailing())),
						line + ": " + text);
			} else {
				assertFalse(found.details().isEmpty(), found::toString);
			}
		}
	}

	static List<String> someFixtures() throws IOException {
		List<String> all = new ArrayList<>(Fixtures.names());
		Collections.shuffle(all, new Random(1));
		return all.subList(0, 40);
	}
}
