package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Files;
import java.util.List;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.manipulation.JavaManipulation;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.text.java.IJavaCompletionProposalComputer;
import org.eclipse.jdt.ui.text.java.JavaContentAssistInvocationContext;
import org.eclipse.jdt.ui.wizards.NewClassWizardPage;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.text.templates.TemplatePersistenceData;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The template variable, in the New Class wizard and in the editor. */
class PomVersionTest extends WorkbenchFixture {
	private static final String PARENT = "<parent><artifactId>top</artifactId><version>%s</version></parent>";

	static List<Arguments> poms() {
		return List.of(
				arguments("<project><version>1.4-SNAPSHOT</version><dependencies><version>9</version></dependencies></project>", "1.4"),
				arguments("<project>" + PARENT.formatted("2.0") + "</project>", "2.0"),
				arguments("<project>" + PARENT.formatted("${revision}${changelist}") + "</project>", "3.1"),
				arguments("<project>" + PARENT.formatted("${revision}") + "<properties><revision>4</revision></properties></project>", "4"),
				arguments("<project><version>${a}</version><properties><a>${a}${a}</a></properties></project>", ""),
				arguments("<project><version>1 */ int x; /*</version></project>", ""),
				arguments("<!DOCTYPE project [<!ENTITY e SYSTEM 'secret.txt'>]><project><version>&e;</version></project>", ""),
				arguments("<project><version>1", ""),
				arguments(null, ""));
	}

	@ParameterizedTest
	@MethodSource("poms")
	void theNewClassWizardWritesIt(String pom, String version) throws Exception {
		IPath top = project("top").getLocation();
		Files.writeString(top.toPath().resolve("pom.xml"),
				"<project><artifactId>top</artifactId><properties><revision>3.1</revision>"
						+ "<changelist>-SNAPSHOT</changelist></properties></project>");
		IProject module = project("module", top.append("module"));
		Files.writeString(module.getLocation().toPath().resolve("secret.txt"), "7.7");
		if (pom != null) {
			Files.writeString(module.getLocation().toPath().resolve("pom.xml"), pom);
		}
		NewClassWizardPage page = new NewClassWizardPage();
		TemplatePersistenceData comment = JavaManipulation.getCodeTemplateStore()
				.getTemplateData("org.eclipse.jdt.ui.text.codetemplates.typecomment");
		Template original = comment.getTemplate();
		comment.setTemplate(new Template(original.getName(), original.getDescription(), original.getContextTypeId(),
				"/**\n * @since [${pom_version}]\n */", true));
		try {
			page.init(new StructuredSelection(JavaCore.create(module.getFolder("src/p"))));
			page.setTypeName("B", true);
			page.enableCommentControl(true);
			page.setAddComments(true, true);
			page.createType(new NullProgressMonitor());
			String source = page.getCreatedType().getCompilationUnit().getSource();
			assertTrue(source.contains("@since [" + version + "]"), source);
		} finally {
			comment.setTemplate(original);
		}
	}

	@Test
	void anEditorTemplateWritesIt() throws Exception {
		IEclipsePreferences node = InstanceScope.INSTANCE.getNode(JavaUI.ID_PLUGIN);
		String text = "package p;\n\n/**\n * zq\n */\npublic class A {\n\tzq\n}\n";
		IFile file = file("one", text);
		Files.writeString(file.getProject().getLocation().toPath().resolve("pom.xml"),
				"<project><version>5.2-SNAPSHOT</version></project>");
		ITextEditor editor = open(file);
		String template = "<template name='zq' description='' context='%s' enabled='true' deleted='false' autoinsert='true'>v${pom_version}</template>";
		node.put("org.eclipse.jdt.ui.text.custom_templates",
				"<templates>" + template.formatted("javadoc") + template.formatted("java-members") + "</templates>");
		try {
			IJavaCompletionProposalComputer computer = templateComputer();
			ITextViewer viewer = editor.getAdapter(ITextViewer.class);
			for (int caret : List.of(text.lastIndexOf("zq") + 2, text.indexOf("zq") + 2)) {
				editor.selectAndReveal(caret, 0);
				ICompletionProposal proposal = computer
						.computeCompletionProposals(new JavaContentAssistInvocationContext(viewer, caret, editor),
								new NullProgressMonitor())
						.stream().filter(one -> one.getDisplayString().startsWith("zq")).findFirst().orElseThrow();
				((ICompletionProposalExtension2) proposal).apply(viewer, '\0', 0, caret);
			}
			assertEquals(text.replace("zq", "v5.2"), document(editor).get());
		} finally {
			node.remove("org.eclipse.jdt.ui.text.custom_templates");
		}
	}
}
