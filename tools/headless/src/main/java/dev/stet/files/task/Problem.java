package dev.stet.files.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Restoration.Broken;

/**
 * One place that formatting changes.
 *
 * @param text   the whole file, with plain line ends
 * @param line   that of the first edit, counted from 1
 * @param layout the lost layout that the edits restore; empty for plain formatting
 */
public record Problem(String text, int line, List<Edit> edits, Optional<Broken> layout) {
	public static int breaksIn(String stretch) {
		return (int) stretch.chars().filter(c -> c == '\n').count();
	}

	/** Adds the edits of a later one, if that is in the same layout or on the same or the next line. */
	boolean takesIn(Problem later) {
		boolean isNear = breaksIn(text.substring(end(), later.start())) <= 1;
		return layout.equals(later.layout) && (layout.isPresent() || isNear) && edits.addAll(later.edits);
	}

	private int start() {
		return edits.get(0).start();
	}

	private int end() {
		return edits.get(edits.size() - 1).end();
	}

	/** A file that ends with a line break has no line after it. */
	public int firstLine() {
		return layout.map(Broken::line).orElse(isPastLastLine(start()) ? line - 1 : line);
	}

	public int lastLine() {
		return Math.max(firstLine(), line + breaksIn(text.substring(start(), end())) - (isPastLastLine(end()) ? 1 : 0));
	}

	private boolean isPastLastLine(int offset) {
		return offset == text.length() && text.endsWith("\n");
	}

	/** What is wrong, without any of the file's own text. */
	public String message() {
		return layout.map(lost -> "lost layout (" + lost.rule().id() + "): " + lost.cause())
				.orElseGet(() -> "not formatted: "
						+ edits.stream().map(this::kindOf).distinct().collect(Collectors.joining(", ")));
	}

	private String kindOf(Edit edit) {
		String old = text.substring(edit.start(), edit.end());
		boolean beginsLine = Lines.skipBlanks(text, Lines.startOfLine(text, edit.start())) >= edit.start();
		if (breaksIn(old) != breaksIn(edit.text())) {
			return beginsLine && edit.text().isBlank() ? "blank lines" : "line breaks";
		}
		return beginsLine ? "indentation" : "spaces";
	}

	/** Its lines as they should be. */
	public List<String> fixedLines() {
		int from = Lines.startOfLine(text, start());
		return Edit.apply(text.substring(from, Lines.endOfLine(text, end())),
				edits.stream().map(edit -> edit.shifted(-from)).toList()).lines().toList();
	}
}
