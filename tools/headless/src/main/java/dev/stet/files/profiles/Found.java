package dev.stet.files.profiles;

import java.nio.file.Path;

import dev.stet.core.disk.Names;

/**
 * A setting in force.
 *
 * @param origin the file that it came from, or what else decided it
 */
public record Found<T>(T value, String origin) {
	static <T> Found<T> in(Path file, T value) {
		return new Found<>(value, Names.forMessage(file));
	}
}
