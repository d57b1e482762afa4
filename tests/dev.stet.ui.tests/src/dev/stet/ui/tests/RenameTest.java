package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jdt.ui.refactoring.RenameSupport;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What was lined up before a renaming is lined up after it. */
class RenameTest extends WorkbenchFixture {

	private static final String DECLARING = """
				package p;

				public class A {
				\tstatic int    low   = 1;  // least
				\tstatic String title = ""; // shown
				\tstatic A      next  = null;

				\tstatic int sum(int first,
				\t               int second,
				\t               int third) {
				\t\tint a  = first;
				\t\tint bb = low;
				\t\tint   loose = a;
				\t\t// @formatter:off
				\t\tlow  = a;
				\t\tbb   = low;
				\t\t// @formatter:on
				\t\treturn bb;
				\t}
				}
				""";
	private static final String USING = """
				package p;

				class B {
				\tint total = A.sum(A.low,
				\t                  2,
				\t                  3);
				}
				""";

	private IFile declaring;
	private IFile using;
	private IType type;

	@BeforeEach
	void createFiles() throws CoreException {
		declaring = file("one", DECLARING);
		using = declaring.getProject().getFile("src/p/B.java");
		using.create(new ByteArrayInputStream(USING.getBytes(StandardCharsets.UTF_8)), true, null);
		type = JavaCore.createCompilationUnitFrom(declaring).getType("A");
	}

	private static void perform(RenameSupport rename) throws Exception {
		rename.perform(Ui.page().getWorkbenchWindow().getShell(), Ui.page().getWorkbenchWindow());
	}

	@Test
	void aFieldInOneUndoStep() throws Exception {
		perform(RenameSupport.create(type.getField("low"), "lowest", RenameSupport.UPDATE_REFERENCES));
		assertEquals(DECLARING.replace("low   =", "low =").replace("low", "lowest").replace("title =", "title  =")
				.replace("next  =", "next   ="), onDisk(declaring));
		assertEquals(USING.replace("low", "lowest"), onDisk(using));
		RefactoringCore.getUndoManager().performUndo(null, null);
		assertEquals(List.of(DECLARING, USING), List.of(onDisk(declaring), onDisk(using)));
	}

	@Test
	void aMethodInEveryFile() throws Exception {
		perform(RenameSupport.create(type.getMethods()[0], "addUp", RenameSupport.UPDATE_REFERENCES));
		assertEquals(DECLARING.replace("sum", "addUp").replace("\t          ", "\t            "), onDisk(declaring));
		assertEquals(USING.replace("sum", "addUp").replace("\t          ", "\t            "), onDisk(using));
	}

	@Test
	void aTypeWithItsFile() throws Exception {
		perform(RenameSupport.create(type, "Account", RenameSupport.UPDATE_REFERENCES));
		assertEquals(
				DECLARING.replace("int    ", "int     ").replace("String ", "String  ").replace("A      next", "A next")
						.replace("A ", "Account ").replace("\t                int", "\t               int"),
				onDisk(declaring.getProject().getFile("src/p/Account.java")));
		assertEquals(USING.replace("A.", "Account.").replace("\t          ", "\t                "), onDisk(using));
	}

	@Test
	void aVariableInTheEditor() throws Exception {
		ITextEditor editor = open(declaring);
		editor.selectAndReveal(DECLARING.indexOf("a  = first"), 1);
		Ui.execute(IJavaEditorActionDefinitionIds.RENAME_ELEMENT);
		Ui.await("JDT's hint below the name",
				() -> Stream.of(editor.getSite().getShell().getShells()).anyMatch(Shell::isVisible));
		"one".chars().forEach(Ui::press);
		Ui.press(SWT.CR);
		String renamed = DECLARING.replace("int a  =", "int one =").replace("int bb =", "int bb  =").replace("= a;",
				"= one;");
		Ui.await("the renaming", () -> document(editor).get().equals(renamed));
		RefactoringCore.getUndoManager().performUndo(null, null);
		assertEquals(DECLARING, document(editor).get());
	}
}
