package dev.stet.benchmark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import com.google.gson.Gson;

import dev.stet.cli.lsp.Connection;
import dev.stet.core.config.Choices;
import dev.stet.core.disk.Globs;
import dev.stet.core.facade.Stet;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;

/** Requests to a warm language server, beside the engine's own work on the same files. */
final class ServerRequests {
	private ServerRequests() {
	}

	/** @param formatted whether the files need no edits */
	static List<Workloads.Job> of(Collection<String> sources, boolean formatted) {
		Profile profile = new Profile(Profile.builtInOptions());
		Stet stet = new Stet(profile, List.of(Settings.DEFAULTS));
		ByteArrayOutputStream answers = new ByteArrayOutputStream();
		Connection server = new Connection(() -> new Choices(null, Map.of(), null, null), new Globs(List.of()), "",
				answers);
		List<Workloads.Job> jobs = new ArrayList<>();
		for (String source : sources) {
			String text = formatted ? Edit.apply(source, stet.format(Request.ofFile("A.java", source))) : source;
			// As deep as a usual source, since each folder above it is asked for settings.
			String uri = Path.of(System.getProperty("java.io.tmpdir"), "shop/src/main/java/org/shop/till",
					"A" + jobs.size() + ".java").toUri().toString();
			server.listen(new ByteArrayInputStream(framed(Map.of("method", "textDocument/didOpen", "params",
					Map.of("textDocument", Map.of("uri", uri, "languageId", "java", "version", 1, "text", text))))));
			byte[] request = framed(Map.of("id", 1, "method", "textDocument/formatting", "params",
					Map.of("textDocument", Map.of("uri", uri), "options", Map.of())));
			jobs.add(new Workloads.Job(Profile.builtInOptions(),
					unused -> stet.formatWhatItCan(Request.ofFile("A.java", text), true),
					unused -> {
						answers.reset();
						return server.listen(new ByteArrayInputStream(request));
					}));
			answers.reset();
			server.listen(new ByteArrayInputStream(request));
			String answer = answers.toString(StandardCharsets.UTF_8);
			if (!answer.contains("\"result\"") || answer.contains("showMessage")) {
				throw new IllegalStateException("The server has not formatted: " + answer);
			}
		}
		return jobs;
	}

	private static byte[] framed(Map<String, Object> message) {
		Map<String, Object> all = new HashMap<>(message);
		all.put("jsonrpc", "2.0");
		String body = new Gson().toJson(all);
		return ("Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body)
				.getBytes(StandardCharsets.UTF_8);
	}
}
