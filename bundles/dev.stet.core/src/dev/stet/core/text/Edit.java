package dev.stet.core.text;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;

/** Replaces the text between two offsets. Lists of edits are in order and do not overlap. */
public record Edit(int start, int end, String text) {
	public static String apply(String original, List<Edit> edits) {
		StringBuilder result = new StringBuilder(original.length() + original.length() / 8);
		int position = 0;
		for (Edit edit : edits) {
			result.append(original, position, edit.start()).append(edit.text());
			position = edit.end();
		}
		return result.append(original, position, original.length()).toString();
	}

	/**
	 * Where an offset stands once the edits are applied. One inside a replaced stretch goes to the end of the
	 * replacement.
	 */
	public static int move(int offset, List<Edit> edits) {
		int moved = offset;
		for (Edit edit : edits) {
			if (edit.start() < offset || edit.end() == offset) {
				moved += edit.text().length() - (Math.min(offset, edit.end()) - edit.start());
			}
		}
		return moved;
	}

	/** The edits that make the original again of the result. */
	public static List<Edit> reverse(String original, List<Edit> edits) {
		List<Edit> reversed = new ArrayList<>();
		int shift = 0;
		for (Edit edit : edits) {
			int start = edit.start() + shift;
			reversed.add(new Edit(start, start + edit.text().length(), original.substring(edit.start(), edit.end())));
			shift += edit.growth();
		}
		return reversed;
	}

	public Edit shifted(int distance) {
		return new Edit(start + distance, end + distance, text);
	}

	/** Whether it would change nothing. */
	public boolean isDoneIn(String original) {
		return growth() == 0 && original.startsWith(text, start);
	}

	public int growth() {
		return text.length() - (end - start);
	}

	/** Flat, as JDT's callers expect. */
	public static TextEdit toTextEdit(List<Edit> edits) {
		MultiTextEdit all = new MultiTextEdit();
		for (Edit edit : edits) {
			all.addChild(new ReplaceEdit(edit.start(), edit.end() - edit.start(), edit.text()));
		}
		return all;
	}
}
