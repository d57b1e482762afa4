package dev.stet.core.engine.run;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** Reads the source from front to back as the stock formatter would write it. */
public final class StockText {
	/** Deepens the lines that begin at selected offsets, for a body that stands between two indentation levels. */
	record Deepening(UnaryOperator<String> indentation, IntPredicate isSelected) {
	}

	private final String source;
	private final List<Edit> edits;
	private final @Nullable Deepening deepening;
	private int position;
	private int next;
	private int lineStart = -1;

	StockText(String source, int position, List<Edit> edits, @Nullable Deepening deepening) {
		this.source = source;
		this.position = position;
		this.edits = edits;
		this.deepening = deepening;
	}

	public boolean isDeepened() {
		return deepening != null;
	}

	/**
	 * Appends the text up to an offset. An edit that reaches past it is dropped.
	 *
	 * @param withInsertion whether text that is inserted right at the offset belongs to this stretch
	 */
	public void copyUntil(int offset, boolean withInsertion, StringBuilder out) {
		for (; next < edits.size() && isDue(edits.get(next), offset, withInsertion); next++) {
			Edit edit = edits.get(next);
			if (edit.start() >= position && edit.end() <= offset) {
				append(source, position, edit.start(), -1, out);
				append(edit.text(), 0, edit.text().length(), edit.start(), out);
				position = edit.end();
			}
		}
		append(source, position, offset, -1, out);
		position = offset;
		deepen(offset, out);
	}

	/** Passes over the text up to an offset, with its edits. */
	public void skipUntil(int offset, boolean withInsertion) {
		while (next < edits.size() && isDue(edits.get(next), offset, withInsertion)) {
			next++;
		}
		position = offset;
	}

	private static boolean isDue(Edit edit, int offset, boolean withInsertion) {
		return edit.start() < offset || withInsertion && edit.end() == offset;
	}

	/** @param editOffset where in the source the text goes, or -1 if it is the source */
	private void append(String text, int from, int to, int editOffset, StringBuilder out) {
		if (deepening == null) {
			out.append(text, from, to);
			return;
		}
		for (int i = from; i < to; i++) {
			char c = text.charAt(i);
			if (!Lines.isBlank(c)) {
				deepen(editOffset < 0 ? i : editOffset, out);
			}
			out.append(c);
			if (Lines.isBreak(c)) {
				lineStart = out.length();
			}
		}
	}

	private void deepen(int offset, StringBuilder out) {
		// What the profile leaves in the first column stays there.
		Deepening how = deepening;
		if (how != null && lineStart >= 0 && lineStart < out.length() && how.isSelected().test(offset)) {
			out.replace(lineStart, out.length(), how.indentation().apply(out.substring(lineStart)));
		}
		lineStart = -1;
	}
}
