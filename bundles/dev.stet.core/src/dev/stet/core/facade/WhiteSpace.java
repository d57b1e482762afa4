package dev.stet.core.facade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.engine.check.SmallEdits;
import dev.stet.core.engine.check.TokenCheck;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Sequences;

/** Compares texts that have the same code and differ in their layout. */
public final class WhiteSpace {
	private WhiteSpace() {
	}

	/** One edit for each gap that differs. */
	public static List<Edit> between(String before, String after) {
		return SmallEdits.between(new Tokens(before), new Tokens(after), List.of());
	}

	/**
	 * The same edits for a third text, in the lines that it has in common with the first. None if they would change
	 * more than its layout, as where those lines are now in a text block. All three have plain line ends.
	 */
	public static List<Edit> carryOver(String before, String after, String other) {
		List<String> lines = List.of(before.split("(?<=\n)"));
		List<String> otherLines = List.of(other.split("(?<=\n)"));
		int[] starts = startsOf(lines);
		int[] otherStarts = startsOf(otherLines);
		int[] partners = new int[lines.size()];
		Arrays.fill(partners, -1);
		Sequences.match(lines, otherLines, (line, otherLine) -> partners[line] = otherLine);
		List<Edit> edits = new ArrayList<>();
		for (Edit edit : between(before, after)) {
			int first = lineAt(starts, edit.start());
			if (partners[first] >= 0 && IntStream.rangeClosed(first, lineAt(starts, edit.end()))
					.allMatch(line -> partners[line] == partners[first] + line - first)) {
				edits.add(edit.shifted(otherStarts[partners[first]] - starts[first]));
			}
		}
		try {
			return TokenCheck.passed(new Source(other, 1), edits);
		} catch (Refusal wouldChangeCode) {
			return List.of();
		}
	}

	private static int[] startsOf(List<String> lines) {
		int[] starts = new int[lines.size()];
		for (int line = 1; line < starts.length; line++) {
			starts[line] = starts[line - 1] + lines.get(line - 1).length();
		}
		return starts;
	}

	private static int lineAt(int[] starts, int offset) {
		int found = Arrays.binarySearch(starts, offset);
		return found >= 0 ? found : -found - 2;
	}
}
