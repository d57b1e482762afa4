package dev.stet.ui.editor;

import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.ui.common.Example;

/** Shows beside the Ctrl+1 list what an assist will write. Eclipse's own box has a proportional font. */
@NonNullByDefault({})
final class AssistPreview extends AbstractInformationControl {
	private static final int MOST_LINES = 20;

	private final Example example;

	AssistPreview(Shell parent, Example example) {
		super(parent, false);
		this.example = example;
		create();
	}

	/** The lines that the edits change, with those between them and one on each side, moved to the left edge. */
	static String linesAfter(String text, List<Edit> edits) {
		int first = Lines.startOfLine(text, edits.get(0).start());
		int last = edits.get(edits.size() - 1).end();
		int start = Lines.startOfLine(text, Math.max(0, first - (text.startsWith("\r\n", first - 2) ? 2 : 1)));
		int end = Lines.endOfLine(text, Lines.startOfNextLine(text, last))
				+ edits.stream().mapToInt(Edit::growth).sum();
		List<String> lines = Edit.apply(text, edits).substring(start, end).stripTrailing().stripIndent().lines()
				.dropWhile(String::isBlank).toList();
		return lines.stream().limit(MOST_LINES)
				.collect(Collectors.joining("\n", "", lines.size() > MOST_LINES ? "\n..." : ""));
	}

	@Override
	protected void createContent(Composite parent) {
		example.create(parent, SWT.NONE);
	}

	@Override
	public boolean hasContents() {
		return true;
	}

	@Override
	public Point computeSizeHint() {
		return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT);
	}
}
