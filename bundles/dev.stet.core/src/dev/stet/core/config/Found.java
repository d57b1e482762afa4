package dev.stet.core.config;

import java.nio.file.Path;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.disk.Names;

/**
 * A setting in force.
 *
 * @param origin in words: the file that it came from, or what else decided it
 */
public record Found<T>(T value, String origin, @Nullable Path file) {
	public Found(T value, String origin) {
		this(value, origin, null);
	}

	public static <T> Found<T> in(Path file, T value) {
		return new Found<>(value, Names.forMessage(file), file);
	}
}
