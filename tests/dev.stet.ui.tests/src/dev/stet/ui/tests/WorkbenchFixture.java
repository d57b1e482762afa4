package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.ui.IPackagesViewPart;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.text.java.IJavaCompletionProposalComputer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.workspace.SettingsStore;

/** A workspace in which Stet is selected. A test fails if it leaves an entry of Stet's in the error log. */
abstract class WorkbenchFixture {
	static final String SLOPPY = """
			package p;

			public class A {
				int    rows  = 1;
				String title = "a";

				int rows() { return rows; }

				long   first=1 ;

				long   second=2 ;
			}
			""";
	static final String TIDY = SLOPPY.replace("long   first=1 ;", "long first = 1;").replace("long   second=2 ;",
			"long second = 2;");

	private static final String ENCODING_JOBS = ResourcesPlugin.PI_RESOURCES + "charsetJobFamily";

	final List<String> logged = new CopyOnWriteArrayList<>();
	private final ILogListener logListener = (status, plugin) -> {
		String trace = status.getException() == null ? "" : List.of(status.getException().getStackTrace()).toString();
		if ((status + trace).replace("dev.stet.ui.tests", "").contains("dev.stet")) {
			logged.add(status + trace);
		}
	};

	@BeforeEach
	void selectStet() throws BackingStoreException {
		IIntroManager intro = PlatformUI.getWorkbench().getIntroManager();
		intro.closeIntro(intro.getIntro());
		Ui.await("Stet's start-up", () -> InstanceScope.INSTANCE.getNode("dev.stet.ui").getBoolean("offered", false));
		closeNotices();
		Platform.addLogListener(logListener);
		SettingsStore.WORKSPACE.setActive(true);
	}

	/** The notifications that have this text. */
	static List<Shell> notices(String text) {
		return Stream.of(Display.getCurrent().getShells())
				.filter(shell -> Ui.all(shell, Label.class).stream().anyMatch(label -> label.getText().contains(text)))
				.toList();
	}

	private static void closeNotices() {
		Ui.settle();
		notices("Stet").stream().filter(shell -> shell != Ui.page().getWorkbenchWindow().getShell())
				.forEach(Shell::close);
		Ui.settle();
	}

	static String statusLine(ITextEditor editor) {
		return Ui.all(editor.getSite().getShell(), CLabel.class).stream().filter(CLabel::isVisible).map(CLabel::getText)
				.toList().toString();
	}

	@AfterEach
	void cleanUp() throws CoreException, BackingStoreException {
		Ui.page().closeAllEditors(false);
		closeNotices();
		ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
		// Eclipse would drop the steps of the deleted projects at some later time. A save at that time loses its step
		// too.
		OperationHistoryFactory.getOperationHistory().dispose(IOperationHistory.GLOBAL_UNDO_CONTEXT, true, true, false);
		SettingsStore.WORKSPACE.store(Map.of());
		Platform.removeLogListener(logListener);
		assertEquals(List.of(), logged);
	}

	static IProject project(String name) throws CoreException {
		return project(name, null);
	}

	static IProject project(String name, IPath location) throws CoreException {
		IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
		IProjectDescription place = project.getWorkspace().newProjectDescription(name);
		place.setLocation(location);
		project.create(place, null);
		project.open(null);
		IProjectDescription description = project.getDescription();
		description.setNatureIds(new String[] { JavaCore.NATURE_ID });
		project.setDescription(description, null);
		if (!project.getFolder("src").exists()) {
			project.getFolder("src").create(true, true, null);
		}
		project.getFolder("src/p").create(true, true, null);
		JavaCore.create(project).setRawClasspath(new IClasspathEntry[] {
			JavaCore.newSourceEntry(project.getFullPath().append("src")),
			JavaCore.newContainerEntry(IPath.fromOSString("org.eclipse.jdt.launching.JRE_CONTAINER")),
		}, null);
		return project;
	}

	/** The file {@code p/A.java} in a new project. */
	static IFile file(String project, String text) throws CoreException {
		return file(project(project), text);
	}

	static IFile file(IProject project, String text) throws CoreException {
		IFile file = project.getFile("src/p/A.java");
		file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, null);
		return file;
	}

	static String onDisk(IFile file) {
		try {
			return Files.readString(file.getLocation().toPath());
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
	}

	static ITextEditor open(IFile file) throws CoreException {
		return focus((ITextEditor) JavaUI.openInEditor(JavaCore.create(file)));
	}

	/**
	 * Eclipse announces a new project's encoding half a second later, from a job. An open editor then reads its file
	 * again, and so drops an edit that was made in that moment.
	 */
	private static void awaitEncodings() {
		Ui.await("the encodings to be announced", () -> {
			Job.getJobManager().wakeUp(ENCODING_JOBS);
			return Job.getJobManager().find(ENCODING_JOBS).length == 0;
		});
		// If a build was running, the announcement would wait for its end.
		ResourcesPlugin.getWorkspace().checkpoint(false);
	}

	static ITextEditor focus(ITextEditor editor) {
		awaitEncodings();
		Control text = editor.getAdapter(Control.class);
		Ui.await("the focus", () -> {
			text.getShell().forceActive();
			editor.setFocus();
			return text.isFocusControl();
		});
		return editor;
	}

	static IDocument document(ITextEditor editor) {
		return editor.getDocumentProvider().getDocument(editor.getEditorInput());
	}

	static void select(ITextEditor editor, String text) {
		editor.selectAndReveal(document(editor).get().indexOf(text), text.length());
	}

	static String formatByKey(ITextEditor editor) {
		return changeByKey(editor, SWT.CTRL, SWT.SHIFT, 'f');
	}

	static String undoByKey(ITextEditor editor) {
		Ui.await("Undo to be enabled", () -> editor.getAction(ITextEditorActionConstants.UNDO).isEnabled());
		return changeByKey(editor, SWT.CTRL, 'z');
	}

	static String changeByKey(ITextEditor editor, int... keys) {
		String before = document(editor).get();
		Ui.press(keys);
		Ui.await("a change", () -> !document(editor).get().equals(before));
		return document(editor).get();
	}

	static void formatOnSave(IProject project, boolean editedLinesOnly) throws BackingStoreException {
		IEclipsePreferences node = new ProjectScope(project).getNode(JavaUI.ID_PLUGIN);
		node.putBoolean("editor_save_participant_org.eclipse.jdt.ui.postsavelistener.cleanup", true);
		node.putBoolean("sp_cleanup.format_source_code", true);
		node.putBoolean("sp_cleanup.format_source_code_changes_only", editedLinesOnly);
		node.flush();
	}

	/** Source > Clean Up, with these options on. Waits until the file has changed. */
	static void cleanUp(IFile file, String... options) throws Exception {
		String before = onDisk(file);
		InstanceScope.INSTANCE.getNode(JavaUI.ID_PLUGIN).putBoolean("cleanup.showwizard", false);
		IEclipsePreferences profile = new ProjectScope(file.getProject()).getNode(JavaUI.ID_PLUGIN);
		profile.put("cleanup_profile", "_test");
		profile.putInt("cleanup_settings_version", 2);
		Stream.of(options).forEach(option -> profile.putBoolean(option, true));
		profile.flush();
		selectInExplorer(JavaCore.createCompilationUnitFrom(file));
		Ui.execute("org.eclipse.jdt.ui.edit.text.java.clean.up");
		Ui.await("the clean-up", () -> !onDisk(file).equals(before));
	}

	static IJavaCompletionProposalComputer templateComputer() throws CoreException {
		return (IJavaCompletionProposalComputer) Platform.getExtensionRegistry()
				.getExtension("org.eclipse.jdt.ui.TemplateProposalComputer").getConfigurationElements()[0]
				.createExecutableExtension("class");
	}

	static void selectInExplorer(Object... elements) throws CoreException {
		IPackagesViewPart explorer = (IPackagesViewPart) Ui.page().showView(JavaUI.ID_PACKAGES);
		Ui.await("the selection", () -> {
			explorer.getTreeViewer().setSelection(new StructuredSelection(elements), true);
			return explorer.getTreeViewer().getStructuredSelection().size() == elements.length;
		});
		Ui.settle();
	}
}
