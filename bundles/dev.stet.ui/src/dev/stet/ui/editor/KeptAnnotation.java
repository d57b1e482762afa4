package dev.stet.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationPresentation;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.editors.text.EditorsUI;

/** A thin bar at the edge of the ruler, which leaves room for breakpoints and problems. */
final class KeptAnnotation extends Annotation implements IAnnotationPresentation {
	private static final int BAR_WIDTH = 3;

	KeptAnnotation(String hover) {
		super("dev.stet.ui.kept", false, hover);
	}

	@Override
	public int getLayer() {
		// Above the editor's range indicator, below everything else.
		return IAnnotationPresentation.DEFAULT_LAYER + 1;
	}

	@Override
	@NonNullByDefault({})
	public void paint(GC gc, Canvas canvas, Rectangle bounds) {
		Color background = gc.getBackground();
		gc.setBackground(new Color(PreferenceConverter.getColor(EditorsUI.getPreferenceStore(), "stetKeptColor")));
		gc.fillRectangle(bounds.x + bounds.width - BAR_WIDTH, bounds.y, BAR_WIDTH, bounds.height);
		gc.setBackground(background);
	}
}
