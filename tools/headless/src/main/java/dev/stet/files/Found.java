package dev.stet.files;

import java.nio.file.Path;

/**
 * A setting in force.
 *
 * @param origin the file that it came from, or what else decided it
 */
record Found<T>(T value, String origin) {
	static <T> Found<T> in(Path file, T value) {
		return new Found<>(value, Names.forMessage(file));
	}
}
