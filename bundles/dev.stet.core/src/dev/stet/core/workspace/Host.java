package dev.stet.core.workspace;

import java.util.List;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.text.edits.TextEdit;

import dev.stet.core.engine.Edit;
import dev.stet.core.engine.Engine;
import dev.stet.core.engine.Outcome;
import dev.stet.core.engine.Request;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Kinds;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Refusal;

/** Where the formatter runs, which decides its settings, what a refusal looks like and who hears of it. */
public abstract class Host {
	private static final String UNCHANGED = "Stet left the text as it is. ";

	public static Host current() {
		return Platform.isRunning() ? new EclipseHost() : new PlainHost();
	}

	public final @Nullable TextEdit format(Profile profile, Request request) {
		try {
			Outcome outcome = engine(profile, request).formatWhatItCan(request,
					isThorough() && Kinds.isDocument(request.kind()));
			report(request, outcome.skipped());
			return Edit.toTextEdit(outcome.edits());
		} catch (InvalidSetting e) {
			reportFailure(UNCHANGED + e.getMessage(), null);
		} catch (Refusal e) {
			String message = UNCHANGED + (e.line() > 0 ? "Line " + e.line() + ": " : "") + e.getMessage();
			if (!e.isSyntaxError()) {
				reportFailure(message, e.getCause());
			} else if (Kinds.isFile(request.kind())) {
				reportSyntaxError(message);
			} else {
				// JDT tries snippets as one kind after another, and knows the wrong ones by this.
				return null;
			}
		} catch (RuntimeException e) {
			reportFailure(UNCHANGED + "It could not find its settings (" + e + ")", e);
		}
		return refusal(profile, request);
	}

	private void report(Request request, List<Refusal> skipped) {
		if (skipped.isEmpty()) {
			if (Kinds.isDocument(request.kind())) {
				reportSuccess();
			}
			return;
		}
		Refusal first = skipped.get(0);
		String message = "Stet skipped the member at line " + first.line()
				+ (skipped.size() > 1 ? " and " + (skipped.size() - 1) + " more" : "") + ": " + first.getMessage();
		if (first.isSyntaxError()) {
			reportSyntaxError(message);
		} else {
			reportFailure(message, first.getCause());
		}
	}

	protected Engine engine(Profile profile, Request request) {
		return new Engine(profile, Engine.canHoldLayout(request) ? settings(profile, request) : List.of());
	}

	/** Several, if the text's project cannot be told. */
	protected abstract List<Settings> settings(Profile profile, Request request);

	/**
	 * Whether it is worth a whole parse to name every syntax error, also one that the stock formatter would step round.
	 */
	protected boolean isThorough() {
		return false;
	}

	/** What the caller gets for a text that is to stay as it is. */
	protected @Nullable TextEdit refusal(Profile profile, Request request) {
		return null;
	}

	protected abstract void reportFailure(String message, @Nullable Throwable cause);

	protected abstract void reportSyntaxError(String message);

	protected void reportSuccess() {
		// Only a message that is still on show has to go.
	}
}
