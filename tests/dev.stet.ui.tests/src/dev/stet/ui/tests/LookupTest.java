package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import dev.stet.core.workspace.SettingsStore;

/** Marks, assists and messages speak of the same settings and the same file as the formatter. */
class LookupTest extends WorkbenchFixture {

	private static final String TABLE = "public class A {\n\tint[] a = {\n\t\t1, 2,\n\t\t3, 4,\n\t};\n\tint b() { return 1; }\n}\n";
	private static final String KEPT = "dev.stet.ui.kept";
	private static final List<String> ONE_LINER = List.of("Kept by Stet (one-liners): written on one line");

	@TempDir
	Path outside;

	private static void switchArraysOff(Path folder) throws IOException {
		Files.writeString(Files.createDirectories(folder.resolve(".settings")).resolve("dev.stet.prefs"),
				"rule.arrays=false\n");
	}

	private static void assertOnlyTheOneLinerIsMarkedAndKept(ITextEditor editor) {
		EditorTest.awaitMarks(editor, KEPT, ONE_LINER);
		String formatted = formatByKey(editor);
		assertTrue(formatted.contains("{ 1, 2, 3, 4, }") && formatted.contains("{ return 1; }"), formatted);
	}

	@Test
	void settingsInASourceFolderCountForMarksAndAssists() throws Exception {
		String tagged = TABLE.replace("\tint[]", "\t// NOFORMAT\n\tint[]");
		IFile file = file("one", tagged);
		switchArraysOff(file.getProject().getFolder("src").getLocation().toPath());
		ITextEditor editor = open(file);
		select(editor, "NOFORMAT");
		Ui.execute("dev.stet.ui.removeNeedlessTag");
		assertEquals(tagged, document(editor).get());
		document(editor).set(TABLE);
		assertOnlyTheOneLinerIsMarkedAndKept(editor);
	}

	@Test
	void aLinkedFolderHasTheSettingsAboveItsModule() throws Exception {
		switchArraysOff(outside.resolve("repository"));
		IProject module = project("module", IPath.fromPath(outside.resolve("repository/module")));
		Files.writeString(Files.createDirectories(outside.resolve("far")).resolve("A.java"), "package q;\n\n" + TABLE);
		module.getFolder("src/q").createLink(outside.resolve("far").toUri(), IResource.NONE, null);
		assertOnlyTheOneLinerIsMarkedAndKept(open(module.getFile("src/q/A.java")));
	}

	@Test
	void aFileOutsideTheWorkspaceHasTheSettingsAboveIt() throws Exception {
		switchArraysOff(outside);
		ITextEditor editor = (ITextEditor) IDE.openEditor(Ui.page(),
				Files.writeString(outside.resolve("A.java"), TABLE).toUri(), JavaUI.ID_CU_EDITOR, true);
		assertOnlyTheOneLinerIsMarkedAndKept(focus(editor));
	}

	@Test
	void withoutTheJavaNatureTheWorkspacesFormatterCounts() throws Exception {
		IFile file = file("plain", TABLE);
		IProjectDescription description = file.getProject().getDescription();
		description.setNatureIds(new String[0]);
		file.getProject().setDescription(description, null);
		switchArraysOff(file.getProject().getLocation().toPath());
		new SettingsStore(file.getProject()).setActive(true);
		ITextEditor editor = focus((ITextEditor) IDE.openEditor(Ui.page(), file, JavaUI.ID_CU_EDITOR));
		assertOnlyTheOneLinerIsMarkedAndKept(editor);
		SettingsStore.WORKSPACE.setActive(false);
		EditorTest.awaitMarks(editor, KEPT, List.of());
		Ui.await("the warning", () -> !notices("plain is not a Java project").isEmpty());
	}

	@Test
	void aSnippetFollowsAnEditAboveTheWorkspace() throws Exception {
		project("module", IPath.fromPath(outside.resolve("module")));
		String snippet = "int[] a = {\n\t1, 2,\n\t3, 4,\n};";
		BooleanSupplier changes = () -> ToolFactory.createCodeFormatter(JavaCore.getOptions())
				.format(CodeFormatter.K_STATEMENTS, snippet, 0, snippet.length(), 0, "\n").hasChildren();
		assertFalse(changes.getAsBoolean());
		switchArraysOff(outside);
		assertTrue(changes.getAsBoolean());
	}

	@Test
	void theProfileOfAnOldProjectIsMigrated() throws Exception {
		IProject project = project("old");

		SettingsStore store = new SettingsStore(project);
		assertTrue(store.profile().flag("comment.count_line_length_from_starting_position", false));
		new ProjectScope(project).getNode(JavaUI.ID_PLUGIN).put("formatter_settings_version", "12");
		assertFalse(store.profile().flag("comment.count_line_length_from_starting_position", true));
		assertEquals(JavaCore.create(project).getOption(JavaCore.COMPILER_SOURCE, true), store.profile().sourceLevel());
	}

	@Test
	void aFileThatIsOpenedWithASyntaxErrorGetsItsMarks() throws Exception {
		EditorTest.awaitMarks(open(file("one", TABLE.replace("3, 4,", "3, 4 +,"))), KEPT, ONE_LINER);
	}

	@Test
	void aMessageStaysWithItsFile() throws Exception {
		ITextEditor broken = open(file("one", SLOPPY.replace("first=1", "first=")));
		ITextEditor whole = open(file("two", SLOPPY));
		for (ITextEditor editor : List.of(broken, whole)) {
			formatOnSave(editor.getEditorInput().getAdapter(IResource.class).getProject(), false);
			document(editor).replace(0, 0, " ");
		}
		Ui.page().saveAllEditors(false);
		Ui.settle();
		assertFalse(statusLine(whole).contains("Line"), statusLine(whole));
		Ui.page().activate(broken);
		Ui.await("its message", () -> statusLine(broken).contains("Line"));
		Ui.page().activate(whole);
		Ui.await("the message to go", () -> !statusLine(whole).contains("Line"));
	}

	@Test
	void notificationsComeOneAtATimeAndNotUnderAClick() throws Exception {
		for (String name : List.of("one", "two")) {
			IFile file = file(name, TABLE);
			new SettingsStore(file.getProject()).setActive(false);
			open(file);
		}
		Ui.await("both", () -> notices("uses Eclipse's formatter").size() == 2);
		List<Shell> shown = notices("uses Eclipse's formatter");
		Shell first = shown.stream().filter(Shell::isVisible).findFirst().orElseThrow();
		Shell second = shown.get(1 - shown.indexOf(first));
		assertFalse(second.isVisible());
		first.close();
		assertFalse(second.isVisible());
		Ui.await("the other one", second::isVisible);
	}
}
