package dev.stet.cli.lsp;

import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSaveReason;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WillSaveTextDocumentParams;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;

import dev.stet.core.config.Choices;
import dev.stet.core.config.Resolver;
import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Globs;
import dev.stet.core.facade.Assists;
import dev.stet.core.facade.Notices;
import dev.stet.core.facade.Stet;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.text.Outcome;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** Answers the editor, one message after the other. LSP4J calls the methods by their annotations. */
public final class Server {
	/** Who has asked, which decides what is worth a message. */
	private enum Asker {
		USER, SAVE, EDITOR
	}

	static final String DID_CHANGE = "textDocument/didChange";

	private final LiveSettings settings;
	private final String version;
	private final Consumer<MessageParams> messages;
	private final Map<String, Document> documents = new HashMap<>();
	private boolean takesVersions;
	private boolean isShutDown;
	private boolean hasExited;
	private String lastMessage = "";

	Server(Supplier<Choices> options, Globs excludes, String version, Consumer<MessageParams> messages) {
		this.version = version;
		this.messages = messages;
		settings = new LiveSettings(options, excludes, warning -> tell(Asker.USER, MessageType.Warning, warning));
	}

	boolean isShutDown() {
		return isShutDown;
	}

	boolean hasExited() {
		return hasExited;
	}

	/** One of them has changed, but it is not known how. */
	void distrustDocuments() {
		documents.values().forEach(Document::distrust);
	}

	@JsonRequest
	public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
		takesVersions = Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getWorkspace)
				.map(WorkspaceClientCapabilities::getWorkspaceEdit).map(WorkspaceEditCapabilities::getDocumentChanges)
				.orElse(false);
		TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
		sync.setOpenClose(true);
		sync.setChange(TextDocumentSyncKind.Full);
		sync.setWillSaveWaitUntil(true);
		sync.setSave(true);
		ServerCapabilities capabilities = new ServerCapabilities();
		capabilities.setTextDocumentSync(sync);
		capabilities.setDocumentFormattingProvider(true);
		capabilities.setDocumentRangeFormattingProvider(true);
		capabilities.setCodeActionProvider(new CodeActionOptions(List.of(Actions.KIND)));
		return CompletableFuture.completedFuture(new InitializeResult(capabilities, new ServerInfo("Stet", version)));
	}

	@JsonRequest
	public CompletableFuture<@Nullable Object> shutdown() {
		isShutDown = true;
		return CompletableFuture.completedFuture(null);
	}

	@JsonNotification
	public void exit() {
		hasExited = true;
	}

	@JsonNotification("textDocument/didOpen")
	public void didOpen(DidOpenTextDocumentParams params) {
		TextDocumentItem opened = params.getTextDocument();
		if (opened.getLanguageId().equalsIgnoreCase("java") || opened.getUri().endsWith(".java")) {
			documents.put(opened.getUri(), new Document(opened));
		}
	}

	@JsonNotification(DID_CHANGE)
	public void didChange(DidChangeTextDocumentParams params) {
		documentOf(params.getTextDocument()).ifPresent(document -> document.change(params));
	}

	@JsonNotification("textDocument/didSave")
	public void didSave(DidSaveTextDocumentParams params) {
		answer(params.getTextDocument(), Asker.EDITOR, (document, resolver) -> {
			Request request = document.request();
			document.baseline().note(request.text());
			document.baseline().settle(engineOf(resolver), request);
			return List.of();
		});
	}

	@JsonNotification("textDocument/didClose")
	public void didClose(DidCloseTextDocumentParams params) {
		documents.remove(params.getTextDocument().getUri());
	}

	@JsonRequest("textDocument/formatting")
	public CompletableFuture<List<TextEdit>> formatting(DocumentFormattingParams params) {
		return format(params.getTextDocument(), Asker.USER, Document::request);
	}

	@JsonRequest("textDocument/rangeFormatting")
	public CompletableFuture<List<TextEdit>> rangeFormatting(DocumentRangeFormattingParams params) {
		return format(params.getTextDocument(), Asker.USER, document -> {
			Request request = document.request();
			return request.with(new Selection(request.text(), new IRegion[] { document.regionOf(params.getRange()) }));
		});
	}

	/** An automatic save comes while the user is typing, and then nothing may move. */
	@JsonRequest("textDocument/willSaveWaitUntil")
	public CompletableFuture<List<TextEdit>> willSaveWaitUntil(WillSaveTextDocumentParams params) {
		return params.getReason() == TextDocumentSaveReason.AfterDelay ? CompletableFuture.completedFuture(List.of())
				: format(params.getTextDocument(), Asker.SAVE, Document::request);
	}

	@JsonRequest("textDocument/codeAction")
	public CompletableFuture<List<CodeAction>> codeAction(CodeActionParams params) {
		if (!Actions.areWanted(params.getContext())) {
			return CompletableFuture.completedFuture(List.of());
		}
		boolean isInvoked = params.getContext().getTriggerKind() == CodeActionTriggerKind.Invoked;
		return answer(params.getTextDocument(), isInvoked ? Asker.USER : Asker.EDITOR, (document, resolver) -> {
			IRegion region = document.regionOf(params.getRange());
			return Actions.at(new Assists(resolver.profile().value(), resolver.settings().value(), document.request(),
					region.getOffset(), region.getLength()), document, takesVersions);
		});
	}

	private CompletableFuture<List<TextEdit>> format(TextDocumentIdentifier file, Asker asker,
			Function<Document, Request> request) {
		return answer(file, asker, (document, resolver) -> {
			Outcome outcome = document.baseline().format(engineOf(resolver), request.apply(document));
			if (outcome.skipped().isEmpty()) {
				lastMessage = "";
			} else {
				tell(asker, MessageType.Warning, Notices.skipped(outcome.skipped()));
			}
			return document.textEdits(outcome.edits());
		});
	}

	private static Stet engineOf(Resolver resolver) {
		return new Stet(resolver.profile().value(), List.of(resolver.settings().value()));
	}

	/** Whatever stands in the way gives a message and no result, so that the editor can still save. */
	private <T> CompletableFuture<List<T>> answer(TextDocumentIdentifier file, Asker asker,
			BiFunction<Document, Resolver, List<T>> work) {
		try {
			Document document = documentOf(file).orElseThrow(() -> Refusal.at(0, "It is not an open Java file"));
			Optional<Resolver> resolver = settings.of(document.path());
			if (resolver.isPresent()) {
				return CompletableFuture.completedFuture(work.apply(document, resolver.get()));
			} else if (asker == Asker.USER) {
				tell(asker, MessageType.Info, Notices.excluded());
			}
		} catch (Refusal e) {
			tell(asker, e.isSyntaxError() ? MessageType.Warning : MessageType.Error, Notices.unchanged(e));
		} catch (InvalidSetting | FileError | InvalidPathException e) {
			tell(asker, MessageType.Error, Notices.unchanged(String.valueOf(e.getMessage())));
		}
		return CompletableFuture.completedFuture(List.of());
	}

	private Optional<Document> documentOf(TextDocumentIdentifier file) {
		return Optional.ofNullable(documents.get(file.getUri()));
	}

	private void tell(Asker asker, MessageType type, String message) {
		if (asker == Asker.USER || asker == Asker.SAVE && !message.equals(lastMessage)) {
			lastMessage = message;
			messages.accept(new MessageParams(type, message));
		}
	}
}
