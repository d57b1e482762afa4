package dev.stet.core.engine.request;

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

	/** Whether settings could make a difference. JDT asks for one-line snippets by the hundred. */
	public boolean canHoldLayout() {
		return Kinds.isFile(kind) || Lines.endOfLine(text, 0) < text.length() || text.contains("/*");
	}

	public boolean isWhole() {
		return selection.contains(0, text.length());
	}
}
