package dev.stet.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

import dev.stet.cli.lsp.Connection;
import dev.stet.core.config.Choices;
import dev.stet.core.disk.Globs;

/** An editor with one file, and a language server in this JVM. */
final class Editor {
	static final String OPTIONS = "'options':{'tabSize':2,'insertSpaces':true}";

	private final Gson gson = new Gson();
	private final List<JsonObject> received = new ArrayList<>();
	private final ByteArrayOutputStream output = new ByteArrayOutputStream();
	private final Connection connection;
	private final String uri;
	private String text = "";
	private int id;

	Editor(String uri, Supplier<Choices> options) {
		this.uri = uri;
		connection = new Connection(options, new Globs(List.of()), "1", output);
	}

	static byte[] framed(String body) {
		return ("Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body)
				.getBytes(StandardCharsets.UTF_8);
	}

	/** @return the last message that came back */
	JsonObject send(String body) {
		connection.listen(new ByteArrayInputStream(framed(body)));
		Stream.of(output.toString(StandardCharsets.UTF_8).split("Content-Length: \\d+\r\n\r\n")).skip(1)
				.forEach(message -> received.add(JsonParser.parseString(message).getAsJsonObject()));
		output.reset();
		return received.isEmpty() ? new JsonObject() : received.get(received.size() - 1);
	}

	/** @param params JSON with single quotes, after that of the document */
	JsonObject ask(String method, String params) {
		return send("{'jsonrpc':'2.0','id':%d,'method':'textDocument/%s','params':{'textDocument':{'uri':%%s},%s}}"
				.formatted(++id, method, params).replace('\'', '"').formatted(gson.toJson(uri)));
	}

	void tell(String method, Map<String, Object> params) {
		send(gson.toJson(Map.of("jsonrpc", "2.0", "method", "textDocument/" + method, "params", params)));
	}

	void open(String content) {
		text = content;
		tell("didOpen", Map.of("textDocument", Map.of("uri", uri, "languageId", "java", "version", 0, "text", text)));
	}

	void type(String content) {
		text = content;
		tell("didChange", Map.of("textDocument", Map.of("uri", uri, "version", ++id), "contentChanges",
				List.of(Map.of("text", text))));
	}

	void save() {
		tell("didSave", Map.of("textDocument", Map.of("uri", uri)));
	}

	JsonArray edits() {
		return ask("formatting", OPTIONS).getAsJsonArray("result");
	}

	String formatted() {
		return after(edits());
	}

	String after(JsonArray edits) {
		StringBuilder result = new StringBuilder(text);
		for (int index = edits.size() - 1; index >= 0; index--) {
			JsonObject edit = edits.get(index).getAsJsonObject();
			JsonObject range = edit.getAsJsonObject("range");
			result.replace(offsetOf(range.getAsJsonObject("start")), offsetOf(range.getAsJsonObject("end")),
					edit.get("newText").getAsString());
		}
		return result.toString();
	}

	private int offsetOf(JsonObject position) {
		return Pattern.compile("\\A|\r\n?|\n").matcher(text).results().skip(position.get("line").getAsInt()).findFirst()
				.orElseThrow().end() + position.get("character").getAsInt();
	}

	/** What the user was shown since the last call. */
	List<String> messages() {
		List<String> shown = received.stream().filter(message -> message.has("method"))
				.map(message -> message.getAsJsonObject("params").get("message").getAsString()).toList();
		received.clear();
		return shown;
	}
}
