package dev.stet.cli.lsp;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;

import dev.stet.core.config.Choices;
import dev.stet.core.disk.Globs;

/** Carries the messages between an editor and the server. A bad message gets an error, and the next one is read. */
public final class Connection {
	private final MessageJsonHandler json = new MessageJsonHandler(ServiceEndpoints.getSupportedMethods(Server.class),
			gson -> gson.registerTypeAdapter(TextEdit.class, new EditWriter()));
	private final MessageConsumer out;
	private final Server server;
	private final RemoteEndpoint editor;
	private final MessageConsumer validated;

	/** @param options reads the options of the command, and the profile that they name */
	public Connection(Supplier<Choices> options, Globs excludes, String version, OutputStream output) {
		out = new StreamMessageConsumer(output, json);
		server = new Server(options, excludes, version, this::show);
		editor = new RemoteEndpoint(out, ServiceEndpoints.toEndpoint(server));
		validated = new ReflectiveMessageValidator(editor);
	}

	private void show(MessageParams message) {
		editor.notify("window/showMessage", message);
	}

	/**
	 * Answers until the editor says "exit", or the stream ends.
	 *
	 * @return whether the editor has shut the server down before
	 */
	public boolean listen(InputStream input) {
		try (StreamMessageProducer in = new StreamMessageProducer(input, json, this::reject) {
			/** LSP4J would leave the rest of a bad message in the stream, and take it for the next header. */
			@Override
			@NonNullByDefault({})
			protected boolean handleMessage(InputStream stream, Headers headers) throws IOException {
				return super.handleMessage(new ByteArrayInputStream(stream.readNBytes(headers.contentLength)), headers);
			}

			@Override
			@NonNullByDefault({})
			protected void fireError(Throwable error) {
				ResponseMessage response = new ResponseMessage();
				response.setError(new ResponseError(ResponseErrorCode.ParseError, "Not a message: " + error, null));
				out.consume(response);
			}
		}) {
			in.listen(message -> {
				accept(Objects.requireNonNull(message, "it is empty"));
				if (server.hasExited()) {
					in.close();
				}
			});
		}
		return server.isShutDown();
	}

	/**
	 * A request fails by itself if it lacks something that is needed, but a bad notification would go unnoticed. Those
	 * that the server has no use for would fill the log.
	 */
	private void accept(Message message) {
		if (!(message instanceof NotificationMessage notification)) {
			editor.consume(message);
		} else if (!notification.getMethod().startsWith("$/")
				&& json.getJsonRpcMethod(notification.getMethod()) != null) {
			validated.consume(message);
		}
	}

	private void reject(Message message, List<MessageIssue> issues) {
		if (message instanceof NotificationMessage lost && Server.DID_CHANGE.equals(lost.getMethod())) {
			server.distrustDocuments();
		}
		editor.handle(message, issues);
	}
}
