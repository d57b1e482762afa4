package dev.stet.core.workspace;

import java.util.List;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.text.edits.TextEdit;

import dev.stet.core.engine.Edit;
import dev.stet.core.engine.Engine;
import dev.stet.core.engine.Request;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Kinds;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Refusal;

/** Where the formatter runs, which decides its settings and who hears of a failure. */
public abstract class Host {
	public static Host current() {
		return Platform.isRunning() ? new EclipseHost() : new PlainHost();
	}

	/** Null if the text is to stay as it is. */
	public final @Nullable TextEdit format(Profile profile, Request request) {
		try {
			return Edit.toTextEdit(engine(profile, request).format(request));
		} catch (InvalidSetting e) {
			reportFailure("Stet left the text as it is. " + e.getMessage(), null);
		} catch (Refusal e) {
			String message = "Stet left the text as it is. " + (e.line() > 0 ? "Line " + e.line() + ": " : "")
					+ e.getMessage();
			if (!e.isSyntaxError()) {
				reportFailure(message, e.getCause());
			} else if (Kinds.isFile(request.kind())) {
				// JDT tries snippets as one kind after another, and expects most tries to fail.
				reportSyntaxError(message);
			}
		} catch (RuntimeException e) {
			reportFailure("Stet left the text as it is. It could not find its settings (" + e + ")", e);
		}
		return null;
	}

	protected Engine engine(Profile profile, Request request) {
		return new Engine(profile, Engine.canHoldLayout(request) ? settings(profile, request) : List.of());
	}

	/** Several, if the text's project cannot be told. */
	protected abstract List<Settings> settings(Profile profile, Request request);

	protected abstract void reportFailure(String message, @Nullable Throwable cause);

	protected abstract void reportSyntaxError(String message);
}
