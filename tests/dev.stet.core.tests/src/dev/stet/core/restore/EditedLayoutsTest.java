package dev.stet.core.restore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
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

/** A layout comes back although it was edited before Eclipse's formatter flattened it. */
class EditedLayoutsTest {
	private static final Path FOLDER = Fixtures.FOLDER.resolve("restoring-edited");
	private static final String TABLE = "class A {\n\tint[] t = {\n\t\t1, 2,\n\t\t3, 4,\n\t};\n}\n";

	static List<String> cases() throws IOException {
		try (Stream<Path> files = Files.list(FOLDER)) {
			return files.map(file -> file.getFileName().toString()).sorted().toList();
		}
	}

	private static String restore(Setup setup, String earlier, String present) {
		return Edit.apply(present,
				new Restorer(setup.engine(), earlier).restoreEdited(Request.ofFile("A.java", present)).edits());
	}

	/** A case has the earlier text, and the edited one before it was flattened. */
	@ParameterizedTest
	@MethodSource("cases")
	void comesBackWithAnyLineEndAndStaysSo(String name) throws IOException {
		String[] texts = Files.readString(FOLDER.resolve(name)).split("----\n");
		for (String end : List.of("\n", "\r\n")) {
			String wanted = texts[1].replace("\n", end);
			String flattened = Setup.DEFAULT.stock(Request.ofFile("A.java", wanted));
			assertNotEquals(wanted, flattened);
			assertEquals(wanted, Setup.DEFAULT.format(restore(Setup.DEFAULT, texts[0], flattened)), name);
			assertEquals(wanted, restore(Setup.DEFAULT, texts[0], wanted), name + ", a second time");
		}
	}

	@ParameterizedTest
	@ValueSource(strings = {
		"int[] t = {\n\t\t1, 2, 3,\n\t\t4, 5, 6,\n\t};",
		"int[] t = load(file, \"blur\");",
		"int[] t = { 7 };",
	})
	void whatTheAuthorWroteAgainIsNoLoss(String member) {
		String present = "class A {\n\t" + member + "\n}\n";
		assertEquals(present, restore(Setup.DEFAULT, TABLE, present));
	}

	@Test
	void afterAnyEditsOnlyWhiteSpaceChanges() {
		AtomicInteger changed = new AtomicInteger();
		RandomCase.forAll(raw -> {
			RandomCase sample = raw.formatted();
			String edited = RandomCase.TOKEN.matcher(sample.text()).replaceAll(
					token -> token.group().matches("n(ame)*\\d+") && sample.random().nextInt(4) == 0 ? "$0x" : "$0");
			String flattened = sample.setup().stock(sample.whole().forAllOf(edited));
			String restored = restore(sample.setup(), sample.text(), flattened);
			assertEquals(flattened.replaceAll("[\\s*/]", ""), restored.replaceAll("[\\s*/]", ""));
			changed.addAndGet(restored.equals(flattened) ? 0 : 1);
		});
		assertTrue(changed.get() * 2 > Integer.getInteger("stet.cases"), changed + " texts were restored");
	}
}
