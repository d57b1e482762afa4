package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.refactoring.IJavaRefactorings;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.swt.SWT;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.text.Lines;
import dev.stet.ui.shield.Shield;

/** What a refactoring, a quick fix or a clean-up puts out of line is lined up again, and one Undo takes back both. */
class RefactoringTest extends WorkbenchFixture {
	private static final String SOURCE = """
			package p;

			public class A {
			\tint size;

			\tstatic int sum(int first,
			\t               int second) {
			\t\treturn first + second;
			\t}

			\tvoid run() {
			\t\tint base = 100 + 1;
			\t\tString text = new StringBuilder("a" + base).append(sum(12345, size))
			\t\t                                           .append(3)
			\t\t                                           .toString();
			\t\tSystem.out.println(text);
			\t}
			}
			""";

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

	/** Whether the rows are below the first of their kind. */
	static boolean isLinedUp(String text) {
		ToIntFunction<String> column = part -> Lines.column(text, text.indexOf(part), 4);
		int parameters = Lines.column(text, text.indexOf('(') + 1, 4);
		return Stream.of(".append(sum", ".append(3", ".toString").mapToInt(column).distinct().count() == 1
				&& Lines.column(text, Lines.skipBlanks(text, Lines.startOfLine(text, text.indexOf("int second"))),
						4) == parameters;
	}

	private String text() {
		return document(editor).get();
	}

	private void assertLinedUpInOneStep(String mark) {
		Ui.await(mark, () -> text().contains(mark));
		Tools.awaitStet();
		assertTrue(isLinedUp(text()), text());
		String result = text();
		assertEquals(SOURCE, undoByKey(focus(editor)));
		editor.getAction(ITextEditorActionConstants.REDO).run();
		assertEquals(result, text());
	}

	private void refactor(String id, String selected, Map<String, String> more) throws CoreException {
		Map<String, String> arguments = new HashMap<>(more);
		arguments.put("input", JavaCore.create(file).getHandleIdentifier());
		arguments.put("selection", SOURCE.indexOf(selected) + " " + selected.length());
		perform(RefactoringCore.getRefactoringContribution(id).createDescriptor(id, "one", "Refactor", "", arguments,
				0));
	}

	private void perform(RefactoringDescriptor descriptor) throws CoreException {
		file.getWorkspace().run(new PerformRefactoringOperation(descriptor.createRefactoring(new RefactoringStatus()),
				CheckConditionsOperation.ALL_CONDITIONS), null);
	}

	@Test
	void extractMethod() throws Exception {
		refactor(IJavaRefactorings.EXTRACT_METHOD,
				SOURCE.substring(SOURCE.indexOf("new S"), SOURCE.indexOf(";\n\t\tSystem")),
				Map.of("name", "describe", "visibility", "2", "destination", "0", "comments", "false", "replace",
						"false", "exceptions", "false"));
		assertLinedUpInOneStep("return new StringBuilder");
		assertEquals(text(), onDisk(file));
	}

	@Test
	void extractConstant() throws Exception {
		refactor(IJavaRefactorings.EXTRACT_CONSTANT, "\"a\"",
				Map.of("name", "GREETING", "visibility", "2", "replace", "false", "qualify", "false"));
		assertLinedUpInOneStep("(GREETING");
	}

	@Test
	void inline() throws Exception {
		refactor(IJavaRefactorings.INLINE_LOCAL_VARIABLE, "base", Map.of());
		assertLinedUpInOneStep("100 + 1)");
	}

	@Test
	void changeMethodSignature() throws Exception {
		String id = IJavaRefactorings.CHANGE_METHOD_SIGNATURE;
		String method = JavaCore.createCompilationUnitFrom(file).getType("A").getMethods()[0].getHandleIdentifier();
		Map<String, String> given = new HashMap<>(Map.of(
				"input", method,
				"name", "sumUp",
				"visibility", "1",
				"delegate", "false",
				"deprecate", "false",
				"parameter1", "int first 0 int first false",
				"parameter2", "int second 1 int second false"));
		perform(RefactoringCore.getRefactoringContribution(id).createDescriptor(id, "one", "Refactor", "", given, 0));
		assertLinedUpInOneStep("public static int sumUp");
	}

	@Test
	void surroundWithTryAndCatchOnceItsBoxesAreLeft() throws Exception {
		select(editor, SOURCE.substring(SOURCE.indexOf("String text"), SOURCE.indexOf("\n\t\tSystem")));
		Ui.execute(IJavaEditorActionDefinitionIds.SURROUND_WITH_TRY_CATCH);
		Ui.await("the boxes", () -> LinkedModeModel.hasInstalledModel(document(editor)));
		boolean saved = !editor.isDirty();
		Ui.press(SWT.ESC);
		assertLinedUpInOneStep("\ttext = new");
		assertEquals(saved, text().equals(onDisk(file)) && !editor.isDirty());
	}

	@Test
	void aQuickAssist() throws Exception {
		editor.selectAndReveal(SOURCE.indexOf("text ="), 0);
		Ui.quickFix("Split variable declaration");
		assertLinedUpInOneStep("\ttext = new");
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void aCleanUpOfAClosedFile(boolean formats) throws Exception {
		Ui.page().closeAllEditors(false);
		cleanUp(file, "cleanup.make_variable_declarations_final", "cleanup.make_local_variable_final",
				"cleanup.make_parameters_final",
				formats ? "cleanup.format_source_code" : "cleanup.make_parameters_final");
		assertTrue(onDisk(file).contains("final String text") && isLinedUp(onDisk(file)), onDisk(file));
		RefactoringCore.getUndoManager().performUndo(null, null);
		assertEquals(SOURCE, onDisk(file));
	}

	@ParameterizedTest
	@ValueSource(strings = { "none", "edited lines", "all lines" })
	void aSaveActionThatAddsFinal(String formatting) throws Exception {
		formatOnSave(file.getProject(), formatting.equals("edited lines"));
		IEclipsePreferences node = new ProjectScope(file.getProject()).getNode(JavaUI.ID_PLUGIN);
		node.putBoolean("sp_cleanup.format_source_code", !formatting.equals("none"));
		Stream.of("on_save_use_additional_actions", "make_variable_declarations_final", "make_local_variable_final")
				.forEach(option -> node.putBoolean("sp_cleanup." + option, true));
		node.flush();
		document(editor).replace(SOURCE.indexOf("100"), 1, "2");
		Ui.page().saveEditor(editor, false);
		assertTrue(onDisk(file).contains("final String text") && isLinedUp(onDisk(file)), onDisk(file));
		assertEquals(SOURCE.replace("100", "200"), undoByKey(editor));
	}

	@Test
	void nothingIsLinedUpWithTheSwitchOff() throws Exception {
		Shield.setOn(false);
		refactor(IJavaRefactorings.INLINE_LOCAL_VARIABLE, "base", Map.of());
		formatOnSave(file.getProject(), false);
		document(editor).replace(0, 0, " ");
		Ui.page().saveEditor(editor, false);
		assertTrue(text().contains("100 + 1)") && !isLinedUp(text()), text());
	}
}
