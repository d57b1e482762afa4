package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IPreferencesService;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.preferences.IWorkbenchPreferenceContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.workspace.SettingsStore;
import dev.stet.ui.projects.Reminders;
import dev.stet.ui.shield.Shield;

/** The preference page and the property page. */
class PageTest extends PageFixture {
	@Test
	void oneClickSwitchesStetAndLeavesTheProfile() {
		Map<String, String> expected = new HashMap<>(JavaCore.getOptions());
		openPage(null);
		assertTrue(says("Stet is the active formatter in this workspace."));
		Ui.click(shell, "Switch Off");
		assertTrue(says("Stet is not the active formatter in this workspace."));
		expected.put(JavaCore.JAVA_FORMATTER, JavaCore.DEFAULT_JAVA_FORMATTER);
		assertEquals(expected, JavaCore.getOptions());
		Ui.click(shell, "Cancel");
		assertTrue(SettingsStore.WORKSPACE.isActive());
	}

	@ParameterizedTest
	@ValueSource(strings = { "", "# ours\norg.eclipse.jdt.core.formatter.lineSplit=100\n",
			"org.eclipse.jdt.core.javaFormatter=org.eclipse.jdt.core.defaultJavaFormatter\n" })
	void cancelRestoresAProjectExactly(String stored) throws Exception {
		IProject project = project("one");
		IFile file = project.getFile(".settings/org.eclipse.jdt.core.prefs");
		if (!stored.isEmpty()) {
			Files.writeString(Files.createDirectories(file.getParent().getLocation().toPath()).resolve(file.getName()),
					stored);
			project.refreshLocal(IResource.DEPTH_INFINITE, null);
		}
		openPage(project);
		Ui.click(shell, new SettingsStore(project).isActive() ? "Switch Off" : "Switch On");
		Ui.click(shell, "Cancel");
		Ui.settle();
		assertEquals(stored, file.exists() ? onDisk(file) : "");
		assertFalse(Reminders.isDeclined(project));
	}

	@Test
	void aProjectThatThePageCallsActiveStoresTheChoice() throws Exception {
		SettingsStore store = new SettingsStore(project("one"));
		for (String button : List.of("Cancel", "Apply and Close")) {
			openPage(store.project());
			assertTrue(says("Stet is the active formatter in this project."));
			Ui.click(shell, button);
			Ui.settle();
			assertEquals(!button.equals("Cancel"), store.namesStet());
		}
	}

	@Test
	void cancelRestoresAnotherVendorsFormatter() throws Exception {
		SettingsStore.WORKSPACE.setOwnFormatter("org.example.formatter");
		openPage(null);
		Ui.click(shell, "Switch On");
		Ui.click(shell, "Cancel");
		Ui.settle();
		assertEquals("org.example.formatter", SettingsStore.WORKSPACE.ownFormatter());
	}

	@Test
	void theShieldsSwitchIsNoSettingOfTheFormatter() throws Exception {
		openPage(null);
		Ui.click(shell, "Keep layouts aligned after edits, refactorings, paste and moved lines");
		Ui.click(shell, "Apply and Close");
		assertFalse(Shield.isOn());
		assertFalse(SettingsStore.WORKSPACE.values().toString().contains("shield"));
		Shield.setOn(true);
	}

	@Test
	void theSwitchHoldsAfterAVisitToTheFormatterPage() throws Exception {
		SettingsStore.WORKSPACE.setActive(false);
		show(PreferencesUtil.createPreferenceDialogOn(null,
				"org.eclipse.jdt.ui.preferences.CodeFormatterPreferencePage", null, null));
		((IWorkbenchPreferenceContainer) dialog).openPage("dev.stet.ui.preferences", null);
		Ui.settle();
		Ui.click(shell, "Switch On");
		Ui.click(shell, "Apply and Close");
		Ui.settle();
		assertTrue(SettingsStore.WORKSPACE.isActive());
	}

	@Test
	void theWorkspacePageListsAndSwitchesProjectsWhereStetIsOff() throws Exception {
		SettingsStore off = new SettingsStore(project("off & away"));
		off.setActive(false);
		project("on");
		openPage(null);
		Table table = Ui.all(page().getControl(), Table.class).get(0);
		assertEquals(List.of("off & away"), Stream.of(table.getItems()).map(TableItem::getText).toList());
		Ui.click(shell, "Use Stet in Checked Projects");
		assertTrue(off.namesStet());
		assertFalse(table.isVisible());
	}

	@Test
	void aChoiceThatTheFormatterPageDropsCanBePutBack() throws Exception {
		IProject project = project("team");
		SettingsStore store = new SettingsStore(project);
		JavaCore.create(project).setOption(DefaultCodeFormatterConstants.FORMATTER_LINE_SPLIT, "100");
		store.setActive(true);
		show(PreferencesUtil.createPropertyDialogOn(null, project,
				"org.eclipse.jdt.ui.propertyPages.CodeFormatterPreferencePage", null, null));
		Ui.click(shell, "Apply and Close");
		Ui.await("the notice", () -> !notices("removed from the settings of team").isEmpty());
		assertFalse(store.namesStet());
		Ui.click(notices("removed from the settings of team").get(0), "Restore");
		assertTrue(store.namesStet());
	}

	@Test
	void directivesCanBeAdded() {
		openPage(null);
		Ui.all(page().getControl(), Text.class).stream().filter(text -> text.getText().equals("default"))
				.forEach(text -> text.setText("default,//lint"));
		Ui.click(shell, "Apply and Close");
		assertTrue(SettingsStore.WORKSPACE.settings().directives().containsAll(List.of("NOSONAR", "//lint")));
	}

	@Test
	void applyCancelAndRestoreDefaults() {
		openPage(null);
		Ui.click(shell, "One-liners");
		Ui.click(shell, "Apply");
		Ui.click(shell, "Call chains");
		Ui.click(shell, "Cancel");
		assertFalse(SettingsStore.WORKSPACE.settings().isOn(RuleId.ONE_LINERS));
		assertTrue(SettingsStore.WORKSPACE.settings().isOn(RuleId.CHAINS));
		openPage(null);
		assertFalse(Ui.button(shell, "One-liners").getSelection());
		Ui.click(shell, "Restore Defaults");
		Ui.click(shell, "Apply and Close");
		assertEquals(Settings.DEFAULTS, SettingsStore.WORKSPACE.settings());
	}

	@Test
	void emptyOrEqualTagsCannotBeApplied() {
		openPage(null);
		Text off = Ui.all(page().getControl(), Text.class).get(0);
		for (Map.Entry<String, String> bad : Map.of(" ", "must not be empty", "@formatter:on", "must differ")
				.entrySet()) {
			off.setText(bad.getKey());
			assertTrue(page().getErrorMessage().contains(bad.getValue()));
			assertFalse(Ui.button(shell, "Apply").isEnabled() || Ui.button(shell, "Apply and Close").isEnabled());
		}
		off.setText("stop");
		Ui.click(shell, "Apply and Close");
		assertEquals("stop", SettingsStore.WORKSPACE.settings().offTag());
	}

	@Test
	void thePreviewFollowsSettingsPastedCodeAndTheProfile() throws Exception {
		IProject project = project("one");
		JavaCore.create(project).setOption("org.eclipse.jdt.core.formatter.tabulation.char", "space");
		openPage(project);
		Ui.all(page().getControl(), StyledText.class).get(0).setText(SLOPPY);
		awaitPreview(text -> text.equals(TIDY.replace("\t", "    ")));
		assertTrue(Ui.all(page().getControl(), StyledText.class).get(1).getStyleRanges().length > 0);
		Ui.click(shell, "Enable project specific settings");
		Ui.click(shell, "One-liners");
		awaitPreview(text -> text.contains("int    rows") && !text.contains("{ return"));
		Ui.click(shell, "Eclipse's formatter");
		awaitPreview(text -> text.contains("int rows = 1"));
	}

	@Test
	void eachBoxBringsAChangeIntoViewAndDifferencesAreHighlighted() {
		openPage(null);
		StyledText result = Ui.all(page().getControl(), StyledText.class).get(1);
		awaitPreview(text -> !text.isEmpty());
		String usual = result.getText();
		CTabFolder tabs = Ui.all(page().getControl(), CTabFolder.class).get(0);
		for (Button box : Ui.all(tabs, Button.class)) {
			// That one needs a file's header.
			if (!SettingsFormat.GENERATED.equals(box.getData())) {
				toggle(box);
				awaitPreview(text -> !text.equals(usual));
				List<String> known = usual.lines().toList();
				int bottom = Math.min(result.getLineIndex(result.getClientArea().height - 1),
						result.getLineCount() - 1);
				boolean shown = IntStream.rangeClosed(result.getTopIndex(), bottom)
						.anyMatch(line -> !known.contains(result.getLine(line)));
				assertTrue(shown, box::getText);
				toggle(box);
				awaitPreview(usual::equals);
			}
		}
		List<String> highlighted = IntStream.range(0, result.getLineCount())
				.filter(line -> result.getLineBackground(line) != null).mapToObj(line -> result.getLine(line).strip())
				.toList();
		assertEquals(List.of("long id = 7;", "void ship() {", "route.from(depot)", ".via(airport)", ".to(buyer);",
				"low = 1;"), highlighted);
	}

	private static void toggle(Button box) {
		box.setSelection(!box.getSelection());
		box.notifyListeners(SWT.Selection, new Event());
	}

	@Test
	void projectSettingsGoIntoTheirFileAndOutAgain() throws Exception {
		IProject project = project("one");
		openPage(project);
		assertFalse(Ui.button(shell, "Array tables").isEnabled());
		Ui.click(shell, "Enable project specific settings");
		Ui.click(shell, "Array tables");
		Ui.click(shell, "Switch Off");
		Ui.click(shell, "Apply");
		assertTrue(onDisk(project.getFile(".settings/dev.stet.prefs")).lines().toList()
				.containsAll(List.of("version=1", "rule.arrays=false")));
		assertFalse(new SettingsStore(project).isActive());
		assertTrue(SettingsStore.WORKSPACE.isActive());
		Ui.click(shell, "Enable project specific settings");
		Ui.click(shell, "Apply and Close");
		assertFalse(project.getFile(".settings/dev.stet.prefs").exists());
	}

	@Test
	void aBrokenStoredValueIsShown() throws Exception {
		IProject project = project("one");
		new SettingsStore(project).store(Map.of("columns.min-rows", "many"));
		openPage(project);
		assertTrue(page().getErrorMessage().startsWith("columns.min-rows"));
	}

	@Test
	void settingsSurviveExportAndImport() throws Exception {
		IPreferencesService service = Platform.getPreferencesService();
		SettingsStore.WORKSPACE.store(Map.of("markers.off", "stop"));
		ByteArrayOutputStream export = new ByteArrayOutputStream();
		service.exportPreferences((IEclipsePreferences) service.getRootNode().node("/instance/dev.stet"), export, null);
		SettingsStore.WORKSPACE.store(Map.of());
		service.importPreferences(new ByteArrayInputStream(export.toByteArray()));
		assertEquals("stop", SettingsStore.WORKSPACE.settings().offTag());
	}

	@Test
	void itFitsALaptopScreen() throws Exception {
		openPage(project("one"));
		Point size = page().computeSize();
		assertTrue(size.x <= 1000 && size.y <= 560, size::toString);
	}
}
