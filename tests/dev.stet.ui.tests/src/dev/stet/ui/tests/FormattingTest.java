package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.dom.AST;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.Block;
import org.eclipse.jdt.core.dom.CompilationUnit;
import org.eclipse.jdt.core.dom.MethodDeclaration;
import org.eclipse.jdt.core.dom.TypeDeclaration;
import org.eclipse.jdt.core.dom.rewrite.ASTRewrite;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;

import dev.stet.core.text.RequestKinds;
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
	void theLineBelowATableIsMendedInItsPlaceHoweverItIsSelected() throws Exception {
		String clean = "package p;\n\nclass A {\n\tvoid weave() {\n\t\tint[] twill = {\n\t\t\t1, 0,\n\t\t\t0, 1,\n\t\t};\n\t\tint reeds = 1;\n\t}\n\n\tlong   far;\n}\n";
		IFile file = file("one", clean);
		formatOnSave(file.getProject(), true);
		ITextEditor editor = open(file);
		document(editor).replace(clean.indexOf(" reeds"), 0, "  ");
		Ui.page().saveEditor(editor, false);
		assertEquals(clean, onDisk(file));

		document(editor).replace(clean.indexOf(" reeds"), 0, "  ");
		select(editor, "\tint   reeds = 1;");
		assertEquals(clean, formatByKey(editor));

		document(editor).replace(clean.indexOf(" reeds"), 0, "  ");
		editor.selectAndReveal(clean.indexOf("= 1;"), 0);
		Ui.await("Format Element", () -> {
			editor.getAction("QuickFormat").run();
			return !document(editor).get().contains("   reeds");
		});
		assertEquals(clean, document(editor).get());
	}

	@Test
	void aHalfTypedMemberStaysAsItIsAndTheStatusLineNamesIt() throws Exception {
		IFile file = file("one", SLOPPY);
		formatOnSave(file.getProject(), false);
		ITextEditor editor = open(file);
		String broken = SLOPPY.replace("rows; }", "rows }");
		document(editor).set(broken);
		Ui.page().saveEditor(editor, false);
		assertEquals(TIDY.replace("rows; }", "rows }"), onDisk(file));
		assertStatusStays(editor, "Stet skipped a member. Line 7");

		document(editor).set(SLOPPY.replace("=2 ;", "= ;"));
		assertEquals(TIDY.replace("long second = 2;", "long   second= ;"), formatByKey(editor));
		assertStatusStays(editor, "Stet skipped a member. Line 11");

		document(editor).set(SLOPPY);
		formatByKey(editor);
		Ui.await("the message to go", () -> !statusLine(editor).contains("Stet"));
	}

	/** The editor looks at its caret half a second after a change, and then wipes the status line. */
	private static void assertStatusStays(ITextEditor editor, String message) {
		Ui.await(message, () -> statusLine(editor).contains(message));
		long later = System.currentTimeMillis() + 1500;
		Ui.await("time to pass", () -> System.currentTimeMillis() > later);
		assertTrue(statusLine(editor).contains(message), statusLine(editor));
	}

	@Test
	void aRefusalIsAnEmptyEditAndAWrongKindOfSnippetIsNull() {
		CodeFormatter formatter = ToolFactory.createCodeFormatter(JavaCore.getOptions());
		String open = "class A {\n\t/* never closed\n}\n";
		assertFalse(formatter.format(RequestKinds.ofFile("A.java"), open, 0, open.length(), 0, "\n").hasChildren());
		String statements = "int a =\n1;\nint b;";
		assertNull(formatter.format(CodeFormatter.K_EXPRESSION, statements, 0, statements.length(), 0, "\n"));
	}

	@Test
	void formatElementInTheOutlineSurvivesARefusal() throws Exception {
		IFile file = file("one", SLOPPY);
		new SettingsStore(file.getProject()).store(Map.of("columns.mode", "mend"));
		ITextEditor editor = open(file);
		IViewPart view = Ui.page().showView(IPageLayout.ID_OUTLINE);
		IContentOutlinePage outline = editor.getAdapter(IContentOutlinePage.class);
		Ui.await("the outline", () -> {
			outline.setSelection(
					new StructuredSelection(JavaCore.createCompilationUnitFrom(file).getType("A").getField("first")));
			return !outline.getSelection().isEmpty();
		});
		Ui.execute(IJavaEditorActionDefinitionIds.QUICK_FORMAT);
		assertEquals(SLOPPY, document(editor).get());
		assertTrue(logged.remove(0).contains("columns.mode"));
		new SettingsStore(file.getProject()).store(Map.of());
		Ui.execute(IJavaEditorActionDefinitionIds.QUICK_FORMAT);
		Ui.page().hideView(view);
		assertEquals(SLOPPY.replace("long   first=1 ;", "long first = 1;"), document(editor).get());
	}

	@Test
	void aRefactoringStillGetsFormattedCodeAfterARefusal() throws Exception {
		IFile file = file("one", TIDY);
		new SettingsStore(file.getProject()).store(Map.of("columns.mode", "mend"));
		ASTParser parser = ASTParser.newParser(AST.getJLSLatest());
		parser.setSource(JavaCore.createCompilationUnitFrom(file));
		TypeDeclaration type = (TypeDeclaration) ((CompilationUnit) parser.createAST(null)).types().get(0);
		MethodDeclaration method = type.getAST().newMethodDeclaration();
		method.setBody(type.getAST().newBlock());
		ASTRewrite rewrite = ASTRewrite.create(type.getAST());
		rewrite.getListRewrite(type, TypeDeclaration.BODY_DECLARATIONS_PROPERTY).insertLast(method, null);
		rewrite.getListRewrite(method.getBody(), Block.STATEMENTS_PROPERTY)
				.insertLast(type.getAST().newReturnStatement(), null);
		Document document = new Document(TIDY);
		rewrite.rewriteAST().apply(document);
		assertTrue(document.get().endsWith("\n\tvoid MISSING() {\n\t\treturn;\n\t}\n}\n"), document.get());
		logged.removeIf(entry -> entry.contains("columns.mode"));
	}

	@Test
	void aStaleLevelAndTheStockFormattersCrashesCostNothing() throws Exception {
		String text = "package p;\n\npublic enum A {\n\t/// One.\n\tONE,\n\t/// Two.\n\tTWO;\n\n\trecord P(int x) {\n\t}\n\n\tlong   a=1 ;\n}\n";
		for (String level : List.of("1.8", JavaCore.latestSupportedJavaVersion())) {
			IFile file = file("at" + level, text);
			JavaCore.create(file.getProject()).setOption(JavaCore.COMPILER_SOURCE, level);
			assertEquals(text.replace("   a=1 ;", " a = 1;"), formatByKey(open(file)));
		}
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
		IProject depot = project("depot", project.getLocation().append("depot"));
		JavaCore.create(depot).setRawClasspath(
				new IClasspathEntry[] { JavaCore.newSourceEntry(depot.getFullPath().append("src/main/java")) }, null);
		for (String name : SampleProject.FILES) {
			ITextEditor editor = open(name.startsWith("depot/") ? depot.getFile(name.substring("depot/".length()))
					: project.getFile(name));
			formatByKey(editor);
			Ui.page().saveEditor(editor, false);
		}
		SampleProject.assertFormatted(project.getLocation().toPath());
	}
}
