package dev.stet.ui.tests;

import java.util.function.Predicate;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.preference.IPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;

/** Opens the preference page or the property page, and closes it after the test. */
abstract class PageFixture extends WorkbenchFixture {
	PreferenceDialog dialog;
	Shell shell;

	@AfterEach
	void closeDialog() {
		if (shell != null && !shell.isDisposed()) {
			Ui.click(shell, "Cancel");
		}
	}

	void openPage(IProject project) {
		show(project == null ? PreferencesUtil.createPreferenceDialogOn(null, "dev.stet.ui.preferences", null, null)
				: PreferencesUtil.createPropertyDialogOn(null, project, "dev.stet.ui.properties", null, null));
	}

	void show(PreferenceDialog created) {
		dialog = created;
		dialog.setBlockOnOpen(false);
		dialog.open();
		shell = dialog.getShell();
		Ui.settle();
	}

	IPreferencePage page() {
		return (IPreferencePage) dialog.getSelectedPage();
	}

	boolean says(String text) {
		return Ui.all(shell, Label.class).stream().anyMatch(label -> label.getText().equals(text));
	}

	void awaitPreview(Predicate<String> expected) {
		Ui.await("the preview", () -> expected.test(Ui.all(page().getControl(), StyledText.class).get(1).getText()));
	}
}
