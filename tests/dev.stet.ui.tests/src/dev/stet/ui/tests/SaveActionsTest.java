package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.stet.core.workspace.SettingsStore;

/** Formatting on save together with JDT's other save actions. */
class SaveActionsTest extends WorkbenchFixture {
	/** A tilde stands for trailing white space, and a caret for a place that gets edited. */
	private static final String TEXT = """
			package p;

			import java.util.Set;~
			import java.util.List;

			public class A {
			  /** Sums^
			    them.~
			   * @param a one
			   * @return the sum */
			  int   sum(List<String> a) {~^
			      /* First~
			         the one, then the other. */
			      return 1 ;^
			  }
			~
				/**
				 * Counts.^
				 * @since 1
				 */
				int   count;~^

			KEPT
			}
			""";
	private static final String KEPT = """
			\t/**
			\t * Lists:
			\t * <ul>~
			\t *   <li>one</li>
			\t * </ul>
			\t */
			\tint rows() { return 1; }~""";

	@ParameterizedTest
	@CsvSource({ "false, false", "false, true", "true, false", "true, true" })
	void outsideKeptRegionsTheBytesAreTheStockFormatters(boolean editedLinesOnly, boolean sparesEmptyLines)
			throws Exception {
		List<String> byStet = saveTwice("stet", editedLinesOnly, sparesEmptyLines);
		SettingsStore.WORKSPACE.setActive(false);
		List<String> byStock = saveTwice("stock", editedLinesOnly, sparesEmptyLines);
		for (int save = 0; save < 2; save++) {
			assertEquals(beforeKept(byStock.get(save)), beforeKept(byStet.get(save)));
			assertTrue(byStet.get(save).endsWith(KEPT.replace("~", "") + "\n}\n"), byStet.get(save));
		}
		assertFalse(byStet.get(0).contains("Set") || byStet.get(0).contains("int   sum"), byStet.get(0));
		assertEquals(byStet.get(0), byStet.get(1));
	}

	private static String beforeKept(String text) {
		return text.substring(0, text.indexOf("Lists:"));
	}

	private static List<String> saveTwice(String project, boolean editedLinesOnly, boolean sparesEmptyLines)
			throws Exception {
		String edited = TEXT.replace("KEPT", KEPT).replace("~", "  ");
		IFile file = file(project, edited.replace("^", ""));
		IEclipsePreferences node = new ProjectScope(file.getProject()).getNode(JavaUI.ID_PLUGIN);
		node.putBoolean("sp_cleanup.organize_imports", true);
		node.putBoolean("sp_cleanup.on_save_use_additional_actions", true);
		node.putBoolean("sp_cleanup.remove_trailing_whitespaces", true);
		node.putBoolean("sp_cleanup.remove_trailing_whitespaces_all", !sparesEmptyLines);
		node.putBoolean("sp_cleanup.remove_trailing_whitespaces_ignore_empty", sparesEmptyLines);
		formatOnSave(file.getProject(), editedLinesOnly);
		ITextEditor editor = open(file);
		for (int place = edited.indexOf('^'); place >= 0; place = edited.indexOf('^', place + 1)) {
			document(editor).replace(place, 0, " ");
		}
		Ui.page().saveEditor(editor, false);
		String first = onDisk(file);
		document(editor).replace(0, 1, "p");
		Ui.page().saveEditor(editor, false);
		return List.of(first, onDisk(file));
	}
}
