package dev.stet.core.engine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.text.edits.TextEdit;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.engine.request.Request;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.SettingsFormat;

/** The built-in profile and the default settings, with some values changed. */
record Setup(Map<String, String> changes) {
	static final Path ROOT = Path.of(System.getProperty("stet.root"));
	static final String JDT = "org.eclipse.jdt.core.formatter.";
	static final Setup DEFAULT = new Setup(Map.of());

	/** JDT takes a text block with lone CRs for a syntax error. */
	static List<String> lineEndsFor(String text) {
		return text.contains("\"\"\"") ? List.of("\n", "\r\n") : List.of("\n", "\r\n", "\r");
	}

	Map<String, String> options() {
		Map<String, String> options = Profile.builtInOptions();
		changes.keySet().stream().filter(key -> key.startsWith(JavaCore.PLUGIN_ID))
				.forEach(key -> options.put(key, changes.get(key)));
		return options;
	}

	Engine engine() {
		Map<String, String> settings = new HashMap<>(changes);
		settings.keySet().removeIf(key -> key.startsWith(JavaCore.PLUGIN_ID));
		return new Engine(new Profile(options()), List.of(SettingsFormat.read(settings)));
	}

	String format(Request request) {
		return apply(request.text(), Edit.toTextEdit(engine().format(request)));
	}

	String format(String text) {
		return format(Request.ofFile("Sample.java", text));
	}

	/** Goes to JDT directly, past all of Stet. */
	String stock(Request request) {
		return apply(request.text(),
				ToolFactory.createCodeFormatter(options(), ToolFactory.M_FORMAT_EXISTING).format(request.kind(),
						request.text(), request.selection().regions(), request.indentationLevel(),
						request.lineSeparator()));
	}

	/** Fails on edits that overlap or lie out of range. */
	static String apply(String text, TextEdit edit) {
		Document document = new Document(text);
		try {
			edit.apply(document, TextEdit.NONE);
		} catch (BadLocationException e) {
			throw new AssertionError(e);
		}
		return document.get();
	}
}
