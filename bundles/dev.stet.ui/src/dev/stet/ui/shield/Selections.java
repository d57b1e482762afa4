package dev.stet.ui.shield;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;

import dev.stet.core.text.Selection;
import dev.stet.ui.editor.MarkedEditors;

/** Leaves the same code selected and in view while white space changes. */
final class Selections {
	private Selections() {
	}

	/** @param work makes the edits of the additions */
	static void keep(List<UndoStep.Addition> additions, Shield.Work work) {
		Runnable afterwards = before(additions);
		Shield.attempt(work);
		afterwards.run();
	}

	/** Gives what is to run once the edits of the additions are made. */
	static Runnable before(List<UndoStep.Addition> additions) {
		List<Runnable> afterwards = new ArrayList<>();
		additions.forEach(addition -> MarkedEditors.viewersOf(addition.file().document())
				.forEach(viewer -> afterwards.add(selecting(viewer, addition))));
		return () -> afterwards.forEach(Runnable::run);
	}

	private static Runnable selecting(ITextViewer viewer, UndoStep.Addition addition) {
		StyledText widget = viewer.getTextWidget();
		Point range = viewer.getSelectedRange();
		IRegion moved = Selection.following(viewer.getDocument().get(), range.x, range.y, addition.edits());
		int length = widget.getCaretOffset() < widget.getSelection().y ? -moved.getLength() : moved.getLength();
		int top = widget.getTopPixel();
		return () -> {
			viewer.setSelectedRange(moved.getOffset() - Math.min(0, length), length);
			widget.setTopPixel(top);
		};
	}
}
