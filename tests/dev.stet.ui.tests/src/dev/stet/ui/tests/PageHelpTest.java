package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** What the page tells its reader, and where it leads. */
class PageHelpTest extends PageFixture {
	@Test
	void eachTabHasASentenceAndEachControlATooltip() {
		openPage(null);
		CTabFolder tabs = Ui.all(page().getControl(), CTabFolder.class).get(0);
		for (CTabItem tab : tabs.getItems()) {
			assertTrue(Ui.all(tab.getControl(), Label.class).get(0).getText().endsWith("."), tab.getText());
		}
		Stream.of(Button.class, Text.class, Spinner.class, Combo.class).flatMap(type -> Ui.all(tabs, type).stream())
				.forEach(this::assertTipHasCode);
		assertEquals(JFaceResources.getFont(PreferenceConstants.EDITOR_TEXT_FONT),
				Ui.all(page().getControl(), StyledText.class).get(1).getFont());
	}

	private void assertTipHasCode(Control control) {
		control.notifyListeners(SWT.MouseHover, new Event());
		StyledText code = Ui.all(shell.getShells()[0], StyledText.class).get(0);
		assertFalse(code.getText().isBlank(), control::toString);
		assertEquals(JFaceResources.getFont(PreferenceConstants.EDITOR_TEXT_FONT), code.getFont());
		code.getShell().dispose();
	}

	@Test
	void theSpotlessOptionIsBesideTheRuleThatItBelongsTo() {
		openPage(null);
		Ui.all(page().getControl(), CTabFolder.class).get(0).setSelection(1);
		Ui.settle();
		assertEquals(Ui.button(shell, "Keep code between off and on tags").getLocation().y,
				Ui.button(shell, "Also between spotless:off and spotless:on").getLocation().y);
	}

	@Test
	void theWorkspacesPageNamesWhatOverridesItAndLinksToTheProjects() throws Exception {
		project("plain");
		Files.writeString(project("team").getLocation().toPath().resolve("stet.properties"), "rule.chains=false\n");
		openPage(null);
		assertTrue(says("A stet.properties file overrides this page in: team"));
		List<String> opened = new ArrayList<>();
		Listener answer = event -> {
			if (event.widget instanceof Shell dialog && dialog.getParent() == shell) {
				opened.add(dialog.getText());
				event.display.timerExec(0, () -> {
					Ui.await("a selection", () -> dialog.getDefaultButton().isEnabled());
					Ui.click(dialog, opened.size() == 1 ? "OK" : "Cancel");
				});
			}
		};
		shell.getDisplay().addFilter(SWT.Show, answer);
		Ui.link(shell, "Configure Project Specific Settings...").notifyListeners(SWT.Selection, new Event());
		shell.getDisplay().removeFilter(SWT.Show, answer);
		assertEquals(2, opened.size());
		assertTrue(opened.get(1).startsWith("Properties for plain"), opened::toString);
	}
}
