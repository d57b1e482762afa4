package dev.stet.ls;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

import dev.stet.testing.Command;

/** The real language server, over standard input and output, with all its downloads off. */
final class Server implements AutoCloseable {
	private static final Path FOLDER = Path.of(System.getProperty("stet.server"));
	private static final Map<String, Boolean> OFFLINE = Map.of(
			"java.import.gradle.enabled", false,
			"java.import.gradle.wrapper.enabled", false,
			"java.import.maven.offline.enabled", true,
			"java.maven.downloadSources", false,
			"java.eclipse.downloadSources", false,
			"java.telemetry.enabled", false,
			"java.autobuild.enabled", false,
			"java.format.onType.enabled", true);

	/** The texts of {@code window/showMessage} so far. */
	final List<String> shown = new ArrayList<>();
	private final Process process;
	private final Set<Path> open = new HashSet<>();
	private int lastId;

	Server(Path home, List<Path> folders) throws IOException {
		// Buildship asks the network for Gradle's versions unless it has a fresh list.
		Files.writeString(Files.createDirectories(home.resolve("cache/tooling/gradle")).resolve("versions.json"), "[]");
		ProcessBuilder builder = new ProcessBuilder(Command.JAVA, "-Xmx1G", "-XX:TieredStopAtLevel=1",
				"-Duser.home=" + home, "-Declipse.application=org.eclipse.jdt.ls.core.id1",
				"-Declipse.product=org.eclipse.jdt.ls.core.product", "-DDetectVMInstallationsJob.disabled=true",
				"-Dosgi.sharedConfiguration.area=" + FOLDER.resolve("config_linux"),
				"-Dosgi.sharedConfiguration.area.readOnly=true", "-Dosgi.configuration.cascaded=true",
				"--add-modules=ALL-SYSTEM", "--add-opens=java.base/java.util=ALL-UNNAMED",
				"--add-opens=java.base/java.lang=ALL-UNNAMED", "-jar", launcher(), "-configuration",
				home.resolve("config").toString(), "-data", home.resolve("data").toString());
		builder.environment().put("XDG_CACHE_HOME", home.resolve("cache").toString());
		List<String> bundles = unpackBundles(home);
		Map<String, Object> settings = new HashMap<>(OFFLINE);
		settings.put("java.configuration.maven.userSettings",
				Files.writeString(home.resolve("settings.xml"), "<settings><localRepository>"
						+ System.getProperty("maven.repository") + "</localRepository></settings>").toString());
		process = builder.redirectError(home.resolve("errors.log").toFile()).start();
		// A server that hangs must fail the test, not block it.
		CompletableFuture.delayedExecutor(5, TimeUnit.MINUTES).execute(process::destroyForcibly);
		request("initialize",
				Map.of("processId", ProcessHandle.current().pid(), "rootUri", uri(folders.get(0)), "capabilities",
						Map.of(), "initializationOptions",
						Map.of("bundles", bundles, "settings", settings, "workspaceFolders",
								folders.stream().map(Server::uri).toList(), "triggerFiles",
								folders.stream().map(folder -> uri(folder.resolve("src/p/A.java"))).toList())));
		send(Map.of("method", "initialized", "params", Map.of()));
		await(message -> message.toString().contains("\"type\":\"ServiceReady\""));
	}

	private static String launcher() throws IOException {
		try (DirectoryStream<Path> jars = Files.newDirectoryStream(FOLDER.resolve("plugins"),
				"org.eclipse.equinox.launcher_*.jar")) {
			return jars.iterator().next().toString();
		}
	}

	/** Those that the extension's manifest lists, as Red Hat's extension would pass them. */
	private static List<String> unpackBundles(Path home) throws IOException {
		try (FileSystem vsix = FileSystems.newFileSystem(Path.of(System.getProperty("stet.vsix")))) {
			List<String> bundles = new ArrayList<>();
			for (JsonElement name : JsonParser.parseString(Files.readString(vsix.getPath("extension/package.json")))
					.getAsJsonObject().getAsJsonObject("contributes").getAsJsonArray("javaExtensions")) {
				Path jar = vsix.getPath("extension", name.getAsString()).normalize();
				bundles.add(Files.copy(jar, home.resolve(jar.getFileName().toString())).toString());
			}
			return bundles;
		}
	}

	private static String uri(Path path) {
		return path.toUri().toString();
	}

	/** The text after a formatting request, in an editor that indents with this many spaces. */
	String format(Path file, String text, int spaces, String method, Map<String, ?> more) throws IOException {
		Map<String, Object> document = Map.of("uri", uri(file), "languageId", "java", "version", ++lastId, "text",
				text);
		send(Map.of("method", open.add(file) ? "textDocument/didOpen" : "textDocument/didChange", "params",
				Map.of("textDocument", document, "contentChanges", List.of(Map.of("text", text)))));
		Map<String, Object> parameters = new HashMap<>(more);
		parameters.putAll(Map.of("textDocument", Map.of("uri", uri(file)), "options",
				Map.of("tabSize", spaces, "insertSpaces", true)));
		StringBuilder result = new StringBuilder();
		int copied = 0;
		for (JsonElement element : request("textDocument/" + method, parameters).getAsJsonArray()) {
			JsonObject range = element.getAsJsonObject().getAsJsonObject("range");
			result.append(text, copied, offset(text, range.getAsJsonObject("start")))
					.append(element.getAsJsonObject().get("newText").getAsString());
			copied = offset(text, range.getAsJsonObject("end"));
		}
		return result.append(text, copied, text.length()).toString();
	}

	private static int offset(String text, JsonObject position) {
		return text.lines().limit(position.get("line").getAsInt()).mapToInt(line -> line.length() + 1).sum()
				+ position.get("character").getAsInt();
	}

	private JsonElement request(String method, Map<String, ?> parameters) throws IOException {
		int id = ++lastId;
		send(Map.of("id", id, "method", method, "params", parameters));
		JsonObject answer = await(message -> !message.has("method") && message.get("id").getAsInt() == id);
		assertFalse(answer.has("error"), answer::toString);
		return answer.get("result");
	}

	private void send(Map<String, ?> message) throws IOException {
		Map<String, Object> whole = new HashMap<>(message);
		whole.put("jsonrpc", "2.0");
		byte[] body = new GsonBuilder().serializeNulls().create().toJson(whole).getBytes(StandardCharsets.UTF_8);
		process.getOutputStream()
				.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
		process.getOutputStream().write(body);
		process.getOutputStream().flush();
	}

	private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
		while (true) {
			JsonObject message = read();
			if (message.has("method") && message.has("id")) {
				send(Map.of("id", message.get("id"), "result", JsonNull.INSTANCE));
			} else if (message.has("method") && message.get("method").getAsString().equals("window/showMessage")) {
				shown.add(message.getAsJsonObject("params").get("message").getAsString());
			}
			if (wanted.test(message)) {
				return message;
			}
		}
	}

	private JsonObject read() throws IOException {
		StringBuilder header = new StringBuilder();
		while (header.indexOf("\r\n\r\n") < 0) {
			int next = process.getInputStream().read();
			if (next < 0) {
				throw new EOFException("The server has ended");
			}
			header.append((char) next);
		}
		int length = Integer.parseInt(header.toString().replaceAll("(?s).*Content-Length: (\\d+).*", "$1"));
		return JsonParser.parseString(new String(process.getInputStream().readNBytes(length), StandardCharsets.UTF_8))
				.getAsJsonObject();
	}

	@Override
	public void close() {
		process.destroyForcibly().onExit().join();
	}
}
