package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

import dev.stet.ui.shield.Shield;

/**
 * Prints the time of typing in a long file as a ratio of with the shields to without. It runs only when it is named.
 */
class TypingBenchmark extends WorkbenchFixture {

	private static final int KEYS = 2000;

	@Test
	void measure() throws Exception {
		String text = IntStream.range(0, 2000).mapToObj("\tint[] a%d = {\n\t\t1, 2,\n\t\t3, 4,\n\t};\n\n"::formatted)
				.collect(Collectors.joining("", "package p;\n\nclass A {\n", "}\n"));
		ITextEditor editor = open(file("long", text));
		StyledText widget = (StyledText) editor.getAdapter(Control.class);
		int place = widget.getText().indexOf("a1000") + 1;
		long[] nanos = new long[2];
		for (int key = 0; key < 2 * KEYS; key++) {
			int side = key / 2 % 2;
			Shield.setOn(side == 1);
			long start = System.nanoTime();
			// A digit and its deletion, in turn.
			widget.replaceTextRange(place, key % 2, key % 2 == 0 ? "7" : "");
			nanos[side] += key < KEYS ? 0 : System.nanoTime() - start;
		}
		Shield.setOn(true);
		assertEquals(text, document(editor).get());
		System.out.printf("typing: %.2f%n", (double) nanos[1] / nanos[0]);
	}
}
