package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import dev.stet.core.workspace.SettingsStore;
import dev.stet.testing.SampleProject;
import dev.stet.testing.SharedClone;
import dev.stet.ui.projects.Follower;

/** A clone of a repository with two modules, a {@code stet.properties} and no settings of the formatter. */
class SharedFileTest extends WorkbenchFixture {
	private static final String OFFER = "has a stet.properties file";
	private static final String CORE = ".settings/org.eclipse.jdt.core.prefs";

	@TempDir
	Path clone;

	private IProject shop;
	private IProject depot;

	@BeforeEach
	void importClone() throws Exception {
		SharedClone.copyTo(clone);
		shop = module("shop", clone, "src/main/java", "src/test/java");
		depot = module("depot", clone.resolve("depot"), "src/main/java");
	}

	private static IProject module(String name, Path folder, String... sources) throws CoreException {
		IProject project = project(name, IPath.fromPath(folder));
		JavaCore.create(project).setRawClasspath(Stream.of(sources).map(project.getFullPath()::append)
				.map(JavaCore::newSourceEntry).toArray(IClasspathEntry[]::new), null);
		return project;
	}

	private IFile source(String name) {
		return name.startsWith("depot/") ? depot.getFile(name.substring("depot/".length())) : shop.getFile(name);
	}

	private static Shell awaitOffer() {
		awaitFollower();
		assertEquals(1, notices(OFFER).size());
		return notices(OFFER).get(0);
	}

	private static void awaitFollower() {
		Ui.await("the look at the projects", () -> Job.getJobManager().find(Follower.class).length == 0);
		Ui.settle();
	}

	private static String indentation(IProject project) {
		return JavaCore.create(project).getOption(DefaultCodeFormatterConstants.FORMATTER_TAB_SIZE, true);
	}

	@Test
	void theKeyAndSavingWriteTheBuildsBytesAndNothingElse() throws Exception {
		SettingsStore.WORKSPACE.store(Map.of("rule.arrays", "false"));
		formatOnSave(depot, false);
		formatOnSave(shop, false);
		for (String name : SampleProject.FILES) {
			ITextEditor editor = open(source(name));
			if (name.startsWith("depot/")) {
				document(editor).set(document(editor).get());
			} else {
				formatByKey(editor);
			}
			Ui.page().saveEditor(editor, false);
		}
		ITextEditor excluded = open(source(SharedClone.EXCLUDED));
		document(excluded).set(SharedClone.EXCLUDED_TEXT);
		Ui.page().saveEditor(excluded, false);
		Ui.await("the reason", () -> statusLine(excluded).contains("excludes this file"));
		SharedClone.assertFormatted(clone);
		awaitOffer();
		assertFalse(shop.getFile(CORE).exists() || depot.getFile(CORE).exists());
	}

	@Test
	void aChangeOnDiskCountsAtOnceAndAFaultIsNamed() throws Exception {
		ITextEditor editor = open(source("src/test/java/shop/TillCheck.java"));
		assertTrue(formatByKey(editor).contains("\n  Till"));
		SharedClone.changeProfile(clone);
		String formatted = formatByKey(editor);
		assertTrue(formatted.contains("\n   Till"));
		Files.delete(clone.resolve(SharedClone.PROFILE));
		Ui.press(SWT.CTRL, SWT.SHIFT, 'f');
		Ui.await("the error", () -> !notices("stet.properties: profile:").isEmpty());
		assertTrue(statusLine(editor).contains("Bad setting: profile"), statusLine(editor));
		for (Shell place : List.of(editor.getSite().getShell(), notices("stet.properties: profile:").get(0))) {
			Ui.page().activate(editor);
			Ui.link(place, "Open stet.properties").notifyListeners(SWT.Selection, new Event());
			assertEquals("stet.properties", Ui.page().getActiveEditor().getTitle());
		}
		assertEquals(formatted, document(editor).get());
		logged.removeIf(entry -> entry.contains("stet.properties: profile:"));
	}

	@Test
	void oneOfferSetsAllProjectsUpAndKeepsThemInStep() throws Exception {
		SettingsStore.WORKSPACE.setActive(false);
		open(source(SampleProject.FILES.get(0)));
		Shell offer = awaitOffer();
		assertEquals(List.of(), notices("uses Eclipse's formatter"));
		Ui.click(offer, "Set Up Projects");
		awaitFollower();
		for (IProject project : List.of(shop, depot)) {
			assertTrue(new SettingsStore(project).namesStet());
			assertEquals("2", indentation(project));
		}

		SharedClone.changeProfile(clone);
		shop.refreshLocal(IResource.DEPTH_INFINITE, null);
		Ui.await("the new profile", () -> indentation(shop).equals("3") && indentation(depot).equals("3"));
		IProject added = module("added", clone.resolve("added"), "src");
		Ui.await("the new module", () -> new SettingsStore(added).namesStet() && indentation(added).equals("3"));
		assertEquals(List.of(), notices(OFFER));
	}

	@Test
	void stopAskingLastsAndWritesNothing() throws Exception {
		SettingsStore.WORKSPACE.setActive(false);
		Ui.click(awaitOffer(), "Do Not Ask Again");
		open(source(SampleProject.FILES.get(0)));
		awaitFollower();
		assertEquals(List.of(), notices("Stet is off"));
		assertEquals(List.of(), notices(OFFER));
		assertFalse(shop.getFile(CORE).exists() || depot.getFile(CORE).exists());
	}

	@Test
	void theProjectsPageShowsWhatTheFileDecidesAndOpensIt() throws Exception {
		PreferenceDialog dialog = PreferencesUtil.createPropertyDialogOn(null, depot, "dev.stet.ui.properties", null,
				null);
		dialog.setBlockOnOpen(false);
		dialog.open();
		Shell shell = dialog.getShell();
		Ui.settle();
		assertTrue(Ui.all(shell, Label.class).stream()
				.anyMatch(label -> label.getText().contains("profile=" + SharedClone.PROFILE)));
		Ui.click(shell, "Enable project specific settings");
		assertFalse(Ui.button(shell, "One-liners").isEnabled() || Ui.button(shell, "One-liners").getSelection());
		assertTrue(Ui.button(shell, "Array tables").isEnabled());
		Ui.click(shell, "Enable project specific settings");
		Ui.click(shell, "Use Stet and this profile in all projects of the repository, also for typing");
		Ui.all(shell, Link.class).stream().filter(link -> link.getText().contains("stet.properties")).findFirst()
				.orElseThrow().notifyListeners(SWT.Selection, new Event());
		Ui.await("the file", () -> Ui.page().getActiveEditor() != null
				&& Ui.page().getActiveEditor().getTitle().equals("stet.properties"));
		Ui.await("the profile", () -> indentation(shop).equals("2"));
	}
}
