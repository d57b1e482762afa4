package dev.stet.ui.editor;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.ui.text.java.IInvocationContext;
import org.eclipse.jdt.ui.text.java.IJavaCompletionProposal;
import org.eclipse.jdt.ui.text.java.IProblemLocation;
import org.eclipse.jdt.ui.text.java.IQuickAssistProcessor;
import org.eclipse.jface.text.Document;
import org.eclipse.ui.PlatformUI;

import dev.stet.core.facade.Assists;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Refusal;
import dev.stet.core.workspace.Place;
import dev.stet.ui.common.Editors;

/** Offers the assists under Ctrl+1 while Stet is the formatter. */
@NonNullByDefault({})
public final class AssistProcessor implements IQuickAssistProcessor {
	/** Nearly any line can be kept, so a light bulb would never go out. */
	@Override
	public boolean hasAssists(IInvocationContext context) {
		return false;
	}

	@Override
	public IJavaCompletionProposal[] getAssists(IInvocationContext context, IProblemLocation[] problems)
			throws CoreException {
		ICompilationUnit unit = context.getCompilationUnit();
		// Only the editor knows where a file outside the workspace lives.
		Place place = unit.getJavaProject().exists() ? new Place(unit.getResource(), null) : placeOfActiveEditor();
		List<IJavaCompletionProposal> proposals = new ArrayList<>();
		if (place.isActive()) {
			try {
				JavaFile file = new JavaFile(unit.getElementName(), new Document(unit.getSource()), place);
				Assists site = file.assistsAt(context.getSelectionOffset(), context.getSelectionLength());
				for (Assist assist : Assist.values()) {
					List<Edit> edits = assist.edits(site);
					if (!edits.isEmpty()) {
						proposals.add(new AssistProposal(assist, edits, site, file));
					}
				}
			} catch (Refusal | InvalidSetting e) {
				// Ctrl+1 on broken code is a call for JDT's fixes, not for a message from Stet.
				proposals.clear();
			}
		}
		return proposals.toArray(IJavaCompletionProposal[]::new);
	}

	private static Place placeOfActiveEditor() {
		return PlatformUI.getWorkbench().getDisplay()
				.syncCall(() -> JavaFile.in(Editors.activePart()).map(JavaFile::place).orElse(new Place(null, null)));
	}
}
