package dev.stet.ui.preferences;

import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jdt.ui.text.IJavaPartitions;
import org.eclipse.jdt.ui.text.JavaSourceViewerConfiguration;
import org.eclipse.jdt.ui.text.JavaTextTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;

/** Makes text areas with the Java editor's font and colours. */
final class JavaViewer {
	/** Small, so that the page fits a laptop screen; the areas grow with the dialog. */
	private static final int LEAST_WIDTH = 200;
	private static final int LEAST_HEIGHT = 170;

	private JavaViewer() {
	}

	static SourceViewer create(Composite parent, boolean editable) {
		IPreferenceStore store = new ChainedPreferenceStore(
				new IPreferenceStore[] { PreferenceConstants.getPreferenceStore(), EditorsUI.getPreferenceStore() });
		JavaTextTools tools = new JavaTextTools(PreferenceConstants.getPreferenceStore());
		SourceViewer viewer = new SourceViewer(parent, null, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
		new JavaSourceViewerConfiguration(tools.getColorManager(), store, null, IJavaPartitions.JAVA_PARTITIONING)
				.getPresentationReconciler(viewer).install(viewer);
		Document document = new Document();
		tools.setupJavaDocumentPartitioner(document, IJavaPartitions.JAVA_PARTITIONING);
		viewer.setDocument(document);
		viewer.setEditable(editable);

		StyledText text = viewer.getTextWidget();
		text.setFont(JFaceResources.getFont(PreferenceConstants.EDITOR_TEXT_FONT));
		if (!store.getBoolean(AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND_SYSTEM_DEFAULT)) {
			text.setBackground(
					new Color(PreferenceConverter.getColor(store, AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND)));
			// The dark theme would paint it in the dialog's grey, on which comments can hardly be read.
			text.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
		}
		// Tab must lead out again for those who use only the keyboard.
		text.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
		text.addDisposeListener(event -> tools.dispose());
		GridDataFactory.fillDefaults().grab(true, true).hint(LEAST_WIDTH, LEAST_HEIGHT).applyTo(text);
		return viewer;
	}
}
