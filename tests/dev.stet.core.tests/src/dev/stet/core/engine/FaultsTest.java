package dev.stet.core.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.text.edits.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.StetFormatter;
import dev.stet.core.engine.find.Finder;
import dev.stet.core.engine.shortcuts.ShortCuts;
import dev.stet.core.engine.stock.Stock;
import dev.stet.core.facade.Stet;
import dev.stet.core.rules.Rules;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.salvage.Salvage;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.source.Source;
import dev.stet.core.testing.RandomCase;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Outcome;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.workspace.Host;

/** When anything goes wrong, nothing changes and the user hears of it once. */
class FaultsTest {
	private static final String PLAIN = "class A {\n\tint   a = - -1;\n\tString s = \"\"\"\n\t\tx\n\t\t\"\"\";\n}\n";
	private static final String LAID_OUT = PLAIN.replace("\n}", "\n\n\tint b() { return 1; }\n}");

	/** Newer JDTs throw on the second text, which is what they make of the first. */
	@ParameterizedTest
	@ValueSource(strings = { "///{\n/// *  \n/// *  <p> * ", "/// { *\n/// *\n///   <p>\n///    *" })
	void anEmptyItemInMarkdownDoesNotStopFormatting(String comment) {
		String text = "class A {\n" + comment + "\nint   a;\n}\n";
		String result = new Setup(Map.of("rule.doc-comments", "false")).format(Request.ofFile("A.java", text));
		assertTrue(result.endsWith("\n\tint a;\n}\n"), result);
		assertEquals(text.replaceAll("[\\s/]", ""), result.replaceAll("[\\s/]", ""));
	}

	@Test
	void aBannerOfSlashesDoesNotStopFormatting() {
		String text = "class A {\n\t////// FIGS //////\n\n\tint   a;\n}\n";
		String result = new Setup(Map.of("rule.doc-comments", "false")).format(Request.ofFile("A.java", text));
		assertTrue(result.contains("FIGS") && result.endsWith("\n\tint a;\n}\n"), result);
	}

	@Test
	void aRuleThatThrows() {
		Rule broken = new Rule() {
			@Override
			public RuleId id() {
				return RuleId.ARRAYS;
			}

			@Override
			public void markNeeded(Source source, Settings settings, BitSet tokens) {
				tokens.set(0);
			}

			@Override
			public List<Region> find(Page page) {
				throw new IllegalStateException("broken rule");
			}
		};
		assertRefused(LAID_OUT, new Rules(List.of(broken)), Stock::jdt, "broken rule");
	}

	@Test
	void aStockFormatterThatThrows() {
		assertRefused(LAID_OUT, Rules.ALL, (profile, request) -> {
			throw new StackOverflowError("too deep");
		}, "too deep");
		assertRefused("class A {\n}\n", Rules.ALL,
				(profile, request) -> Stock.jdt(profile.with("parentheses_positions_in_method_invocation", "nonsense"),
						request.forAllOf("class A { int a = f(); }")),
				"Eclipse's formatter failed");
	}

	@Test
	void aStockFormatterThatThrowsOnOneMemberCostsOnlyThat() {
		Stock choosy = (profile, request) -> {
			if (request.text().contains("poison")) {
				throw Refusal.ofStock(0, "Eclipse's formatter failed", null);
			}
			return Stock.jdt(profile, request);
		};
		String text = "class A {\n\tlong   a;\n\n\t// poison\n\tint   b;\n\n\tlong   c;\n}\n";
		Outcome outcome = Salvage.formatWhatItCan(new Engine(
				new Finder(new Profile(Setup.DEFAULT.options()), List.of(Settings.DEFAULTS), Rules.ALL, null), choosy,
				ShortCuts.ALL), Request.ofFile("A.java", text), false);
		assertEquals(text.replace("long   ", "long "), Edit.apply(text, outcome.edits()));
		assertEquals(List.of(4), outcome.skipped().stream().map(Refusal::line).toList());
	}

	@ParameterizedTest
	@CsvSource(value = { "'- -', --, 2", "'int   a', inta, 2", "'int  ', // int, 2", "'\tx', '\t x', 3",
			"'\tx', '\tx\\', 3" })
	void editsThatWouldChangeTheCode(String from, String to, int line) {
		Stock damaging = (profile, request) -> !request.text().contains(from) ? List.of()
				: List.of(new Edit(request.text().indexOf(from), request.text().indexOf(from) + from.length(), to));
		for (String text : List.of(PLAIN, LAID_OUT)) {
			assertRefused(text, Rules.ALL, damaging, "Line " + line + ": Formatting would have changed the code");
		}
	}

	@ParameterizedTest
	@CsvSource(value = { "ripe figs, figs", "ripe figs, ripefigs", "ripe figs, figs ripe", "2 * 3, 2 3", "a/b, a b",
			"// Counted., ''", "&lt;, <" })
	void editsThatWouldChangeTheWordsOfAComment(String from, String to) {
		Stock damaging = (profile, request) -> !request.text().contains(from) ? List.of()
				: List.of(new Edit(request.text().indexOf(from), request.text().indexOf(from) + from.length(), to));
		for (String text : List.of(PLAIN, LAID_OUT)) {
			assertRefused(text.replaceFirst("\n", "\n\t/** Has 2 * 3 ripe figs &lt; a/b. */ // Counted.\n"), Rules.ALL,
					damaging, "Line 2: Formatting would have changed the words of a comment");
		}
	}

	@Test
	void aResultThatNeverSettles() {
		Stock restless = (profile, request) -> List
				.of(new Edit(request.text().indexOf("long"), request.text().indexOf("long"), " "));
		Engine engine = new Engine(new Setup(Map.of(SettingsFormat.ROW_SPACING, "format")).engine().finder(), restless,
				ShortCuts.ALL);
		Request request = Request.ofFile("A.java", "class A {\n\tint b() { return 1; }\n\n\tlong a;\n}\n");
		Refusal refusal = assertThrows(Refusal.class, () -> engine.format(request));
		assertEquals(4, refusal.line());
		assertTrue(refusal.getMessage().contains("does not settle"), refusal::getMessage);
	}

	@Test
	void threadsCanShareAFormatter() {
		StetFormatter shared = new StetFormatter();
		shared.setOptions(Setup.DEFAULT.options());
		List<String> texts = IntStream.range(0, 60).mapToObj(seed -> RandomCase.of(seed).whole().text()).toList();
		List<String> expected = texts.stream().map(Setup.DEFAULT::format).toList();
		assertEquals(expected, texts.parallelStream().map(text -> {
			Request request = Request.ofFile("Sample.java", text);
			return Setup.apply(text, shared.format(request.kind(), text, 0, text.length(), 0, request.lineSeparator()));
		}).toList());
	}

	private static void assertRefused(String text, Rules rules, Stock stock, String cause) {
		List<String> told = new ArrayList<>();
		Host host = new Host() {
			@Override
			protected Optional<Stet> engine(Profile profile, Request request) {
				// Or the text block would be kept, and no edit could reach it.
				return Optional.of(new Stet(new Engine(new Finder(profile,
						List.of(SettingsFormat.read(Map.of(RuleId.STRINGS.key(), "false"))), rules, null), stock,
						ShortCuts.ALL)));
			}

			@Override
			protected void reportFailure(String message, Request request, Throwable failure) {
				told.add(message);
			}

			@Override
			protected void reportSyntaxError(String message, Request request) {
				throw new AssertionError(message);
			}
		};
		TextEdit edit = host.format(new Profile(Setup.DEFAULT.options()), Request.ofFile("A.java", text));
		assertEquals(1, told.size(), told::toString);
		assertTrue(
				told.get(0).startsWith(edit == null ? "Stet did not change the text. " : "Stet skipped a member. "),
				told::toString);
		assertTrue(told.get(0).contains(cause), told::toString);
		assertTrue(edit == null || !edit.hasChildren());
	}
}
