package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

import dev.stet.core.StetFormatter;
import dev.stet.core.workspace.SettingsStore;
import dev.stet.ui.projects.Reminders;

/** Stet is never off without the user hearing of it. */
class RemindersTest extends WorkbenchFixture {
	private static final String WARNING = "The project team uses Eclipse's formatter";

	private static Shell awaitNotice(String text) {
		Ui.await(text, () -> !notices(text).isEmpty());
		assertEquals(1, notices(text).size());
		return notices(text).get(0);
	}

	@Test
	void anEditorInAProjectThatNamesTheStockFormatterWarnsOnce() throws Exception {
		IFile file = file("team", SLOPPY);
		SettingsStore store = new SettingsStore(file.getProject());
		store.setActive(false);
		open(file);
		Shell notice = awaitNotice(WARNING);
		Ui.page().closeAllEditors(false);
		open(file);
		assertEquals(List.of(notice), notices(WARNING));
		assertFalse(store.isActive());
		Ui.click(notice, "Use Stet");
		assertTrue(
				onDisk(file.getProject().getFile(".settings/org.eclipse.jdt.core.prefs")).contains(StetFormatter.ID));
		assertEquals(TIDY, formatByKey(open(file)));
	}

	@Test
	void aNoticeMakesWayForAModalDialog() throws Exception {
		IFile file = file("team", SLOPPY);
		new SettingsStore(file.getProject()).setActive(false);
		open(file);
		Shell notice = awaitNotice(WARNING);
		Shell dialog = new Shell(Ui.page().getWorkbenchWindow().getShell(), SWT.APPLICATION_MODAL | SWT.DIALOG_TRIM);
		dialog.open();
		Ui.await("the notice to go", () -> !notice.isVisible());
		dialog.close();
		Ui.await("the notice to come back", notice::isVisible);
	}

	@Test
	void stopAskingLastsAndTouchesNoFileOfTheProject() throws Exception {
		IFile file = file("team", SLOPPY);
		SettingsStore store = new SettingsStore(file.getProject());
		store.setActive(false);
		IFile options = file.getProject().getFile(".settings/org.eclipse.jdt.core.prefs");
		String before = onDisk(options);
		open(file);
		Ui.click(awaitNotice(WARNING), "Do Not Ask Again");
		assertEquals(before, onDisk(options));
		// Closing the project makes Stet forget that it has warned.
		Ui.page().closeAllEditors(false);
		file.getProject().close(null);
		open(file("other", SLOPPY));
		file.getProject().open(null);
		open(file);
		assertEquals(List.of(), notices(WARNING));
	}

	@Test
	void aProjectWithStetsSettingsButNoChoiceWarnsToo() throws Exception {
		SettingsStore.WORKSPACE.setActive(false);
		IFile file = file("team", SLOPPY);
		open(file);
		assertEquals(List.of(), notices(WARNING));
		new SettingsStore(file.getProject()).store(Map.of("version", "1"));
		awaitNotice(WARNING);
	}

	@Test
	void theFirstStartOffersStetOnce() throws Exception {
		IEclipsePreferences node = InstanceScope.INSTANCE.getNode("dev.stet.ui");
		SettingsStore.WORKSPACE.setActive(false);
		Reminders.offerOnce();
		assertEquals(List.of(), notices("Format with Stet"));
		node.clear();
		Reminders.offerOnce();
		Ui.click(awaitNotice("Format with Stet"), "Switch On");
		assertTrue(SettingsStore.WORKSPACE.isActive());
	}

	@Test
	void aProjectsOwnOfferIsTheOnlyOneAtTheFirstStart() throws Exception {
		SettingsStore.WORKSPACE.setActive(false);
		IFile file = file("team", SLOPPY);
		new SettingsStore(file.getProject()).store(Map.of("version", "1"));
		open(file);
		InstanceScope.INSTANCE.getNode("dev.stet.ui").clear();
		Reminders.offerOnce();
		Ui.click(awaitNotice(WARNING), "Use Stet");
		assertEquals(List.of(), notices("Format with Stet"));
		Reminders.offerOnce();
		awaitNotice("Format with Stet");
	}

	@Test
	void typingGoesOnWhileANoticeOpensAndCloses() throws Exception {
		IFile file = file("team", SLOPPY);
		ITextEditor editor = open(file);
		editor.selectAndReveal(SLOPPY.length(), 0);
		new SettingsStore(file.getProject()).setActive(false);
		Shell notice = awaitNotice(WARNING);
		assertEquals(SLOPPY + "a", changeByKey(editor, 'a'));
		// A window manager gives the focus to any new window that has no parent.
		assertEquals(editor.getSite().getShell(), notice.getParent());
		notice.close();
		assertEquals(SLOPPY + "ab", changeByKey(editor, 'b'));
	}
}
