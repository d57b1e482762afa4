package dev.stet.core.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.junit.jupiter.api.Test;

import dev.stet.core.salvage.Salvage;
import dev.stet.core.settings.RuleId;
import dev.stet.core.testing.RandomCase;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Outcome;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** The promises, over generated sources, profiles, settings, selections and line ends. */
class PropertiesTest {
	private static final int ROWS_OF_A_COLUMN = 6;
	private static final Pattern REMARK = Pattern.compile("remark\\d+x");
	private static final Pattern MARKED = Pattern.compile("@formatter:off.*?@formatter:on|// NOFORMAT.*?;",
			Pattern.DOTALL);
	private static final List<String> MISTAKES = List.of("go()", "go().", "int x = 1 +", "int x = ;", "say(\"open);",
			"go(1,", "go(;");
	private static final List<String> COMMENT_PIECES = List.of("@formatter:off", "@formatter:on", "NOFORMAT", "<pre>",
			"</pre>", "<p>", "</p>", "<ul>", "</ul>", "{@code", "{@snippet", "}", "```", "- a", "1. b", "|", "----",
			"@param", "word", "f();", "{", "NOSONAR", "<div>", "</div>", " ////", "if x:", " ", "  ", "\t", "*",
			"&#47;", "\\u00e9", "\u6f22", "\n", "\n", "\n * ", "\n * ", "\n *\n * ");

	@Test
	void codeCommentsAndMarkedRegionsSurvive() {
		RandomCase.forAll(sample -> {
			for (Request request : List.of(sample.whole(), sample.partial())) {
				String result = Setup.apply(request.text(), Edit.toTextEdit(edits(sample.setup(), request)));
				assertEquals(codeTokens(sample.text()), codeTokens(result));
				assertEquals(matches(REMARK, sample.text()), matches(REMARK, result));
				assertEquals(matches(MARKED, sample.text()), matches(MARKED, result));
			}
		});
	}

	@Test
	void aSecondRunChangesNothingWhereTheStockFormattersDoesNot() {
		RandomCase.forAll(sample -> {
			String stock = sample.setup().stock(sample.whole());
			if (stock.equals(sample.setup().stock(sample.whole().forAllOf(stock)))) {
				String once = sample.setup().format(sample.whole());
				assertEquals(once, sample.setup().format(sample.whole().forAllOf(once)));
			}
		});
	}

	@Test
	void whatTheStockFormatterWroteStays() {
		RandomCase.forAll(sample -> {
			Request stock = sample.whole().forAllOf(sample.setup().stock(sample.whole()));
			if (stock.text().equals(sample.setup().stock(stock))) {
				assertEquals(stock.text(), sample.setup().format(stock));
			}
		});
	}

	@Test
	void withEveryRuleOffTheResultIsTheStockOne() {
		RandomCase.forAll(sample -> {
			Map<String, String> changes = new HashMap<>(sample.setup().changes());
			for (RuleId rule : RuleId.values()) {
				changes.put(rule.key(), "false");
			}
			for (Request request : List.of(sample.whole(), sample.partial())) {
				if (stockDamages(sample.setup(), request)) {
					assertKeepsTheCodeOrRefuses(new Setup(changes), request);
				} else {
					assertEquals(sample.setup().stock(request), new Setup(changes).format(request));
				}
			}
		});
	}

	private static void assertKeepsTheCodeOrRefuses(Setup setup, Request request) {
		try {
			assertEquals(codeTokens(request.text()), codeTokens(setup.format(request)));
		} catch (Refusal refusal) {
			assertFalse(refusal.isSyntaxError(), refusal::toString);
		}
	}

	@Test
	void aBrokenMemberStaysAsWrittenAndTheOthersAreFormatted() {
		RandomCase.forAll(sample -> {
			String end = sample.whole().lineSeparator();
			String member = "\tvoid   broken( ) {" + end + "\t  %s" + end + "\t}";
			String broken = member.formatted(MISTAKES.get(sample.random().nextInt(MISTAKES.size())));
			int closer = sample.text().lastIndexOf('}');
			String frame = sample.text().substring(0, closer) + end + "%s" + end + end + "\tlong   last=1 ;" + end
					+ "}";
			String text = frame.replace("%s", broken);
			Outcome outcome = Salvage.formatWhatItCan(sample.setup().engine(), Request.ofFile("Sample.java", text),
					true);
			String result = Setup.apply(text, Edit.toTextEdit(outcome.edits()));
			assertEquals(List.of(true), outcome.skipped().stream().map(Refusal::isSyntaxError).toList());
			assertTrue(result.contains(broken) && result.replaceAll("\\s+", " ").contains("long last = 1;"), result);
			assertEquals(matches(MARKED, text), matches(MARKED, result));
			assertEquals(codeTokens(text.replace(broken, "")), codeTokens(result.replace(broken, "")));
		});
	}

	@Test
	void aSelectionChangesNothingFarFromIt() {
		RandomCase.forAll(sample -> {
			Request request = sample.partial();
			for (Edit edit : edits(sample.setup(), request)) {
				// The stock formatter widens a selection to the comments and gaps that it cuts.
				MatchResult before = RandomCase.TOKEN.matcher(sample.text()).results()
						.filter(token -> token.start() < edit.start()).reduce((one, next) -> next).orElse(null);
				int end = RandomCase.TOKEN.matcher(sample.text()).results().mapToInt(MatchResult::end)
						.filter(offset -> offset > edit.end()).findFirst().orElse(sample.text().length());
				int start = before == null ? 0 : Lines.startOfLine(sample.text(), before.start());
				int[] reach = withWhatBelongsToIt(sample, start, Lines.endOfLine(sample.text(), end));
				assertTrue(request.selection().overlaps(reach[0] - 1, reach[1] + 1), edit::toString);
			}
		});
	}

	/** Widens two offsets to the statements and blocks that they meet, and from a padded row to its neighbours. */
	private static int[] withWhatBelongsToIt(RandomCase sample, int start, int end) {
		String text = sample.text();
		int[] reach = { start, end };
		for (int i = 0; i < ROWS_OF_A_COLUMN && text.substring(start, end).matches("(?s).*\\S(  |\t| \t).*"); i++) {
			reach[0] = Lines.startOfLine(text, Math.max(0, reach[0] - sample.whole().lineSeparator().length()));
			reach[1] = Lines.endOfLine(text, Lines.startOfNextLine(text, reach[1]));
		}
		List<int[]> units = sample.setup().engine().withFindings(sample.whole(), findings -> Stream
				.concat(findings.regions().stream().map(region -> new int[] { region.start(), region.end() }),
						findings.syntax().clauses().stream().map(clause -> new int[] {
								findings.source().start(clause.first()), findings.source().end(clause.last()) }))
				.toList()).orElseThrow();
		for (int round = 0; round < 2; round++) {
			for (int[] unit : units.stream().filter(one -> one[0] <= reach[1] && one[1] >= reach[0]).toList()) {
				reach[0] = Math.min(reach[0], unit[0]);
				reach[1] = Math.max(reach[1], unit[1]);
			}
		}
		return reach;
	}

	@Test
	void aSelectionChangesNothingInAFormattedSource() {
		RandomCase.forAll(sample -> {
			RandomCase clean = sample.formatted();
			if (clean.text().equals(clean.formatted().text())) {
				for (Request request : List.of(clean.partial(), clean.someLines(), clean.someLines())) {
					assertEquals(List.of(), edits(clean.setup(), request));
				}
			}
		});
	}

	@Test
	void aSelectionLeavesTheLinesThatFormattingEverythingLeaves() {
		RandomCase.forAll(sample -> {
			Map<Integer, String> left = codeLines(sample.text());
			left.entrySet().retainAll(codeLines(sample.formatted().text()).entrySet());
			for (Request request : List.of(sample.partial(), sample.someLines())) {
				Map<Integer, String> lost = new HashMap<>(left);
				lost.entrySet()
						.removeAll(codeLines(Edit.apply(sample.text(), edits(sample.setup(), request))).entrySet());
				assertEquals(Map.of(), lost);
			}
		});
	}

	@Test
	void aSlipOnASelectedLineIsMendedWhateverStandsAboveIt() {
		RandomCase.forAll(sample -> {
			String end = sample.whole().lineSeparator();
			String text = sample.text().stripTrailing().replaceFirst("}\\z", end + "long last;" + end + "}" + end);
			String clean = sample.setup().format(text);
			int line = Lines.startOfLine(clean, clean.lastIndexOf("long"));
			String slipped = clean.substring(0, line) + " " + clean.substring(line).replace(";", " ;");
			Request request = sample.whole().forAllOf(slipped);
			if (clean.equals(sample.setup().format(request))) {
				assertEquals(clean, sample.setup()
						.format(request.with(Selection.of(slipped, line, Lines.endOfLine(slipped, line)))));
			}
		});
	}

	@Test
	void aSelectionThatCutsAnIndentationLeavesNoBlanksOnTheLineAbove() {
		String text = "class A {\n    int a;\n}\n";
		int line = text.indexOf('\n') + 1;
		IRegion[] cuts = { new Region(2, line - 1), new Region(line + 3, 2) };
		String result = new Setup(Map.of()).format(Request.ofFile("A.java", text).with(new Selection(text, cuts)));
		assertEquals("class A {", result.lines().findFirst().orElseThrow());
	}

	/** The lines that begin with code, by the number of that token. */
	private static Map<Integer, String> codeLines(String text) {
		Map<Integer, String> lines = new HashMap<>();
		int number = 0;
		for (MatchResult token : RandomCase.TOKEN.matcher(text).results()
				.filter(one -> !one.group().matches("(?s)/[/*].*")).toList()) {
			int start = Lines.startOfLine(text, token.start());
			if (Lines.skipBlanks(text, start) == token.start()) {
				lines.put(number, text.substring(start, Lines.endOfLine(text, start)));
			}
			number++;
		}
		return lines;
	}

	@Test
	void anyTextInACommentIsSafe() {
		RandomCase.forAll(sample -> {
			String words = noise(sample.random()).replace("*/", "* /");
			String comment = switch (sample.random().nextInt(4)) {
			case 0 -> "/**" + words + " */";
			case 1 -> "/*" + words + " */";
			case 2 -> "///" + words.replace("\n", "\n///");
			default -> "//" + words.replace("\n", "\n//");
			};
			Request request = Request.ofFile("A.java", "class A {\n  " + comment + "\n  int   a;\n}\n");
			try {
				String result = sample.setup().format(request);
				assertEquals(codeTokens(request.text()), codeTokens(result));
				if (!letters(request.text()).equals(letters(result))) {
					// The stock formatter escapes an at sign that it moves to the start of a line in a code block.
					assertEquals(letters(sample.setup().stock(request)), letters(result));
				}
			} catch (Refusal refusal) {
				// Malformed tags can derail the stock formatter on the stand-in even where they do not on the source.
				assertTrue(
						words.contains("{@") || words.contains("@param")
								|| stockDamages(sample.setup(),
										request.forAllOf(request.text().replace("@formatter", "formatter"))),
						refusal::toString);
			}
		});
	}

	/** A refusal counts as no edits only where the stock formatter fails on the same request. */
	private static List<Edit> edits(Setup setup, Request request) {
		try {
			return setup.engine().format(request);
		} catch (Refusal refusal) {
			assertThrows(RuntimeException.class, () -> setup.stock(request), refusal::toString);
			return List.of();
		}
	}

	/** The stock formatter does, on a text block that a selection cuts and on some malformed doc comments. */
	private static boolean stockDamages(Setup setup, Request request) {
		try {
			return !codeTokens(request.text()).equals(codeTokens(setup.stock(request)));
		} catch (RuntimeException | AssertionError e) {
			return true;
		}
	}

	private static String noise(Random random) {
		StringBuilder text = new StringBuilder();
		for (int i = random.nextInt(30); i > 0; i--) {
			text.append(COMMENT_PIECES.get(random.nextInt(COMMENT_PIECES.size())))
					.append(random.nextBoolean() ? " " : "");
		}
		return text.toString();
	}

	private static String letters(String text) {
		return text.replaceAll("[\\s*/]", "");
	}

	private static List<String> matches(Pattern pattern, String text) {
		return pattern.matcher(text).results().map(MatchResult::group).toList();
	}

	private static List<String> codeTokens(String text) {
		return matches(RandomCase.TOKEN, text).stream()
				.filter(token -> !token.startsWith("//") && !token.startsWith("/*"))
				.map(token -> token.startsWith("\"\"\"") ? token.replaceFirst(".*\\R", "").stripIndent() : token)
				.toList();
	}
}
