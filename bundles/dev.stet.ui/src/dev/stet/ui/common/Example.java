package dev.stet.ui.common;

import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Some words above some code, which is in the Java editor's font so that its columns are in line. */
public record Example(String words, String code, int tabWidth) {
	private static final int WIDEST_WORDS = 450;

	public Composite create(Composite parent, int style) {
		Composite content = new Composite(parent, style);
		GridLayoutFactory.swtDefaults().applyTo(content);
		Label label = new Label(content, SWT.WRAP);
		label.setText(LegacyActionTools.escapeMnemonics(words));
		GridDataFactory.fillDefaults().grab(true, false)
				.hint(Math.min(WIDEST_WORDS, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
				.applyTo(label);
		StyledText text = new StyledText(content, SWT.READ_ONLY);
		text.setFont(JFaceResources.getFont(PreferenceConstants.EDITOR_TEXT_FONT));
		text.setCaret(null);
		text.setTabs(tabWidth);
		text.setText(code);
		GridDataFactory.fillDefaults().grab(true, true).exclude(code.isEmpty()).applyTo(text);
		for (Control control : new Control[] { content, label, text }) {
			control.setBackground(JFaceColors.getInformationViewerBackgroundColor(parent.getDisplay()));
			control.setForeground(JFaceColors.getInformationViewerForegroundColor(parent.getDisplay()));
			// A theme would paint it like a dialog.
			control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
		}
		return content;
	}
}
