package dev.stet.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

import dev.stet.core.facade.Assists;
import dev.stet.core.text.Edit;

/** The quick assists that the server offers as code actions. */
enum Actions {
	KEEP_AS_WRITTEN("Keep as written", Assists::keepAsWritten),
	FORMAT_ANYWAY("Format anyway", Assists::formatAnyway),
	ALIGN_IN_COLUMNS("Align in columns", Assists::alignInColumns);

	/** Some editors ask for quick fixes only where there is a warning. */
	static final String KIND = CodeActionKind.RefactorRewrite;

	private final String title;
	private final Function<Assists, List<Edit>> edits;

	Actions(String title, Function<Assists, List<Edit>> edits) {
		this.title = title;
		this.edits = edits;
	}

	static boolean areWanted(CodeActionContext context) {
		return context.getOnly() == null
				|| context.getOnly().stream().anyMatch(kind -> kind.isEmpty() || (KIND + ".").startsWith(kind + "."));
	}

	/** @param versioned whether the editor can refuse an action whose text has changed since */
	static List<CodeAction> at(Assists site, Document document, boolean versioned) {
		List<CodeAction> actions = new ArrayList<>();
		for (Actions one : values()) {
			List<TextEdit> changes = document.textEdits(one.edits.apply(site));
			if (!changes.isEmpty()) {
				CodeAction action = new CodeAction(one.title);
				action.setKind(KIND);
				TextDocumentEdit ofVersion = new TextDocumentEdit(document.identifier(), changes);
				action.setEdit(versioned ? new WorkspaceEdit(List.of(Either.forLeft(ofVersion)))
						: new WorkspaceEdit(Map.of(document.identifier().getUri(), changes)));
				actions.add(action);
			}
		}
		return actions;
	}
}
