package dev.stet.core.settings;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;

/** A key or value that Stet cannot use. The message names the key. */
public final class InvalidSetting extends RuntimeException {
	private static final long serialVersionUID = 1L;

	private final transient @Nullable Path file;

	public InvalidSetting(String message) {
		this(message, null);
	}

	/** @param file the one that the message names */
	public InvalidSetting(String message, @Nullable Path file) {
		super(message);
		this.file = file;
	}

	/** The file to correct, if the setting is in one. */
	public Optional<Path> file() {
		Path named = file;
		return named == null ? Optional.empty() : Optional.of(named);
	}
}
