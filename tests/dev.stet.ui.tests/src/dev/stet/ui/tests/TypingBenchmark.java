package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

import dev.stet.ui.shield.Shield;

/**
 * Prints the time of a key, of Enter and of paste in a file of 10,000 lines, as a ratio of with Stet's help to without.
 * It runs only when it is named.
 */
class TypingBenchmark extends WorkbenchFixture {
	private static final String CHAIN = """
			\tObject a%d = new StringBuilder().append(1)
			\t                                   .append(2)
			\t                                   .append(3)
			\t                                   .reverse();

			""";
	/** For each side. The first third only warms up. */
	private static final int TURNS = 240;

	private ITextEditor editor;
	private String text;

	@Test
	void measure() throws Throwable {
		text = IntStream.range(1000, 3000).mapToObj(CHAIN::formatted)
				.collect(Collectors.joining("", "package p;\n\nclass A {\n", "}\n"));
		editor = open(file("long", text));
		int middle = text.indexOf("Object a2000");
		Clipboard clipboard = new Clipboard(Display.getCurrent());
		Transfer[] plain = { TextTransfer.getInstance() };
		Event key = new Event();
		key.character = '7';
		measure("typing", middle + "Object a".length(), false,
				() -> editor.getAdapter(Control.class).notifyListeners(SWT.KeyDown, key));
		measure("enter", text.indexOf('\n', middle), true, () -> EditorAction.ENTER.runIn(editor));
		clipboard.setContents(new Object[] { ".append(9)\n" }, plain);
		measure("paste of a row", text.indexOf('\n', middle) + 1, true, () -> EditorAction.PASTE.runIn(editor));
		clipboard.setContents(new Object[] { CHAIN.formatted(2999).stripLeading() }, plain);
		measure("paste of a statement", middle, true, () -> EditorAction.PASTE.runIn(editor));
		clipboard.dispose();
	}

	/** @param stetHelps whether the two sides must write different texts. Otherwise this would time Eclipse twice */
	private void measure(String name, int caret, boolean stetHelps, Executable action) throws Throwable {
		long[][] nanos = new long[2][TURNS];
		String[] results = new String[2];
		for (int turn = 0; turn < 2 * TURNS; turn++) {
			// Off, on, on, off: neither side always comes first.
			int side = (turn + 1) / 2 % 2;
			Shield.setOn(side == 1);
			editor.selectAndReveal(caret, 0);
			finishEvents();
			long start = System.nanoTime();
			action.execute();
			finishEvents();
			nanos[side][turn / 2] = System.nanoTime() - start;
			results[side] = document(editor).get();
			assertNotEquals(text, results[side]);
			EditorAction.UNDO.runIn(editor);
			assertEquals(text, document(editor).get());
		}
		Shield.setOn(true);
		assertEquals(stetHelps, !results[0].equals(results[1]), name);
		System.out.printf("%s: %.2f (%.2f ms without)%n", name,
				median(turn -> (double) nanos[1][turn] / nanos[0][turn]), median(turn -> nanos[0][turn] / 1e6));
	}

	/** Work that an action has put off still comes before the next key. */
	private static void finishEvents() {
		while (Display.getCurrent().readAndDispatch()) {
			// That is all.
		}
	}

	/** The two times of a turn are taken one after the other, so background work slows both alike. */
	private static double median(IntToDoubleFunction ofTurn) {
		return IntStream.range(TURNS / 3, TURNS).mapToDouble(ofTurn).sorted().skip(TURNS / 3).findFirst().orElseThrow();
	}
}
