package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jface.text.Document;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import dev.stet.core.workspace.SettingsStore;

/** Two projects with the same file, the same profile and different settings. */
class TwoProjectsTest extends WorkbenchFixture {
	private static final String WITHOUT_COLUMNS = TIDY.replace("int    rows  =", "int rows =");
	private static final String WITHOUT_ONE_LINERS = TIDY.replace("{ return rows; }", "{\n\t\treturn rows;\n\t}");

	private IFile first;
	private IFile second;

	@BeforeEach
	void createProjects() throws Exception {
		first = file("first", SLOPPY);
		second = file("second", SLOPPY);
		new SettingsStore(first.getProject()).store(Map.of("rule.columns", "false"));
		new SettingsStore(second.getProject()).store(Map.of("rule.one-liners", "false"));
	}

	@Test
	void theKeyWithBothOpen() throws Exception {
		ITextEditor editor = open(first);
		assertEquals(WITHOUT_ONE_LINERS, formatByKey(open(second)));
		document(open(second)).set(SLOPPY);
		open(first);
		assertEquals(WITHOUT_COLUMNS, formatByKey(editor));
	}

	@Test
	void savingAllWithBothEdited() throws Exception {
		for (IFile file : List.of(first, second)) {
			formatOnSave(file.getProject(), false);
			document(open(file)).replace(SLOPPY.indexOf("1 ;"), 0, " ");
		}
		Ui.page().saveAllEditors(false);
		assertEquals(List.of(WITHOUT_COLUMNS, WITHOUT_ONE_LINERS), List.of(onDisk(first), onDisk(second)));
	}

	@Test
	void aFolderOfClosedFiles() throws Exception {
		formatFolders(second);
		assertEquals(List.of(SLOPPY, WITHOUT_ONE_LINERS), List.of(onDisk(first), onDisk(second)));
		second.setContents(first.getContents(), true, false, null);
		formatFolders(first);
		assertEquals(List.of(WITHOUT_COLUMNS, SLOPPY), List.of(onDisk(first), onDisk(second)));
	}

	@Test
	void bothFoldersAtOnceKeepWhateverEitherWould() throws Exception {
		formatFolders(first, second);
		assertEquals(List.of(TIDY, TIDY), List.of(onDisk(first), onDisk(second)));
	}

	@Test
	void aProjectWithoutSettingsFollowsTheWorkspace() throws Exception {
		new SettingsStore(second.getProject()).store(Map.of());
		SettingsStore.WORKSPACE.store(Map.of("rule.one-liners", "false"));
		assertEquals(WITHOUT_ONE_LINERS, formatByKey(open(second)));
	}

	@Test
	void aModuleWithoutSettingsFindsThoseOfItsRoot() throws Exception {
		IFile inModule = file(project("module", first.getProject().getLocation().append("module")), SLOPPY);
		assertEquals(WITHOUT_COLUMNS, formatByKey(open(inModule)));
	}

	@Test
	void snippetsFollowAChangeOfSettingsAndProjects() throws Exception {
		String snippet = "int a() { return 1; }\nint b;";
		Callable<Boolean> keeps = () -> {
			Document document = new Document(snippet);
			ToolFactory.createCodeFormatter(JavaCore.getOptions())
					.format(CodeFormatter.K_CLASS_BODY_DECLARATIONS, snippet, 0, snippet.length(), 0, "\n")
					.apply(document);
			return document.get().contains("{ return 1; }");
		};
		selectInExplorer();
		assertTrue(keeps.call());
		new SettingsStore(first.getProject()).store(Map.of("rule.one-liners", "false"));
		assertFalse(keeps.call());
		project("third");
		assertTrue(keeps.call());
	}

	@Test
	void aBrokenValueIsNamedAndNothingChanges() throws Exception {
		new SettingsStore(first.getProject()).store(Map.of("columns.mode", "mend"));
		ITextEditor editor = open(first);
		Ui.execute(IJavaEditorActionDefinitionIds.FORMAT);
		Tools.awaitStet();
		assertEquals(SLOPPY, document(editor).get());
		assertEquals(1, logged.size(), logged::toString);
		assertTrue(logged.remove(0).contains("first/.settings/dev.stet.prefs: columns.mode: 'mend'"));
		Ui.await("the notification", () -> !notifications().isEmpty());
		Ui.execute(IJavaEditorActionDefinitionIds.FORMAT);
		Ui.settle();
		assertEquals(1, notifications().size());
		for (Label label : Ui.all(notifications().get(0), Label.class)) {
			if (label.getText().contains("columns.mode")) {
				assertTrue(label.getSize().y > label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y, "wraps");
				assertTrue(label.getSize().x <= label.getParent().getSize().x, "fits the popup");
			}
		}
		notifications().forEach(Shell::close);
		logged.clear();
		assertEquals(WITHOUT_ONE_LINERS, formatByKey(open(second)));
	}

	private static List<Shell> notifications() {
		return notices("columns.mode: 'mend'");
	}

	private static void formatFolders(IFile... files) throws Exception {
		selectInExplorer(List.of(files).stream().map(file -> JavaCore.create(file.getParent())).toArray());
		Ui.execute(IJavaEditorActionDefinitionIds.FORMAT);
		Ui.await("formatting", () -> List.of(files).stream().noneMatch(file -> onDisk(file).equals(SLOPPY)));
	}
}
