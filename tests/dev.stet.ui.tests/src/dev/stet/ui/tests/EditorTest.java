package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.workspace.SettingsStore;

/** Marks and assists. */
class EditorTest extends WorkbenchFixture {
	private static final String KEPT = "dev.stet.ui.kept";

	@Test
	void marksFollowTypingAndSettings() throws Exception {
		IFile file = file("one", TIDY);
		ITextEditor editor = open(file);
		String columns = "Kept by Stet (columns): 2 rows with aligned names, assignments";
		String oneLiner = "Kept by Stet (one-liners): written on one line";
		awaitMarks(editor, KEPT, List.of(columns, columns, oneLiner));
		document(editor).replace(TIDY.indexOf("{ return"), "{ return rows; }".length(), "{\n\t\treturn rows;\n\t}");
		awaitMarks(editor, KEPT, List.of(columns, columns));
		new SettingsStore(file.getProject()).store(Map.of("rule.columns", "false"));
		awaitMarks(editor, KEPT, List.of());
		new SettingsStore(file.getProject()).store(Map.of());
		awaitMarks(editor, KEPT, List.of(columns, columns));
		SettingsStore.WORKSPACE.setActive(false);
		awaitMarks(editor, KEPT, List.of());
		assertTrue(EditorsUI.getAnnotationPreferenceLookup().getAnnotationPreference(KEPT).isIncludeOnPreferencePage());
	}

	@Test
	void anOffTagWithNoOnTagIsAWarning() throws Exception {
		ITextEditor editor = open(file("one", TIDY.replace("\tlong first", "\t// @formatter:off\n\tlong first")));
		awaitMarks(editor, "dev.stet.ui.unclosed",
				List.of("This off tag has no on tag, so Stet keeps everything from here to the end of the file."));
		document(editor).replace(document(editor).getLength(), 0, "// @formatter:on\n");
		awaitMarks(editor, "dev.stet.ui.unclosed", List.of());
	}

	@Test
	void aFileThatStetRefusesGetsAWarning() throws Exception {
		ITextEditor editor = open(file("one", TIDY.replace("2;", "(".repeat(201) + "2" + ")".repeat(201) + ";")));
		Ui.await("the warning",
				() -> marks(editor, "dev.stet.ui.unclosed").toString().matches(".Stet cannot format this file.*200.*"));
	}

	@Test
	void alignInColumnsWithoutASelectionTakesTheBlockAndShowsItBeforehand() throws Exception {
		String rows = "int a = 1; // x\n\tString longer = \"b\"; // y";
		String aligned = "int    a      = 1;   // x\n\tString longer = \"b\"; // y";
		String text = "package p;\n\nclass A {\n\t" + rows + "\n\n\tlong other = 2;\n}\n";
		ITextEditor editor = open(file("one", text));
		editor.selectAndReveal(text.indexOf("1;"), 0);
		Object proposal = Ui.proposal("Align in columns").getData();
		Shell holder = new Shell();
		((ICompletionProposalExtension3) proposal).getInformationControlCreator().createInformationControl(holder);
		StyledText preview = Ui.all(holder.getShells()[0], StyledText.class).get(0);
		assertEquals("class A {\n\t" + aligned, preview.getText());
		assertEquals(JFaceResources.getFont(PreferenceConstants.EDITOR_TEXT_FONT), preview.getFont());
		holder.dispose();
		Ui.press(SWT.ESC);
		Ui.execute("dev.stet.ui.alignInColumns");
		assertEquals(text.replace(rows, aligned), document(editor).get());
	}

	@Test
	void keepAsWrittenMarksAStatement() throws Exception {
		assertAssist("keepAsWritten", SLOPPY, "first",
				SLOPPY.replace("\tlong   first", "\t// NOFORMAT\n\tlong   first"));
	}

	@ParameterizedTest
	@CsvSource({ "first, true", "title, false" })
	void keepAsWrittenSaysWhyFormattingWouldUndoTheLine(String word, boolean undone) throws Exception {
		select(open(file("one", SLOPPY)), word);
		String info = ((ICompletionProposal) Ui.proposal("Keep as written").getData()).getAdditionalProposalInfo();
		Ui.press(SWT.ESC);
		assertEquals(undone, info.matches("(?s).*removes padding.*against: too few rows share the column.*"), info);
	}

	@Test
	void keepAsWrittenFencesSeveralLines() throws Exception {
		assertAssist("keepAsWritten", SLOPPY, "first=1 ;\n\n\tlong   second=2 ;\n",
				SLOPPY.replace("\tlong   first", "\t// @formatter:off\n\tlong   first").replace("2 ;",
						"2 ;\n\t// @formatter:on"));
	}

	@Test
	void aNeedlessTagCanBeRemovedAndANeededOneCannot() throws Exception {
		String text = SLOPPY.replace("\tint rows()", "\t// NOFORMAT\n\tint rows()").replace("\tlong   first",
				"\t// @noformat\n\tlong   first");
		ITextEditor editor = open(file("one", text));
		select(editor, "@noformat");
		Ui.execute("dev.stet.ui.removeNeedlessTag");
		assertEquals(text, document(editor).get());
		select(editor, "NOFORMAT");
		Ui.execute("dev.stet.ui.removeNeedlessTag");
		assertEquals(text.replace("\t// NOFORMAT\n", ""), document(editor).get());
	}

	@Test
	void formatAnywayFormatsOnlyThatRegion() throws Exception {
		assertAssist("formatAnyway", SLOPPY, "title", SLOPPY.replace("int    rows  =", "int rows ="));
	}

	@Test
	void alignInColumnsMakesRowsThatAreThenKept() throws Exception {
		String rows = "int a = 1; // one\n\tString bb = \"22\"; // two";
		String aligned = "package p;\n\nclass A {\n\tint    a  = 1;    // one\n\tString bb = \"22\"; // two\n\n\tint  c;\n}\n";
		ITextEditor editor = assertAssist("alignInColumns", "package p;\n\nclass A {\n\t" + rows + "\n\n\tint  c;\n}\n",
				rows, aligned);
		document(editor).set(aligned);
		editor.selectAndReveal(0, 0);
		assertEquals(aligned.replace("int  c", "int c"), formatByKey(editor));
	}

	@Test
	void alignInColumnsTakesOneRowIntoItsBlock() throws Exception {
		String crooked = TIDY.replace("\"a\";\n", "\"a\";\n\tlong columns = 2;\n");
		assertAssist("alignInColumns", crooked, "columns", crooked.replace("rows  =", "rows    =")
				.replace("title =", "title   =").replace("long columns", "long   columns"));
	}

	@ParameterizedTest
	@ValueSource(strings = { "int n = order.stream()|                   .filter(ripe)|                  .count();",
			"int sum = Math.max(first,|          second,|          third);" })
	void lineUpRowsPutsThemBelowTheirDotOrItem(String rows) throws Exception {
		String crooked = "package p;\n\nclass A {\n\t" + rows.replace("|", "\n\t") + "\n}\n";
		int column = rows.contains("(first") ? rows.indexOf("first") : rows.indexOf('.');
		assertAssist("lineUpRows", crooked, rows.split("\\|")[1].strip(),
				crooked.replaceAll("\t +", "\t" + " ".repeat(column)));
	}

	@Test
	void theQuickAssistKeyOffersThem() throws Exception {
		ITextEditor editor = open(file("one", TIDY));
		editor.selectAndReveal(TIDY.indexOf("return"), 0);
		Ui.quickFix("Format anyway");
		Ui.await("the assist", () -> document(editor).get().contains("{\n\t\treturn rows;"));
		assertEquals(TIDY, undoByKey(editor));
	}

	private static ITextEditor assertAssist(String command, String before, String selected, String after)
			throws Exception {
		ITextEditor editor = open(file("one", before));
		select(editor, selected);
		Ui.execute("dev.stet.ui." + command);
		assertEquals(after, document(editor).get());
		assertEquals(before, undoByKey(editor));
		return editor;
	}

	static void awaitMarks(ITextEditor editor, String type, List<String> hovers) {
		Ui.await("the marks " + hovers, () -> marks(editor, type).equals(hovers));
	}

	static List<String> marks(ITextEditor editor, String type) {
		IAnnotationModel model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
		List<String> shown = new ArrayList<>();
		model.getAnnotationIterator().forEachRemaining(annotation -> {
			if (annotation.getType().equals(type)) {
				shown.add(annotation.getText());
			}
		});
		return shown.stream().sorted().toList();
	}
}
