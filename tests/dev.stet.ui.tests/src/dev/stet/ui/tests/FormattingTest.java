package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

import dev.stet.core.workspace.SettingsStore;
import dev.stet.testing.SampleProject;

/** Formatting in the Java editor. */
class FormattingTest extends WorkbenchFixture {
	@Test
	void theKeyFormatsAndOneUndoTakesItBack() throws Exception {
		ITextEditor editor = open(file("one", SLOPPY));
		editor.selectAndReveal(SLOPPY.indexOf("cond"), 0);
		assertEquals(TIDY, formatByKey(editor));
		assertEquals(TIDY.indexOf("cond"), ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset());
		assertEquals(SLOPPY, undoByKey(editor));
	}

	@Test
	void switchedOffTheStockFormatterIsBack() throws Exception {
		SettingsStore.WORKSPACE.setActive(false);
		assertFalse(formatByKey(open(file("one", SLOPPY))).contains("int    rows"));
	}

	@Test
	void aSelectionFromInsideALayout() throws Exception {
		ITextEditor editor = open(file("one", SLOPPY));
		select(editor, SLOPPY.substring(SLOPPY.indexOf("title"), SLOPPY.indexOf("\n\n\tlong   second")));
		assertEquals(SLOPPY.replace("long   first=1 ;", "long first = 1;"), formatByKey(editor));
	}

	@Test
	void savingFormatsAllLines() throws Exception {
		assertEquals(TIDY.replace("\"a\"", "\"b\"").replace("= 2", "= 3"), editAndSave(false));
	}

	@Test
	void savingFormatsEditedLinesOnly() throws Exception {
		assertEquals(SLOPPY.replace("\"a\"", "\"b\"").replace("long   second=2 ;", "long second = 3;"),
				editAndSave(true));
	}

	private static String editAndSave(boolean editedLinesOnly) throws Exception {
		IFile file = file("one", SLOPPY);
		formatOnSave(file.getProject(), editedLinesOnly);
		ITextEditor editor = open(file);
		document(editor).replace(SLOPPY.indexOf("a\";"), 1, "b");
		document(editor).replace(SLOPPY.indexOf("2 ;"), 1, "3");
		Ui.page().saveEditor(editor, false);
		return onDisk(file);
	}

	@Test
	void halfTypedCodeIsSavedAsItIsAndTheStatusLineSaysWhy() throws Exception {
		IFile file = file("one", SLOPPY);
		formatOnSave(file.getProject(), false);
		ITextEditor editor = open(file);
		String broken = SLOPPY.replace("rows; }", "rows }");
		document(editor).set(broken);
		Ui.page().saveEditor(editor, false);
		assertEquals(broken, onDisk(file));
		// The editor clears the status line whenever it has looked at the caret again.
		Ui.await("the message", () -> {
			Ui.press(SWT.CTRL, SWT.SHIFT, 'f');
			return Ui.all(editor.getSite().getShell(), CLabel.class).stream().anyMatch(
					label -> String.valueOf(label.getText()).startsWith("Stet left the text as it is. Line 7"));
		});
		assertEquals(broken, document(editor).get());
	}

	@Test
	void theSampleProjectComesOutAsInABuild() throws Exception {
		SettingsStore.WORKSPACE.setActive(false);
		IProject project = project("shop");
		SampleProject.copyTo(project.getLocation().toPath());
		project.refreshLocal(IResource.DEPTH_INFINITE, null);
		JavaCore.create(project).setRawClasspath(new IClasspathEntry[] {
			JavaCore.newSourceEntry(project.getFullPath().append("src/main/java")),
			JavaCore.newSourceEntry(project.getFullPath().append("src/test/java")),
		}, null);
		for (String name : SampleProject.FILES) {
			ITextEditor editor = open(project.getFile("src/" + name));
			formatByKey(editor);
			Ui.page().saveEditor(editor, false);
		}
		SampleProject.assertFormatted(project.getLocation().toPath());
	}
}
