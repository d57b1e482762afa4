package dev.stet.core.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.TextEdit;

import dev.stet.core.facade.Notices;
import dev.stet.core.facade.Stet;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Profile;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Outcome;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.RequestKinds;

/** Where the formatter runs, which decides its settings, what a refusal looks like and who hears of it. */
public abstract class Host {
	public static Host current() {
		return Platform.isRunning() ? new EclipseHost() : new PlainHost();
	}

	public final @Nullable TextEdit format(Profile profile, Request request) {
		try {
			Optional<Stet> engine = request.canHoldLayout() ? engine(profile, request)
					: Optional.of(new Stet(profile, List.of()));
			if (engine.isEmpty()) {
				reportExclusion(request);
				return new MultiTextEdit();
			}
			Outcome outcome = format(engine.get(), request);
			report(request, outcome.skipped());
			return Edit.toTextEdit(adapt(request, outcome.edits()));
		} catch (InvalidSetting e) {
			reportSetting(Notices.unchanged(String.valueOf(e.getMessage())), request, e.file());
		} catch (Refusal e) {
			String message = Notices.unchanged(e);
			if (!e.isSyntaxError()) {
				reportFailure(message, request, e.getCause());
			} else if (RequestKinds.isFile(request.kind())) {
				reportSyntaxError(message, request);
			} else {
				// JDT tries snippets as one kind after another, and knows the wrong ones by this.
				return null;
			}
		} catch (RuntimeException e) {
			reportFailure(Notices.unchanged("It could not find its settings (" + e + ")"), request, e);
		}
		return refusal(profile, request);
	}

	private void report(Request request, List<Refusal> skipped) {
		if (skipped.isEmpty()) {
			if (RequestKinds.isDocument(request.kind()) && request.isWhole()) {
				reportSuccess(request);
			}
			return;
		}
		Refusal first = skipped.get(0);
		String message = Notices.skipped(skipped);
		if (first.isSyntaxError()) {
			reportSyntaxError(message, request);
		} else {
			reportFailure(message, request, first.getCause());
		}
	}

	/** One with the settings that apply to the text here. Empty if they exclude its file. */
	protected abstract Optional<Stet> engine(Profile profile, Request request);

	protected Outcome format(Stet engine, Request request) {
		return engine.formatWhatItCan(request, false);
	}

	protected List<Edit> adapt(Request request, List<Edit> edits) {
		return edits;
	}

	/** What the caller gets for a text that is to stay as it is. */
	protected @Nullable TextEdit refusal(Profile profile, Request request) {
		return null;
	}

	protected abstract void reportFailure(String message, Request request, @Nullable Throwable cause);

	/** @param file the one to correct */
	protected void reportSetting(String message, Request request, Optional<Path> file) {
		reportFailure(message, request, null);
	}

	protected abstract void reportSyntaxError(String message, Request request);

	protected void reportSuccess(Request request) {
		// Only a message that is still on show has to go.
	}

	protected void reportExclusion(Request request) {
		// Only a user who waits for the result has to know.
	}
}
