package dev.stet.core.restore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.testing.Fixtures;
import dev.stet.core.testing.RandomCase;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** Layouts follow their code. */
class RestoringTest {
	private static final Path FOLDER = Fixtures.FOLDER.resolve("restoring");
	private static final String CHAIN = "\tint n = order.stream()\n\t             .filter(ripe)\n"
			+ "\t             .count();\n";

	static List<String> cases() throws IOException {
		try (Stream<Path> files = Files.list(FOLDER)) {
			return files.map(file -> file.getFileName().toString()).sorted().toList();
		}
	}

	private static String restore(Setup setup, String earlier, String present) {
		return Edit.apply(present,
				new Restorer(setup.engine(), earlier).restore(Request.ofFile("A.java", present)).edits());
	}

	private static String lineUp(Setup setup, String earlier, Request present) {
		return Edit.apply(present.text(), new Restorer(setup.engine(), earlier).lineUp(present).edits());
	}

	/** A case has the earlier text, the present one, and the result unless nothing is to change. */
	@ParameterizedTest
	@MethodSource("cases")
	void comesOutAsExpectedWithAnyLineEndAndStaysSo(String name) throws IOException {
		String[] texts = Files.readString(FOLDER.resolve(name)).split("----\n");
		for (String end : List.of("\n", "\r\n")) {
			String wanted = texts[texts.length - 1].replace("\n", end);
			assertEquals(wanted, restore(Setup.DEFAULT, texts[0], texts[1].replace("\n", end)), name);
			assertEquals(wanted, restore(Setup.DEFAULT, texts[0], wanted), name + ", a second time");
		}
	}

	@Test
	void liningUpLeavesWhatWasFlattenedAndWhatIsNotSelected() {
		String earlier = "class A {\n" + CHAIN + "\n\tint a  = 1;\n\tint bb = 2;\n\n" + CHAIN.replace(" n ", " m ")
				+ "}\n";
		String present = earlier.replace("a  =", "a =").replace(" n ", " nn ").replace(" m ", " mm ");
		Request request = Request.ofFile("A.java", present);
		assertEquals(present.replace("\t    ", "\t     "), lineUp(Setup.DEFAULT, earlier, request));
		assertEquals(present.replaceFirst("(\t +)(.filter.*\n\t +)", "$1 $2 "),
				lineUp(Setup.DEFAULT, earlier, request.with(Selection.of(present, 10, 20))));
	}

	@Test
	void halfTypedCodeElsewhereIsNoObstacle() {
		String earlier = "class A {\n\tvoid f() {\n\t\tint x = ;\n\t}\n\n" + CHAIN + "}\n";
		String present = earlier.replace("x = ;", "x = 1 +;").replace(" n ", " nn ");
		assertEquals(present.replace("\t    ", "\t     "),
				lineUp(Setup.DEFAULT, earlier, Request.ofFile("A.java", present)));
	}

	@Test
	void everyRowOfALongTableWithFewDifferentTokensIsFound() {
		String earlier = "class A {\n\tvoid f() {\n" + "\t\ta  = 1;\n\t\tbb = 1;\n".repeat(2000) + "\t}\n}\n";
		String present = earlier.replace("a  =", "this.a  =").replace("bb =", "c =");
		assertEquals(earlier.replace("a  =", "this.a =").replace("bb =", "c      ="),
				lineUp(Setup.DEFAULT, earlier, Request.ofFile("A.java", present)));
	}

	/** Names get longer, lines are repeated, and statements are added. */
	private static String edit(RandomCase sample) {
		Random random = sample.random();
		String renamed = RandomCase.TOKEN.matcher(sample.text()).replaceAll(token -> {
			boolean edited = token.group().matches("n(ame)*\\d+|first|next|put|in|String") && random.nextInt(3) == 0;
			return edited ? "$0" + "x".repeat(1 + random.nextInt(9)) : "$0";
		});
		return Pattern.compile("(?m)^([ \\t]+)\\w+ +\\w+ += \\w+;(\\R)").matcher(renamed)
				.replaceAll(row -> List.of("$0", "$0", "$0$0", "$0$1long added = 1;$2").get(random.nextInt(4)));
	}

	private static List<String> tokens(String text) {
		return RandomCase.TOKEN.matcher(text).results().map(token -> token.group().replaceAll("\\s", "")).toList();
	}

	@Test
	void afterAnyEditsOnlyBlanksChangeAndOnlyOnce() {
		AtomicInteger changed = new AtomicInteger();
		RandomCase.forAll(raw -> {
			RandomCase sample = raw.formatted();
			String edited = edit(sample);
			String once = lineUp(sample.setup(), sample.text(), sample.whole().forAllOf(edited));
			assertEquals(tokens(edited), tokens(once));
			assertEquals(edited.replaceAll("[ \\t]", ""), once.replaceAll("[ \\t]", ""));
			assertEquals(once, lineUp(sample.setup(), sample.text(), sample.whole().forAllOf(once)));
			changed.addAndGet(once.equals(edited) ? 0 : 1);
		});
		// This only shows that the test is not idle. About one text in ten is lined up, and a new rule draws other
		// texts.
		assertTrue(changed.get() * 20 > Integer.getInteger("stet.cases"), changed + " texts were lined up");
	}

	/** A new comment makes it an edit of the words, for which the layouts are compared. */
	@Test
	void paddingThatTheAuthorRemovedDoesNotComeBack() {
		AtomicInteger unpadded = new AtomicInteger();
		RandomCase.forAll(raw -> {
			RandomCase sample = raw.formatted();
			String edited = "/* New. */" + sample.whole().lineSeparator()
					+ sample.text().replaceAll("(?<=\\w)  +(?== )", " ");
			assertEquals(edited.replaceAll("(?m)^[ \\t]+", "").replaceAll(" +//", "//"),
					lineUp(sample.setup(), sample.text(), sample.whole().forAllOf(edited))
							.replaceAll("(?m)^[ \\t]+", "").replaceAll(" +//", "//"));
			unpadded.addAndGet(edited.endsWith(sample.text()) ? 0 : 1);
		});
		assertTrue(unpadded.get() * 20 > Integer.getInteger("stet.cases"), unpadded + " texts lost padding");
	}

	@Test
	void anEditElsewhereMovesNothing() {
		RandomCase.forAll(raw -> {
			RandomCase sample = raw.formatted();
			String edited = "/* New. */" + sample.whole().lineSeparator() + sample.text();
			assertEquals(edited, lineUp(sample.setup(), sample.text(), sample.whole().forAllOf(edited)));
		});
	}

	@ParameterizedTest
	@ValueSource(strings = { "*", "/" })
	void anEditOfOneStarOrSlashCounts(String operator) {
		String earlier = "class A {\n\tvoid f() {\n\t\ta = 1;  // one\n\t\tb = 22; // two\n\t}\n}\n";
		String present = earlier.replace("b =", "b " + operator + "=");
		assertEquals(present.replace("1;", "1; "), lineUp(Setup.DEFAULT, earlier, Request.ofFile("A.java", present)));
	}

	@Test
	void whatTheStockFormatterFlattenedComesBack() {
		AtomicInteger whole = new AtomicInteger();
		RandomCase.forAll(raw -> {
			RandomCase sample = raw.formatted();
			String restored = restore(sample.setup(), sample.text(), sample.setup().stock(sample.whole()));
			assertEquals(restored, restore(sample.setup(), sample.text(), restored));
			whole.addAndGet(sample.setup().format(sample.whole().forAllOf(restored)).equals(sample.text()) ? 1 : 0);
		});
		// The stock formatter also moves code that is in no layout, such as a brace that follows one.
		assertTrue(whole.get() * 10 >= Integer.getInteger("stet.cases") * 9, whole + " texts came back byte for byte");
	}
}
