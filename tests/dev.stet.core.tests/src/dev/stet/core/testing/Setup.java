package dev.stet.core.testing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.text.edits.TextEdit;

import dev.stet.core.engine.Engine;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;

/** The built-in profile and the default settings, with some values changed. */
public record Setup(Map<String, String> changes) {
	public static final Path ROOT = Path.of(System.getProperty("stet.root"));
	public static final String JDT = "org.eclipse.jdt.core.formatter.";
	public static final Setup DEFAULT = new Setup(Map.of());

	/** JDT takes a text block with lone CRs for a syntax error. */
	public static List<String> lineEndsFor(String text) {
		return text.contains("\"\"\"") ? List.of("\n", "\r\n") : List.of("\n", "\r\n", "\r");
	}

	public Map<String, String> options() {
		Map<String, String> options = Profile.builtInOptions();
		changes.keySet().stream().filter(key -> key.startsWith(JavaCore.PLUGIN_ID))
				.forEach(key -> options.put(key, changes.get(key)));
		return options;
	}

	public Engine engine() {
		Map<String, String> settings = new HashMap<>(changes);
		settings.keySet().removeIf(key -> key.startsWith(JavaCore.PLUGIN_ID));
		return new Engine(new Profile(options()), List.of(SettingsFormat.read(settings)));
	}

	public String format(Request request) {
		return apply(request.text(), Edit.toTextEdit(engine().format(request)));
	}

	public String format(String text) {
		return format(Request.ofFile("Sample.java", text));
	}

	/** Goes to JDT directly, past all of Stet. */
	public String stock(Request request) {
		return apply(request.text(),
				ToolFactory.createCodeFormatter(options(), ToolFactory.M_FORMAT_EXISTING).format(request.kind(),
						request.text(), request.selection().regions(), request.indentationLevel(),
						request.lineSeparator()));
	}

	/** Fails on edits that overlap or lie out of range. */
	public static String apply(String text, TextEdit edit) {
		Document document = new Document(text);
		try {
			edit.apply(document, TextEdit.NONE);
		} catch (BadLocationException e) {
			throw new AssertionError(e);
		}
		return document.get();
	}
}
