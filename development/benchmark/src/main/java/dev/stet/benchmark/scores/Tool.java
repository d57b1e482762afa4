package dev.stet.benchmark.scores;

import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.text.edits.TextEdit;

import dev.stet.core.StetFormatter;
import dev.stet.core.engine.Engine;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;
import dev.stet.core.text.RequestKinds;

/** A formatter with Eclipse's built-in profile, indenting as the text does. */
enum Tool {
	STOCK, STET;

	String format(String text) {
		return format(text, Map.of());
	}

	/** @param changes formatter options, without JDT's prefix */
	String format(String text, Map<String, String> changes) {
		return formatWith(text, optionsFor(text, changes));
	}

	/** Stet with {@code rows.spacing=format}. */
	static String withRowSpacing(String text) {
		Engine engine = new Engine(new Profile(optionsFor(text, Map.of())),
				List.of(SettingsFormat.read(Map.of(SettingsFormat.ROW_SPACING, "format"))));
		return Edit.apply(text, engine.format(Request.ofFile("", text)));
	}

	private static Map<String, String> optionsFor(String text, Map<String, String> changes) {
		Map<String, String> options = Profile.builtInOptions();
		for (Map<String, String> some : List.of(Texts.indentation(text), changes)) {
			some.forEach((name, value) -> options.put(JavaCore.PLUGIN_ID + ".formatter." + name, value));
		}
		return options;
	}

	String formatWith(String text, Map<String, String> options) {
		CodeFormatter formatter = this == STET ? new StetFormatter()
				: ToolFactory.createCodeFormatter(options, ToolFactory.M_FORMAT_EXISTING);
		formatter.setOptions(options);
		Document document = new Document(text);
		try {
			// A refusal would keep every layout, and prove nothing.
			Objects.requireNonNull(formatter.format(RequestKinds.ofFile(""), text, 0, text.length(), 0, "\n"),
					"refused").apply(document, TextEdit.NONE);
		} catch (BadLocationException e) {
			throw new IllegalStateException(e);
		} catch (RuntimeException e) {
			// The stock formatter throws on a few files, which then stay as they are.
			if (this == STET) {
				throw e;
			}
		}
		return document.get();
	}
}
