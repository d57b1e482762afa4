package dev.stet.core.workspace;

import java.lang.System.Logger;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.facade.Stet;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.text.Request;

/** A JVM without Eclipse: default settings and the JDK's log. */
final class PlainHost extends Host {
	@Override
	protected Optional<Stet> engine(Profile profile, Request request) {
		return Optional.of(new Stet(profile, List.of(Settings.DEFAULTS)));
	}

	@Override
	protected void reportFailure(String message, Request request, @Nullable Throwable cause) {
		System.getLogger(SettingsFormat.QUALIFIER).log(Logger.Level.ERROR, message, cause);
	}

	@Override
	protected void reportSyntaxError(String message, Request request) {
		System.getLogger(SettingsFormat.QUALIFIER).log(Logger.Level.INFO, message);
	}
}
