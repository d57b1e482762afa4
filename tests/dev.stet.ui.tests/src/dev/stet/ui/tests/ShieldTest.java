package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.manipulation.SharedASTProviderCore;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorExtension3;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.text.Lines;
import dev.stet.core.workspace.SettingsStore;
import dev.stet.ui.shield.Shield;

/** Correct Indentation, paste and moved lines leave a layout its shape. */
class ShieldTest extends WorkbenchFixture {

	private static final String CHAIN = """
				\t\tnew StringBuilder().append(1)
				\t\t                   .append(2)
				\t\t                   .append(3)
				\t\t                   .reverse();
				""";
	private static final String TABLE = """
				\t\tint[] grid = {
				\t\t\t 1,  2,
				\t\t\t30, 40,
				\t\t};
				""";
	private static final String MARKED = "      // @formatter:off\n   int   odd;\n      // @formatter:on\n";
	private static final String PLAIN = "\t\tint plain = 1;\n";

	private static String inMethod(String statements) {
		return "package p;\n\npublic class A {\n\tvoid run() {\n" + statements + "\t}\n}\n";
	}

	private static String deeper(String lines) {
		return lines.replaceAll("(?m)^", "\t");
	}

	@AfterEach
	void switchOn() throws BackingStoreException {
		Shield.setOn(true);
	}

	@Test
	void correctIndentationMovesALayoutAsOnePieceInOneUndoStep() throws Exception {
		String text = inMethod(deeper(CHAIN + PLAIN) + MARKED + TABLE);
		ITextEditor editor = open(file("one", text));
		editor.selectAndReveal(0, text.length());
		assertEquals(inMethod(CHAIN + PLAIN + MARKED + TABLE), changeByKey(editor, SWT.CTRL, 'i'));
		assertEquals(text, undoByKey(editor));
		editor.selectAndReveal(0, text.length());
		Ui.execute(IJavaEditorActionDefinitionIds.INDENT);
		assertEquals(inMethod(CHAIN + PLAIN + MARKED + TABLE), document(editor).get());
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void nothingIsShieldedWhereStetOrTheSwitchIsOff(boolean stetIsOn) throws Exception {
		SettingsStore.WORKSPACE.setActive(stetIsOn);
		Shield.setOn(!stetIsOn);
		ITextEditor editor = open(file("one", inMethod(CHAIN)));
		select(editor, CHAIN);
		assertFalse(changeByKey(editor, SWT.CTRL, 'i').contains(CHAIN));
	}

	@ParameterizedTest
	@ValueSource(strings = { "\tint broken = \n;\n\tvoid run() {\n", "\tvoid run() {\n\t\tint halfTyped = 1 +;\n" })
	void aSyntaxErrorNearbyDoesNotLowerTheShield(String head) throws Exception {
		String text = inMethod(deeper(CHAIN)).replace("\tvoid run() {\n", head);
		ITextEditor editor = open(file("one", text));
		select(editor, deeper(CHAIN));
		assertEquals(text.replace(deeper(CHAIN), CHAIN), changeByKey(editor, SWT.CTRL, 'i'));
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void onSaveItHoldsBesideOtherCleanUps(boolean formatsEditedLines) throws Exception {
		String text = inMethod(deeper(TABLE + PLAIN) + MARKED + CHAIN);
		IFile file = file("one",
				text.replace("plain = 1", "plain = 0").replace("public", "import java.util.Set;\n\npublic"));
		formatOnSave(file.getProject(), true);
		IEclipsePreferences node = new ProjectScope(file.getProject()).getNode(JavaUI.ID_PLUGIN);
		node.putBoolean("sp_cleanup.format_source_code", formatsEditedLines);
		Stream.of("on_save_use_additional_actions", "correct_indentation", "organize_imports",
				"make_variable_declarations_final", "make_local_variable_final")
				.forEach(option -> node.putBoolean("sp_cleanup." + option, true));
		node.flush();
		ITextEditor editor = open(file);
		document(editor).replace(document(editor).get().indexOf("0;"), 1, "1");
		String edited = document(editor).get();
		Ui.page().saveEditor(editor, false);
		String saved = onDisk(file);
		assertEquals(inMethod(TABLE + PLAIN + MARKED + CHAIN), saved.replace("final ", ""));
		assertTrue(saved.contains("final int[] grid"), saved);
		assertEquals(edited, undoByKey(editor));
		document(editor).set(saved);
		// JDT's clean-ups take the editor's tree, however stale.
		Ui.await("the editor's tree",
				() -> SharedASTProviderCore
						.getAST(JavaCore.createCompilationUnitFrom(file), SharedASTProviderCore.WAIT_YES, null)
						.getLength() == saved.length());
		Ui.page().saveEditor(editor, false);
		assertEquals(saved, onDisk(file));
	}

	@Test
	void itHoldsInCleanUp() throws Exception {
		IFile file = file("one", inMethod(deeper(TABLE + PLAIN) + MARKED + CHAIN));
		cleanUp(file, "cleanup.correct_indentation");
		assertEquals(inMethod(TABLE + PLAIN + MARKED + CHAIN), onDisk(file));
	}

	private static String paste(ITextEditor editor, String text, int offset) {
		Clipboard clipboard = new Clipboard(Display.getCurrent());
		clipboard.setContents(new Object[] { text }, new Transfer[] { TextTransfer.getInstance() });
		editor.selectAndReveal(offset, 0);
		String pasted = changeByKey(editor, SWT.CTRL, 'v');
		clipboard.dispose();
		return pasted;
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void aPastedLayoutMovesToItsNewDepthAsOnePiece(boolean withFirstIndentation) throws Exception {
		String text = inMethod("\t\tif (true) {\n\t\t}\n");
		ITextEditor editor = open(file("one", text));
		String copied = TABLE + PLAIN + CHAIN;
		assertEquals(inMethod("\t\tif (true) {\n" + deeper(copied) + "\t\t}\n"),
				paste(editor, withFirstIndentation ? copied : copied.stripLeading(), text.indexOf("\t\t}")));
		assertEquals(text, undoByKey(editor));
	}

	@Test
	void aPastedRowTakesItsSiblingsColumn() throws Exception {
		String text = inMethod(CHAIN);
		ITextEditor editor = open(file("one", text));
		String row = "\t\t                   .append(9)\n";
		int last = text.indexOf("\t\t                   .reverse");
		String wanted = text.substring(0, last) + row + text.substring(last);
		assertEquals(wanted, paste(editor, "  .append(9)\n", last));
		assertEquals(text, undoByKey(editor));
		assertEquals(wanted, paste(editor, ".append(9)\n", text.indexOf(".reverse")));
	}

	@Test
	void aPasteAboveALayoutOnTheFirstLine() throws Exception {
		String text = MARKED.replace("int   odd;", "class   A {}");
		assertEquals("package p;\n" + text, paste(open(file("one", text)), "package p;\n", 0));
	}

	@Test
	void anyOtherPasteIsJdts() throws Exception {
		String text = inMethod(CHAIN + "\t\tString s = \"\";\n");
		List<String> results = new ArrayList<>();
		for (boolean shielded : List.of(true, false)) {
			Shield.setOn(shielded);
			ITextEditor editor = open(file("p" + shielded, text));
			paste(editor, "a\"b\nc", text.indexOf("\";"));
			results.add(paste(editor, "if (true) {\nrun();\n}\n", text.indexOf("\t\tString s")));
		}
		assertEquals(results.get(1), results.get(0));
		assertTrue(results.get(0).contains("\t\tif (true) {") && results.get(0).contains("a\\\"b"), results.get(0));
	}

	@Test
	void aMovedRowKeepsItsColumn() throws Exception {
		String text = inMethod(CHAIN);
		ITextEditor editor = open(file("one", text));
		select(editor, "append(2)");
		assertEquals(text.replace("(2)", "(x)").replace("(3)", "(2)").replace("(x)", "(3)"),
				changeByKey(editor, SWT.ALT, SWT.ARROW_DOWN));
		changeByKey(editor, SWT.ALT, SWT.ARROW_DOWN);
		changeByKey(editor, SWT.ALT, SWT.ARROW_UP);
		assertEquals(text, changeByKey(editor, SWT.ALT, SWT.ARROW_UP));
		Ui.press(SWT.ARROW_LEFT);
		select(editor, "append(3)");
		changeByKey(editor, SWT.ALT, SWT.ARROW_UP);
		assertEquals(text, undoByKey(editor));
	}

	@Test
	void aWholeStatementIsMovedAndCopiedAsOnePiece() throws Exception {
		String text = inMethod(CHAIN + "\t\tif (true) {\n" + deeper(TABLE) + "\t\t}\n");
		ITextEditor editor = open(file("one", text));
		select(editor, CHAIN);
		assertEquals(inMethod("\t\tif (true) {\n" + deeper(CHAIN + TABLE) + "\t\t}\n"),
				changeByKey(editor, SWT.ALT, SWT.ARROW_DOWN));
		TABLE.lines().forEach(line -> changeByKey(editor, SWT.ALT, SWT.ARROW_DOWN));
		String moved = inMethod("\t\tif (true) {\n" + deeper(TABLE + CHAIN) + "\t\t}\n");
		assertEquals(moved, document(editor).get());
		for (int arrow : List.of(SWT.ARROW_UP, SWT.ARROW_DOWN)) {
			select(editor, deeper(CHAIN));
			assertEquals(moved.replace(deeper(CHAIN), deeper(CHAIN + CHAIN)),
					changeByKey(editor, SWT.CTRL, SWT.ALT, arrow));
			assertEquals(moved, undoByKey(editor));
		}
	}

	@Test
	void tabKeepsTheColumnOfARow() throws Exception {
		String text = inMethod(CHAIN);
		ITextEditor editor = open(file("one", text));
		editor.selectAndReveal(text.indexOf("\t\t    "), 0);
		EditorAction.TAB.runIn(editor);
		assertEquals(text, document(editor).get());
		assertEquals(text.replace(".append(2)", "x.append(2)"), changeByKey(editor, 'x'));
	}

	@ParameterizedTest
	@ValueSource(strings = { CHAIN, "\t\tint[] grid = {\n\t\t\t1, 2,\n\t\t\t3, 4,\n\t\t};\n" })
	void enterAfterTheFirstLineGoesToTheColumnOfTheRows(String layout) throws Exception {
		String text = inMethod(layout);
		ITextEditor editor = open(file("one", text));
		int end = Lines.endOfLine(text, text.indexOf(layout));
		editor.selectAndReveal(end, 0);
		changeByKey(editor, SWT.CR);
		assertEquals(text.substring(0, end) + "\n" + Lines.indentation(text, end + 1) + "x" + text.substring(end),
				changeByKey(editor, 'x'));
	}

	@Test
	void aRowThatIsMovedAgainAndAgainMovesAlone() throws Exception {
		String rows = "\t\tint a   = 1;\n\t\tint bb  = 2;\n\t\tint ccc = 3;\n";
		String moved = "\t\tint d   = 40000;\n";
		String text = inMethod(rows + moved);
		ITextEditor editor = open(file("one", text));
		editor.selectAndReveal(text.indexOf("0;") + 2, 0);
		for (int press = 0; press < 3; press++) {
			changeByKey(editor, SWT.ALT, SWT.ARROW_UP);
			assertEquals(moved, ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
		}
		assertEquals(inMethod(moved + rows), document(editor).get());
	}

	@Test
	void redoAfterACorrectionThatChangedNothingChangesNothing() throws Exception {
		String text = inMethod(CHAIN);
		ITextEditor editor = open(file("one", text));
		select(editor, CHAIN);
		Ui.execute(IJavaEditorActionDefinitionIds.INDENT);
		for (String action : List.of(ITextEditorActionConstants.REDO, ITextEditorActionConstants.UNDO,
				ITextEditorActionConstants.REDO)) {
			editor.getAction(action).run();
			assertEquals(text, document(editor).get());
		}
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void aPasteIsNotIndentedWithoutSmartPasteOrSmartInsert(boolean smartPaste) throws Exception {
		String text = inMethod(CHAIN);
		ITextEditor editor = open(file("one", text));
		IPreferenceStore store = PreferenceConstants.getPreferenceStore();
		store.setValue(PreferenceConstants.EDITOR_SMART_PASTE, smartPaste);
		((ITextEditorExtension3) editor)
				.setInsertMode(smartPaste ? ITextEditorExtension3.INSERT : ITextEditorExtension3.SMART_INSERT);
		int last = text.indexOf("\t\t                   .reverse");
		try {
			assertEquals(text.substring(0, last) + "  .append(9)\n" + text.substring(last),
					paste(editor, "  .append(9)\n", last));
		} finally {
			store.setToDefault(PreferenceConstants.EDITOR_SMART_PASTE);
		}
	}

	@Test
	void ifShieldingFailsTheStockResultStandsAndTheCauseIsLogged() throws Exception {
		IFile file = file("one", inMethod(deeper(PLAIN)));
		new SettingsStore(file.getProject()).store(Map.of("columns.mode", "keep"));
		Files.writeString(file.getProject().getLocation().toPath().resolve(".settings/dev.stet.prefs"),
				"columns.mode=mend\n");
		ITextEditor editor = open(file);
		select(editor, "plain");
		assertEquals(inMethod(PLAIN), changeByKey(editor, SWT.CTRL, 'i'));
		assertTrue(logged.toString().contains("could not protect"), logged::toString);
		logged.clear();
	}
}
