package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.facade.Stet;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.text.Kept;
import dev.stet.core.text.Request;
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
	void bothEditorsHoldSelectAskAndSaveTheSame() throws Exception {
		List<Path> fixtures;
		try (Stream<Path> files = Files.walk(SampleProject.ROOT.resolve("tests/dev.stet.core.tests/fixtures"))) {
			fixtures = files.filter(file -> file.toString().endsWith(".java") && !file.toString().contains("module"))
					.sorted().toList();
		}
		IFile file = file("one", "");
		IFile closed = file.getProject().getFile("src/p/B.java");
		closed.create(InputStream.nullInputStream(), true, null);
		ITextEditor editor = open(file);
		int shielded = 0;
		for (long seed = Long.getLong("stet.seed"); seed < Long.getLong("stet.seed") + SEQUENCES; seed++) {
			SplittableRandom random = new SplittableRandom(seed);
			Path fixture = fixtures.get(random.nextInt(fixtures.size()));
			long actions = random.nextLong();
			ActionSequence off = play(editor, closed, fixture, actions, false);
			ActionSequence on = play(editor, closed, fixture, actions, true);
			compare(off.states(), on.states(), "Seed " + seed + " on " + fixture.getFileName());
			shielded += on.texts().equals(off.texts()) ? 0 : 1;
		}
		assertTrue(shielded * 6 > SEQUENCES, "The shields acted in only " + shielded + " sequences");
	}

	private static void compare(List<ActionSequence.State> off, List<ActionSequence.State> on, String name) {
		boolean sameSteps = true;
		for (int step = 0; step < off.size(); step++) {
			String where = name + " after " + on.subList(0, step + 1).stream().map(ActionSequence.State::step).toList();
			assertIterableEquals(off.get(step).tokens(), on.get(step).tokens(), where);
			// Undo selects an indentation that it takes back, and the other editor may have had none.
			if (on.get(step).step() != EditorAction.UNDO || off.get(step).madeSteps() == on.get(step).madeSteps()) {
				assertEquals(off.get(step).selection(), on.get(step).selection(), where);
			}
			assertEquals(off.get(step).dialogs(), on.get(step).dialogs(), where);
			// JDT may find a line to indent in one editor alone. Only that one then has something to save.
			sameSteps &= off.get(step).madeSteps() == on.get(step).madeSteps();
			assertTrue(sameSteps || off.subList(0, step + 1).stream().anyMatch(state -> state.step().indents()), where);
			if (sameSteps) {
				assertEquals(off.get(step).saving(), on.get(step).saving(), where);
			}
		}
	}

	private static ActionSequence play(ITextEditor editor, IFile closed, Path fixture, long seed, boolean shielded)
			throws Exception {
		Shield.setOn(shielded);
		String text = Files.readString(fixture);
		ActionSequence sequence = new ActionSequence(editor, closed, text, lineInLayout(text, new Random(seed)), seed);
		try (Dialogs dialogs = new Dialogs()) {
			sequence.play(dialogs);
		}
		Ui.settle();
		return sequence;
	}

	private static int lineInLayout(String text, Random random) {
		List<Kept> kept = new Stet(new Profile(JavaCore.getOptions()), List.of(Settings.DEFAULTS))
				.explain(Request.ofFile("A.java", text));
		Kept region = kept.isEmpty() ? null : kept.get(random.nextInt(kept.size()));
		return (int) text.substring(0, region == null ? 0 : (region.start() + region.end()) / 2).chars()
				.filter(c -> c == '\n').count();
	}
}
