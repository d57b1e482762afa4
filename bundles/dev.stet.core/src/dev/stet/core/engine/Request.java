package dev.stet.core.engine;

import dev.stet.core.source.Kinds;
import dev.stet.core.source.Lines;

/** The arguments of one call to a formatter. */
public record Request(int kind, String text, Selection selection, int indentationLevel, String lineSeparator) {
	/** Formats a whole file as the Java editor would. */
	public static Request ofFile(String name, String text) {
		return new Request(Kinds.ofFile(name), text, Selection.all(text), 0, Lines.separator(text, "\n"));
	}

	public Request with(Selection other) {
		return new Request(kind, text, other, indentationLevel, lineSeparator);
	}

	public Request forAllOf(String other) {
		return new Request(kind, other, Selection.all(other), indentationLevel, lineSeparator);
	}

	public boolean isWhole() {
		return selection.contains(0, text.length());
	}
}
