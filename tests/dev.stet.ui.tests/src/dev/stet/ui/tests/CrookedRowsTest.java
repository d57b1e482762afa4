package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;

import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.refactoring.IJavaRefactorings;
import org.eclipse.jdt.ui.actions.AddGetterSetterAction;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.swt.SWT;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stet leaves no rows more crooked than Eclipse alone would. */
class CrookedRowsTest extends WorkbenchFixture {
	private static final String CHAIN = """
			long n = items.stream()
			              .filter(s -> s.length() > lo)
			              .map(s -> s + lo)
			              .count();
			""";
	private static final String TABLE = "int[] n = {\n\t1, 2,\n\t3, 4,\n};\n";

	private IFile file;
	private ITextEditor editor;

	private static String deeper(String lines) {
		return lines.replaceAll("(?m)^(?=.)", "\t");
	}

	private static String inClass(String members) {
		return "package p;\n\nimport java.util.List;\n\npublic class A {\n" + deeper(members) + "}\n";
	}

	private static String inMethod(String statements) {
		return inClass("Object run(List<String> items, int lo) {\n" + deeper(statements) + "}\n");
	}

	private void edit(String text) throws Exception {
		file = file("one", text);
		editor = open(file);
	}

	private String text() {
		return document(editor).get();
	}

	private void refactor(String id, Map<String, String> arguments) throws Exception {
		file.getWorkspace().run(new PerformRefactoringOperation(
				RefactoringCore.getRefactoringContribution(id)
						.createDescriptor(id, "one", "Refactor", "", new HashMap<>(arguments), 0)
						.createRefactoring(new RefactoringStatus()),
				CheckConditionsOperation.ALL_CONDITIONS), null);
		Tools.awaitStet();
	}

	@ParameterizedTest
	@ValueSource(strings = { CHAIN, TABLE })
	void correctingAFirstLineThatWasPushedLeavesItsRows(String layout) throws Exception {
		String text = inMethod(layout + "return n;\n");
		edit(text);
		editor.selectAndReveal(text.indexOf(layout.substring(0, "long n".length())), 0);
		"   ".chars().forEach(key -> changeByKey(editor, key));
		assertEquals(text, changeByKey(editor, SWT.CTRL, 'i'));
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void surroundWithIf(boolean usedLater) throws Exception {
		String end = usedLater ? "return n;\n" : "return null;\n";
		edit(inMethod(CHAIN + end));
		select(editor, deeper(deeper(CHAIN)).strip());
		Ui.chooseFromMenu("org.eclipse.jdt.ui.edit.text.java.surround.with.quickMenu", "if (if statement)");
		Ui.await("the boxes", () -> LinkedModeModel.hasInstalledModel(document(editor)));
		Ui.press(SWT.ESC);
		Tools.awaitStet();
		String inside = usedLater ? CHAIN.replace("long ", "").replace("      .", " .") : CHAIN;
		assertEquals(inMethod((usedLater ? "long n;\n" : "") + "if (x) {\n" + deeper(inside) + "}\n" + end),
				text().replaceFirst("if \\(\\w+\\)", "if (x)"));
	}

	@Test
	void theRestOfAnExtractedChainIsNotDraggedAlong() throws Exception {
		edit(inMethod(CHAIN + "return n;\n"));
		int start = text().indexOf("items.stream");
		refactor(IJavaRefactorings.EXTRACT_LOCAL_VARIABLE,
				Map.of("input", JavaCore.create(file).getHandleIdentifier(), "name", "mapped", "replace", "false",
						"final", "false", "varType", "false", "replaceAllInThisFile", "false", "selection",
						start + " " + (text().indexOf("+ lo)") + "+ lo)".length() - start)));
		String indentation = "\n\t\t" + " ".repeat("Stream<String> mapped = items".length());
		assertTrue(
				text().contains(
						"items.stream()" + indentation + ".filter(s -> s.length() > lo)" + indentation + ".map"),
				text());
		assertTrue(text().contains("long n = mapped\n\t\t              .count();"), text());
	}

	@Test
	void changeMethodSignatureSwapsColumnsAndAddsARow() throws Exception {
		String method = "void put(String name,\n         int size,\n         boolean ripe) {\n}\n\nvoid fill() {\n";
		edit(inClass(method
				+ "\tput(\"apple\",  1,   true);\n\tput(\"banana\", 22,  false);\n\tput(\"fig\",    333, true);\n}\n"));
		refactor(IJavaRefactorings.CHANGE_METHOD_SIGNATURE, Map.of("input",
				JavaCore.createCompilationUnitFrom(file).getType("A").getMethods()[0].getHandleIdentifier(), "name",
				"put", "delegate", "false", "deprecate", "false", "parameter1", "int size 1 int size false",
				"parameter2", "String name 0 String name false", "parameter3", "boolean ripe 2 boolean ripe false",
				"parameter4", "{added} {added} -1 int more false", "default4", "0"));
		assertEquals(inClass("""
				void put(int size,
				         String name,
				         boolean ripe,
				         int more) {
				}

				void fill() {
				\tput(1,   "apple",  true, 0);
				\tput(22,  "banana", false, 0);
				\tput(333, "fig",    true, 0);
				}
				"""), text());
	}

	@Test
	void generatedGettersJoinTheColumnsOfTheOthers() throws Exception {
		edit(inClass("""
				int a;
				String name;
				final long length = 0;

				public int    getA()    { return a; }
				public String getName() { return name; }
				"""));
		Ui.confirmDialog("Generate");
		new AddGetterSetterAction(editor.getSite())
				.run(new StructuredSelection(JavaCore.createCompilationUnitFrom(file).getType("A").getField("length")));
		Tools.awaitStet();
		assertTrue(text().contains("public long   getLength() { return length; }")
				&& text().contains("public int    getA()      { return a; }"), text());
	}
}
