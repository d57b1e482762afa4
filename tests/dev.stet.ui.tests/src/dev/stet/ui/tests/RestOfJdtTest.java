package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.manipulation.JavaManipulation;
import org.eclipse.jdt.core.refactoring.IJavaRefactorings;
import org.eclipse.jdt.ui.actions.AddGetterSetterAction;
import org.eclipse.jdt.ui.text.java.IJavaCompletionProposalComputer;
import org.eclipse.jdt.ui.text.java.JavaContentAssistInvocationContext;
import org.eclipse.jdt.ui.wizards.NewClassWizardPage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.text.templates.TemplatePersistenceData;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

import dev.stet.core.workspace.SettingsStore;

/** JDT's generators call the formatter too, and must write the same text with Stet as without. */
class RestOfJdtTest extends WorkbenchFixture {
	private static final String SOURCE = """
			package p;

			public class A {
				private int size;

				void run(int[] values) {
					size = values.length * 2;
					System.out.println(size);
				}
			}
			""";

	/** Does something in a new project with the file, and returns the text that came of it. */
	private interface Generator {
		String run(IFile file) throws Exception;
	}

	private static void assertSameAsStock(String fragment, Generator generator) throws Exception {
		String withStet = generator.run(file("one", SOURCE));
		Ui.page().closeAllEditors(false);
		SettingsStore.WORKSPACE.setActive(false);
		assertEquals(generator.run(file("two", SOURCE)), withStet);
		assertTrue(withStet.contains(fragment), withStet);
	}

	@Test
	void gettersAndSetters() throws Exception {
		assertSameAsStock("\tpublic int getSize() {\n\t\treturn size;\n\t}", file -> {
			ITextEditor editor = open(file);
			Ui.confirmDialog("Generate");
			new AddGetterSetterAction(editor.getSite())
					.run(new StructuredSelection(unit(file).getType("A").getField("size")));
			return document(editor).get();
		});
	}

	@Test
	void newClassWithABodyTemplate() throws Exception {
		TemplatePersistenceData body = JavaManipulation.getCodeTemplateStore()
				.getTemplateData("org.eclipse.jdt.ui.text.codetemplates.classbody");
		Template original = body.getTemplate();
		body.setTemplate(new Template(original.getName(), original.getDescription(), original.getContextTypeId(), """
				// ---------------------------
				// Fields   of   ${type_name}
				// ---------------------------

				/* ======   Methods   ====== */
				static final String NAME="${package_name}.${type_name}";
				""", true));
		try {
			assertSameAsStock("\t// Fields   of   B\n", file -> {
				NewClassWizardPage page = new NewClassWizardPage();
				page.init(new StructuredSelection(unit(file).getParent()));
				page.setTypeName("B", true);
				page.setMethodStubSelection(true, true, true, true);
				page.createType(new NullProgressMonitor());
				return page.getCreatedType().getCompilationUnit().getSource();
			});
		} finally {
			body.setTemplate(original);
		}
	}

	@Test
	void anEditorTemplateWithItsTabStops() throws Exception {
		IJavaCompletionProposalComputer computer = templateComputer();
		assertSameAsStock("\t\tfor (int i = 0; i < values.length; i++) {\n", file -> {
			ITextEditor editor = open(file);
			int caret = SOURCE.indexOf("\t}") + "\t\tfor".length();
			document(editor).replace(SOURCE.indexOf("\t}"), 0, "\t\tfor\n");
			editor.selectAndReveal(caret, 0);
			ITextViewer viewer = editor.getAdapter(ITextViewer.class);
			ICompletionProposal proposal = computer
					.computeCompletionProposals(new JavaContentAssistInvocationContext(viewer, caret, editor),
							new NullProgressMonitor())
					.stream().filter(one -> one.getDisplayString().equals("for - use index on array")).findFirst()
					.orElseThrow();
			((ICompletionProposalExtension2) proposal).apply(viewer, '\0', 0, caret);
			List<Object> stops = new ArrayList<>();
			for (int i = 0; i < 3; i++) {
				Object stop = viewer.getSelectedRange();
				stops.add(stop);
				if (i < 2) {
					Ui.press(SWT.TAB);
					Ui.await("the next tab stop", () -> !viewer.getSelectedRange().equals(stop));
				}
			}
			return document(editor).get() + stops;
		});
	}

	@Test
	void extractMethod() throws Exception {
		assertSameAsStock("\tprivate void measure(int[] values) {\n\t\tsize = values.length * 2;\n\t}", file -> {
			Map<String, String> arguments = new HashMap<>(
					Map.of("input", unit(file).getHandleIdentifier(), "name", "measure", "selection",
							SOURCE.indexOf("size = ") + " " + "size = values.length * 2;".length(), "visibility", "2",
							"destination", "0", "comments", "true", "replace", "false", "exceptions", "false"));
			PerformRefactoringOperation operation = new PerformRefactoringOperation(
					RefactoringCore.getRefactoringContribution(IJavaRefactorings.EXTRACT_METHOD)
							.createDescriptor(IJavaRefactorings.EXTRACT_METHOD, file.getProject().getName(), "Extract",
									"", arguments, 0)
							.createRefactoring(new RefactoringStatus()),
					CheckConditionsOperation.ALL_CONDITIONS);
			file.getWorkspace().run(operation, null);
			return onDisk(file);
		});
	}

	@Test
	void thePreviewOfTheFormatterPage() throws Exception {
		assertSameAsStock("class ", file -> {
			PreferenceDialog dialog = PreferencesUtil.createPreferenceDialogOn(null,
					"org.eclipse.jdt.ui.preferences.CodeFormatterPreferencePage", null, null);
			dialog.setBlockOnOpen(false);
			dialog.open();
			StyledText widget = Ui.all(dialog.getShell(), StyledText.class).get(0);
			Ui.await("the preview", () -> widget.getText().contains("class "));
			String preview = widget.getText();
			Ui.settle();
			Ui.click(dialog.getShell(), "Cancel");
			return preview;
		});
	}

	@Test
	void cleanUpKeepsLayouts() throws Exception {
		IFile file = file("one", SLOPPY.replace("package p;\n", "package p;\n\nimport java.util.List;\n"));
		cleanUp(file, "cleanup.format_source_code", "cleanup.remove_unused_imports");
		assertEquals(TIDY, onDisk(file));
	}

	private static ICompilationUnit unit(IFile file) {
		return JavaCore.createCompilationUnitFrom(file);
	}
}
