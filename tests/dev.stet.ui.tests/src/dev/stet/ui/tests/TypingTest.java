package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.actions.AddGetterSetterAction;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What was typed is lined up when the text is formatted, and not before. */
class TypingTest extends WorkbenchFixture {
	private static final String TYPED = TIDY.replace("title", "titles");
	private static final String LINED_UP = TYPED.replace("rows  =", "rows   =");

	private static void type(ITextEditor editor, String after, char key) {
		editor.selectAndReveal(document(editor).get().indexOf(after) + after.length(), 0);
		changeByKey(editor, key);
	}

	@Test
	void theKeyLinesUpAgainAndAgainAndAfterUndo() throws Exception {
		ITextEditor editor = open(file("one", TIDY));
		type(editor, "title", 's');
		assertEquals(TYPED, document(editor).get());
		assertEquals(LINED_UP, formatByKey(editor));
		assertEquals(TYPED, undoByKey(editor));
		editor.selectAndReveal(0, 0);
		assertEquals(LINED_UP, formatByKey(editor));
		type(editor, "titles", 'x');
		assertEquals(LINED_UP.replace("titles", "titlesx").replace("rows   =", "rows    ="), formatByKey(editor));
	}

	@Test
	void aPlainSaveDoesNotMakeStetForgetTheColumns() throws Exception {
		ITextEditor editor = open(file("one", TIDY));
		type(editor, "title", 's');
		Ui.page().saveEditor(editor, false);
		String block = "\n\tint a  = 1;\n\tint bb = 2;\n";
		document(editor).replace(TYPED.lastIndexOf('}'), 0, block);
		Ui.page().saveEditor(editor, false);
		type(editor, "bb", 'b');
		Ui.page().saveEditor(editor, false);
		assertEquals(LINED_UP.replaceFirst("}\n$", block.replace("bb", "bbb").replace("a  =", "a   =") + "}\n"),
				formatByKey(editor));
	}

	@Test
	void aSelectionLinesUpOnlyItsOwnLayout() throws Exception {
		String other = "\n\tint a  = 1;\n\tint bb = 2;\n}\n";
		ITextEditor editor = open(file("one", TIDY.replaceFirst("}\n$", other)));
		type(editor, "title", 's');
		type(editor, "bb", 'b');
		select(editor, "String titles");
		String first = LINED_UP.replaceFirst("}\n$", other.replace("bb", "bbb"));
		assertEquals(first, formatByKey(editor));
		editor.selectAndReveal(0, 0);
		assertEquals(first.replace("a  =", "a   ="), formatByKey(editor));
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void eachSaveLinesUpWhatWasTypedSinceTheLast(boolean editedLinesOnly) throws Exception {
		IFile file = file("one", TIDY);
		formatOnSave(file.getProject(), editedLinesOnly);
		ITextEditor editor = open(file);
		type(editor, "title", 's');
		Ui.page().saveEditor(editor, false);
		assertEquals(LINED_UP, onDisk(file));
		document(editor).replace(LINED_UP.indexOf("\"a\";\n") + 5, 0, "\tlong column = 2;\n");
		Ui.page().saveEditor(editor, false);
		assertEquals(LINED_UP.replace("\"a\";\n", "\"a\";\n\tlong   column = 2;\n"), onDisk(file));
	}

	@Test
	void correctIndentationOnSaveDoesNotTakeItBack() throws Exception {
		String text = "package p;\n\nclass A {\n\tObject o = new StringBuilder().append(1)\n"
				+ "\t                              .append(2)\n".repeat(2)
				+ "\t                              .reverse();\n}\n";
		IFile file = file("one", text);
		formatOnSave(file.getProject(), true);
		IEclipsePreferences node = new ProjectScope(file.getProject()).getNode(JavaUI.ID_PLUGIN);
		Stream.of("on_save_use_additional_actions", "correct_indentation")
				.forEach(option -> node.putBoolean("sp_cleanup." + option, true));
		ITextEditor editor = open(file);
		type(editor, "Object o", 'x');
		Ui.page().saveEditor(editor, false);
		assertEquals(text.replace(" o ", " ox ").replace("\t ", "\t  "), onDisk(file));
	}

	@Test
	void formatAnywayIsNotTakenBack() throws Exception {
		ITextEditor editor = open(file("one", TIDY));
		select(editor, "title");
		Ui.execute("dev.stet.ui.formatAnyway");
		type(editor, "title", 's');
		type(editor, "first", ' ');
		assertEquals(TYPED.replace("int    rows  =", "int rows ="), formatByKey(editor));
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void generatedAccessorsAreOneLinersIfAllOthersAre(boolean oneLiners) throws Exception {
		String setter = oneLiners ? " this.a = a; }" : "\n\t\tthis.a = a;\n\t}";
		IFile file = file("one",
				"package p;\n\npublic class A {\n\tint a;\n\tint size;\n\n"
						+ "\tint getA() { return a; }\n\tvoid setA(int a) {"
						+ setter + "\n}\n");
		ITextEditor editor = open(file);
		Ui.confirmDialog("Generate");
		new AddGetterSetterAction(editor.getSite())
				.run(new StructuredSelection(JavaCore.createCompilationUnitFrom(file).getType("A").getField("size")));
		for (String body : List.of("getSize() { return size; }", "setSize(int size) { this.size = size; }")) {
			assertEquals(oneLiners, document(editor).get().contains(body), document(editor).get());
			assertTrue(document(editor).get().replaceAll("\\s+", " ").contains(body));
		}
	}
}
