package dev.stet.core.text;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jface.text.IRegion;

/** The arguments of one call to a formatter. */
public record Request(int kind, String text, Selection selection, int indentationLevel, String lineSeparator) {
	/** Formats a whole file as the Java editor would. */
	public static Request ofFile(String name, String text) {
		return new Request(RequestKinds.ofFile(name), text, Selection.all(text), 0, Lines.separator(text, "\n"));
	}

	public Request with(Selection other) {
		return new Request(kind, text, other, indentationLevel, lineSeparator);
	}

	public Request forAllOf(String other) {
		return new Request(kind, other, Selection.all(other), indentationLevel, lineSeparator);
	}

	/** The same request, for the text as it is after some edits of its white space. */
	public Request after(List<Edit> edits) {
		if (edits.isEmpty()) {
			return this;
		}
		String edited = Edit.apply(text, edits);
		List<IRegion> regions = new ArrayList<>();
		for (IRegion region : selection.regions()) {
			// White space that is added at the start of a region is part of it.
			int start = region.getOffset() == 0 ? 0 : Edit.move(region.getOffset() - 1, edits) + 1;
			int end = Edit.move(region.getOffset() + region.getLength(), edits);
			regions.add(new org.eclipse.jface.text.Region(Math.min(start, end), Math.max(0, end - start)));
		}
		return new Request(kind, edited, new Selection(edited, regions.toArray(IRegion[]::new)), indentationLevel,
				lineSeparator);
	}

	/** Whether settings could make a difference. JDT asks for one-line snippets by the hundred. */
	public boolean canHoldLayout() {
		return RequestKinds.isFile(kind) || Lines.endOfLine(text, 0) < text.length() || text.contains("/*");
	}

	public boolean isWhole() {
		return selection.contains(0, text.length());
	}
}
