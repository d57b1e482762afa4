package dev.stet.ui.editor;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.ui.text.java.IJavaCompletionProposal;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

import dev.stet.core.facade.Assists;
import dev.stet.core.text.Edit;
import dev.stet.ui.common.Example;

/** One entry in the Ctrl+1 list. */
record AssistProposal(Assist assist, List<Edit> edits, Assists site, JavaFile file)
		implements IJavaCompletionProposal, ICompletionProposalExtension3 {
	private static final String ICON = "icons/kept.png";
	/** Below JDT's fixes and most of its own assists. */
	private static final int RELEVANCE = 0;

	@Override
	@NonNullByDefault({})
	public void apply(IDocument document) {
		Assist.apply(edits, document);
	}

	@Override
	@NonNullByDefault({})
	public @Nullable Point getSelection(IDocument document) {
		return null;
	}

	@Override
	public String getDisplayString() {
		return assist.text("");
	}

	private Example preview() {
		return new Example(assist.text(".info") + (assist == Assist.KEEP_AS_WRITTEN ? site.whyNotKept() : ""),
				AssistPreview.linesAfter(file.document().get(), edits), file.place().profile().tabWidth());
	}

	/** As HTML, for hosts that do not ask for the preview's own control. */
	@Override
	public String getAdditionalProposalInfo() {
		Example preview = preview();
		return escaped(preview.words()).replace("\n", "<br>") + "<pre>" + escaped(preview.code()) + "</pre>";
	}

	private static String escaped(String text) {
		return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
	}

	@Override
	public IInformationControlCreator getInformationControlCreator() {
		return parent -> new AssistPreview(parent, preview());
	}

	@Override
	@NonNullByDefault({})
	public @Nullable CharSequence getPrefixCompletionText(IDocument document, int offset) {
		return null;
	}

	@Override
	@NonNullByDefault({})
	public int getPrefixCompletionStart(IDocument document, int offset) {
		return offset;
	}

	@Override
	public @Nullable Image getImage() {
		String key = assist.commandId();
		ImageRegistry images = JFaceResources.getImageRegistry();
		if (images.getDescriptor(key) == null) {
			ResourceLocator.imageDescriptorFromBundle(AssistProposal.class, ICON)
					.ifPresent(icon -> images.put(key, icon));
		}
		return images.get(key);
	}

	@Override
	public @Nullable IContextInformation getContextInformation() {
		return null;
	}

	@Override
	public int getRelevance() {
		return RELEVANCE;
	}
}
