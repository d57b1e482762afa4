package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.request.Request;
import dev.stet.core.explain.Explanation;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.salvage.Blanking;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Profile;
import dev.stet.testing.SampleProject;
import dev.stet.ui.shield.Shield;

/** The same random actions, with the shields on and off, differ in white space alone. */
class RandomActionsTest extends WorkbenchFixture {
	private static final int SEQUENCES = Integer.getInteger("stet.cases") / 4;

	@AfterEach
	void switchOn() throws BackingStoreException {
		Shield.setOn(true);
	}

	@Test
	void bothEditorsHoldTheSameTokensAndSelectTheSameLines() throws Exception {
		List<Path> fixtures;
		try (Stream<Path> files = Files.walk(SampleProject.ROOT.resolve("tests/dev.stet.core.tests/fixtures"))) {
			fixtures = files.filter(file -> file.toString().endsWith(".java") && !file.toString().contains("module"))
					.sorted().toList();
		}
		ITextEditor editor = open(file("one", ""));
		int shielded = 0;
		for (long seed = Long.getLong("stet.seed"); seed < Long.getLong("stet.seed") + SEQUENCES; seed++) {
			SplittableRandom random = new SplittableRandom(seed);
			Path fixture = fixtures.get(random.nextInt(fixtures.size()));
			long actions = random.nextLong();
			ActionSequence off = play(editor, fixture, actions, false);
			ActionSequence on = play(editor, fixture, actions, true);
			for (int step = 0; step < off.states().size(); step++) {
				String where = "Seed " + seed + " on " + fixture.getFileName() + " after "
						+ on.states().subList(0, step + 1).stream().map(ActionSequence.State::step).toList();
				assertIterableEquals(off.states().get(step).tokens(), on.states().get(step).tokens(), where);
				assertEquals(off.states().get(step).selectedLines(), on.states().get(step).selectedLines(), where);
			}
			shielded += on.texts().equals(off.texts()) ? 0 : 1;
		}
		assertTrue(shielded * 6 > SEQUENCES, "The shields acted in only " + shielded + " sequences");
	}

	private static ActionSequence play(ITextEditor editor, Path fixture, long seed, boolean shielded) throws Exception {
		Shield.setOn(shielded);
		String text = Files.readString(fixture);
		ActionSequence sequence = new ActionSequence(editor, text, lineInLayout(text, new Random(seed)), seed);
		sequence.play();
		Ui.settle();
		return sequence;
	}

	private static int lineInLayout(String text, Random random) {
		Engine engine = new Engine(new Profile(JavaCore.getOptions()), List.of(Settings.DEFAULTS));
		List<Region> kept = Blanking.withIntactCode(engine, Request.ofFile("A.java", text),
				intact -> Explanation.of(engine, intact));
		Region region = kept.isEmpty() ? null : kept.get(random.nextInt(kept.size()));
		return (int) text.substring(0, region == null ? 0 : (region.start() + region.end()) / 2).chars()
				.filter(c -> c == '\n').count();
	}
}
