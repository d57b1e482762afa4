package dev.stet.core.workspace;

import java.lang.System.Logger;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.request.Request;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;

/** A JVM without Eclipse: default settings and the JDK's log. */
final class PlainHost extends Host {
	@Override
	protected Optional<Engine> engine(Profile profile, Request request) {
		return Optional.of(new Engine(profile, List.of(Settings.DEFAULTS)));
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
