package dev.stet.core.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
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

import dev.stet.core.testing.Fixtures;
import dev.stet.core.testing.RandomCase;
import dev.stet.core.testing.Setup;
import dev.stet.core.text.ConflictStyle;
import dev.stet.core.text.Merged;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Versions;

/** White space never causes a conflict, and a merge never loses or invents code. */
class MergingTest {
	private static final Path FOLDER = Fixtures.FOLDER.resolve("merging");
	private static final Pattern NAME = Pattern.compile("\\bn(ame)*\\d+\\b");

	static List<String> cases() throws IOException {
		try (Stream<Path> files = Files.list(FOLDER)) {
			return files.map(file -> file.getFileName().toString()).sorted().toList();
		}
	}

	private static Merged merge(Setup setup, String base, String ours, String theirs) {
		return new Merger(setup.engine(), "A.java", new Versions<>(base, ours, theirs)).merge(ConflictStyle.USUAL);
	}

	/** A case has the base, ours, theirs and the result. */
	@ParameterizedTest
	@MethodSource("cases")
	void comesOutAsExpectedFromEitherSide(String name) throws IOException {
		String[] texts = Files.readString(FOLDER.resolve(name)).split("----\n");
		assertEquals(texts[3], merge(Setup.DEFAULT, texts[0], texts[1], texts[2]).text());
		assertEquals(texts[3].replaceAll("(?s)(<{7} ours\n)(.*?)(={7}\n)(.*?)(>{7})", "$1$4$3$2$5"),
				merge(Setup.DEFAULT, texts[0], texts[2], texts[1]).text());
	}

	@Test
	void theCheckRefusesALostOrAnInventedChange() {
		MergeCheck check = new MergeCheck(new Versions<>("a; b; // c", "x; b; // c", "a; \"y z\"; // c"),
				List.of(new Versions<>(3, 3, 3)));
		check.verify("x;\n\"y z\";//c", piece -> false, Versions::ours);
		for (String wrong : List.of("x; b; // c", "a; \"y z\"; // c", "x; \"y  z\"; // c", "\"y z\"; x; // c",
				"x; \"y z\";", "x; \"y z\"; c", "x; \"y z\"; // c*", "x; x; \"y z\"; // c")) {
			assertThrows(Refusal.class, () -> check.verify(wrong, piece -> false, Versions::ours), wrong);
		}
		MergeCheck rivals = new MergeCheck(new Versions<>("a", "b", "c"), List.of());
		assertThrows(Refusal.class, () -> rivals.verify("b", piece -> false, Versions::ours));
	}

	/** Some names get longer, and some statements are removed or repeated. */
	private static String edit(String text, Random random) {
		String renamed = NAME.matcher(text)
				.replaceAll(name -> random.nextInt(25) == 0 ? "$0" + "x".repeat(1 + random.nextInt(6)) : "$0");
		return Pattern.compile("(?<=[;{]\\n)[ \\t]+\\w+ +\\w+ += \\w+;\\n").matcher(renamed)
				.replaceAll(row -> random.nextInt(8) > 0 ? "$0" : random.nextBoolean() ? "" : "$0$0");
	}

	private static String plain(RandomCase sample) {
		return sample.text().replaceAll("\r\n?", "\n");
	}

	private static List<String> tokens(String text) {
		return RandomCase.TOKEN.matcher(text).results().map(token -> token.group())
				.flatMap(token -> token.startsWith("/") && token.length() > 1
						? token.replaceAll("[\\s*/]|NON-NLS-\\d+", "").chars().mapToObj(Character::toString)
						: Stream.of(token.replaceAll("\n[ \t]*", "\n")))
				.toList();
	}

	@Test
	void aSideThatWasOnlyFormattedGivesTheOtherSidesTokens() {
		RandomCase.forAll(sample -> {
			String base = plain(sample);
			String theirs = edit(base, sample.random());
			Merged merged = merge(sample.setup(), base,
					sample.random().nextBoolean() ? base : sample.setup().format(base), theirs);
			assertEquals(0, merged.conflicts(), merged::text);
			assertEquals(tokens(theirs), tokens(merged.text()));
		});
	}

	@Test
	void theSidesCanBeSwappedAndFormattedSidesGiveAFormattedResult() {
		AtomicInteger clean = new AtomicInteger();
		RandomCase.forAll(sample -> {
			Setup setup = sample.setup();
			String base = sample.random().nextBoolean() ? plain(sample) : setup.format(plain(sample));
			String ours = setup.format(edit(base, sample.random()));
			String theirs = setup.format(edit(base, sample.random()));
			Merged merged = merge(setup, base, ours, theirs);
			Merged swapped = merge(setup, base, theirs, ours);
			assertEquals(merged.conflicts() > 0, swapped.conflicts() > 0);
			if (merged.conflicts() == 0) {
				assertEquals(tokens(merged.text()), tokens(swapped.text()));
				if (setup.format(ours).equals(ours) && setup.format(theirs).equals(theirs)) {
					assertEquals(merged.text(), setup.format(merged.text()));
					clean.addAndGet(ours.equals(base) || theirs.equals(base) ? 0 : 1);
				}
			}
		});
		assertTrue(clean.get() * 4 > Integer.getInteger("stet.cases"), clean + " merges had no conflict");
	}
}
