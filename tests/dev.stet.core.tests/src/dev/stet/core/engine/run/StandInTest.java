package dev.stet.core.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.shortcuts.ShortCuts;
import dev.stet.core.engine.stock.Stock;
import dev.stet.core.testing.Fixtures;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.Request;

/** The stock formatter's time depends on the length of its text, and in Markdown on the square of that. */
class StandInTest {
	private static final String MARKDOWN = "/// Fires the pots:\n///\n/// - bisque\n/// - glaze\n"
			+ "/// - lustre\nclass A {\n}\n";

	private static long charactersSeen(String text, int margin, boolean dense) {
		Map<String, String> changes = new HashMap<>();
		Stream.of("lineSplit", "comment.line_length").forEach(key -> changes.put(Setup.JDT + key, "" + margin));
		Stream.of("join_line_comments", "comment.clear_blank_lines_in_javadoc_comment",
				"comment.clear_blank_lines_in_block_comment").forEach(key -> changes.put(Setup.JDT + key, "" + dense));
		AtomicLong seen = new AtomicLong();
		new Engine(new Setup(changes).engine().finder(), (profile, request) -> {
			seen.accumulateAndGet(request.text().length(), Math::max);
			return Stock.jdt(profile, request);
		}, ShortCuts.ALL).format(Request.ofFile("A.java", text));
		return seen.get();
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void noStandInGrowsWithTheMargin(boolean dense) throws IOException {
		for (String name : Fixtures.names()) {
			String text = Files.readString(Fixtures.FOLDER.resolve(name + ".java"));
			if (name.startsWith("doc-comments") && !name.endsWith("-info")) {
				assertEquals(charactersSeen(text, 5000, dense), charactersSeen(text, 9999, dense), name);
			}
		}
	}

	@Test
	void aKeptMarkdownListCostsNoMoreThanItsLength() {
		assertTrue(charactersSeen(MARKDOWN, 9999, false) <= MARKDOWN.length());
	}
}
