package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jdt.ui.refactoring.RenameSupport;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.ui.shield.Shield;

/** An action with Stet has the same selection, dialogs, Undo and saving as without it. */
class SurprisesTest extends WorkbenchFixture {
	private static final String SOURCE = """
			package p;

			public class A {
			\tstatic final String a     = "1";
			\tstatic final String title = "2";
			\tstatic final String last  = "3";

			\tstatic int alone;
			}
			""";
	private static final String RENAMED = SOURCE.replace("title", "title" + Tools.ADDED);
	private static final String LINED_UP = RENAMED.replace("  =", "        =");

	private IFile file;
	private ITextEditor editor;

	@BeforeEach
	void openFile() throws CoreException {
		file = file("one", SOURCE);
		editor = open(file);
	}

	@AfterEach
	void switchOn() throws BackingStoreException {
		Shield.setOn(true);
	}

	private String text() {
		return document(editor).get();
	}

	@Test
	void aRowIsStillSelectedAfterUndoHasTakenItsPaddingBack() throws Exception {
		Tools.refactor("title", TextFileChange.LEAVE_DIRTY, file);
		Tools.awaitStet();
		assertEquals(LINED_UP, text());
		int start = text().indexOf("last");
		editor.selectAndReveal(start, text().indexOf("alone") - start);
		EditorAction.UNDO.runIn(editor);
		assertEquals(SOURCE, text());
		assertEquals(SOURCE.substring(SOURCE.indexOf("last"), SOURCE.indexOf("alone")),
				((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
	}

	@ParameterizedTest
	@CsvSource({ "last, lastofall, 'a         ='", "A, account, 'a     ='" })
	void theNameIsStillSelectedAfterARename(String name, String longer, String firstRow) throws Exception {
		editor.selectAndReveal(SOURCE.indexOf(name + " "), name.length());
		Ui.execute(IJavaEditorActionDefinitionIds.RENAME_ELEMENT);
		Ui.await("JDT's hint", () -> Stream.of(editor.getSite().getShell().getShells()).anyMatch(Shell::isVisible));
		Ui.press(SWT.SHIFT, longer.charAt(0));
		longer.substring(1).chars().forEach(Ui::press);
		Ui.press(SWT.CR);
		String typed = Character.toUpperCase(longer.charAt(0)) + longer.substring(1);
		Ui.await("the renaming", () -> !editor.isDirty() && text().contains(typed) && text().contains(firstRow));
		Tools.awaitStet();
		assertEquals(typed, ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
	}

	@Test
	void anOpenTypeIsLinedUpWhenItsFileIsRenamed() throws Exception {
		// With a compile error, the renaming would open a dialog as soon as a build has run.
		document(editor).replace(SOURCE.indexOf("\"1\""), "\"1\"".length(), "null");
		document(editor).replace(SOURCE.indexOf("String a"), "String".length(), "A     ");
		Ui.page().saveEditor(editor, false);
		RenameSupport
				.create(JavaCore.createCompilationUnitFrom(file).getType("A"), "Account",
						RenameSupport.UPDATE_REFERENCES)
				.perform(editor.getSite().getShell(), Ui.page().getWorkbenchWindow());
		Tools.awaitStet();
		assertEquals(SOURCE.replace("A {", "Account {").replace("String a", "Account a").replace("String", "String ")
				.replace("\"1\"", "null"), onDisk(file.getProject().getFile("src/p/Account.java")));
		assertFalse(editor.isDirty());
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void undoAndRedoAfterASaveLeaveTheDiskAlone(boolean byQuickFix) throws Exception {
		if (byQuickFix) {
			Tools.refactor("title", TextFileChange.LEAVE_DIRTY, file);
		} else {
			Tools.replaceAll(editor, "title");
		}
		Tools.awaitStet();
		assertEquals(List.of(LINED_UP, SOURCE), List.of(text(), onDisk(file)));
		Ui.page().saveEditor(editor, false);
		EditorAction.UNDO.runIn(editor);
		assertEquals(List.of(SOURCE, LINED_UP, true), List.of(text(), onDisk(file), editor.isDirty()));
		EditorAction.REDO.runIn(editor);
		assertEquals(List.of(LINED_UP, LINED_UP, false), List.of(text(), onDisk(file), editor.isDirty()));
	}

	@ParameterizedTest
	@CsvSource({ "alone, false, 0", "title, false, 0", "alone, true, 1", "title, true, 1" })
	void undoAndRedoOfARenameAskAsOftenAsWithoutStet(String field, boolean usedElsewhere, int questions)
			throws Exception {
		IFile other = file.getProject().getFile("src/p/B.java");
		String using = "package p;\n\nclass B {\n\tObject a  = A.%s; // one\n\tObject bb = null;    // two\n}\n"
				.formatted(usedElsewhere ? field : "class");
		other.create(new ByteArrayInputStream(using.getBytes(StandardCharsets.UTF_8)), true, null);
		List<List<String>> asked = new ArrayList<>();
		for (boolean shielded : List.of(false, true)) {
			Shield.setOn(shielded);
			JavaCore.createCompilationUnitFrom(file).reconcile(ICompilationUnit.NO_AST, false, null, null);
			RenameSupport.create(JavaCore.createCompilationUnitFrom(file).getType("A").getField(field),
					field + Tools.ADDED, RenameSupport.UPDATE_REFERENCES)
					.perform(editor.getSite().getShell(), Ui.page().getWorkbenchWindow());
			Tools.awaitStet();
			List<String> renamed = List.of(text(), onDisk(other));
			try (Dialogs dialogs = new Dialogs()) {
				EditorAction.UNDO.runIn(focus(editor));
				assertEquals(List.of(SOURCE, SOURCE, using), List.of(text(), onDisk(file), onDisk(other)));
				EditorAction.REDO.runIn(editor);
				assertEquals(renamed, List.of(onDisk(file), onDisk(other)));
				EditorAction.UNDO.runIn(editor);
				asked.add(dialogs.take());
			}
			assertEquals(shielded && usedElsewhere, renamed.get(1).contains("null;          //"), renamed.get(1));
		}
		assertEquals(asked.get(0), asked.get(1));
		assertEquals(3 * questions, asked.get(1).size());
	}

	@Test
	void asManyRefactoringsCanBeUndoneAsWithoutStet() throws Exception {
		List<String> texts = new ArrayList<>();
		for (int count = 0; count < 8; count++) {
			texts.add(text());
			Tools.refactor("title" + Tools.ADDED.repeat(count), TextFileChange.KEEP_SAVE_STATE, file);
			Tools.awaitStet();
		}
		for (int count = 7; count > 2; count--) {
			RefactoringCore.getUndoManager().performUndo(null, null);
			assertEquals(texts.get(count), onDisk(file));
		}
		assertFalse(RefactoringCore.getUndoManager().anythingToUndo());
	}

	@Test
	void anUnsavedFileIsLinedUpAndUndoneWhileABuildRuns() throws Exception {
		document(editor).replace(0, 1, "p");
		RunningBuild.during(() -> {
			Tools.replaceAll(editor, "title");
			Tools.awaitStet();
			assertEquals(LINED_UP, text());
			EditorAction.UNDO.runIn(editor);
			assertEquals(SOURCE, text());
		});
	}

	@Test
	void aSavedFileWaitsForTheBuildAndTheWindowDoesNot() throws Exception {
		Tools.refactor("title", TextFileChange.KEEP_SAVE_STATE, file);
		RunningBuild.during(() -> {
			for (int turn = 0; turn < 10; turn++) {
				Ui.settle();
			}
			assertEquals(List.of(RENAMED, false), List.of(text(), editor.isDirty()));
		});
		Tools.awaitStet();
		assertEquals(List.of(LINED_UP, LINED_UP, false), List.of(text(), onDisk(file), editor.isDirty()));
	}

	@Test
	void enterDoesNotReadTheSettingsAgain() throws Exception {
		String chain = "\tint n = order.stream()\n\t             .filter(ripe)\n\t             .count();\n";
		document(editor).set("class A {\n" + chain + "}\n");
		Ui.await("the marks", () -> EditorTest.marks(editor, "dev.stet.ui.kept").toString().contains("chains"));
		Files.writeString(file.getProject().getLocation().toPath().resolve("stet.properties"), "exclude=A.java\n");
		editor.selectAndReveal(text().indexOf("()\n") + 2, 0);
		EditorAction.ENTER.runIn(editor);
		assertTrue(text().contains("stream()\n\t             \n"), text());
	}
}
