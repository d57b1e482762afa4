package dev.stet.core.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A way to read files. */
public interface Disk {
	/** Reads a file again on every call. */
	Disk NOW = file -> {
		try {
			return file.toFile().exists() && !file.toFile().isDirectory() ? Optional.of(Files.readAllBytes(file))
					: Optional.empty();
		} catch (IOException e) {
			throw FileError.of(file, "read", e);
		}
	};

	/**
	 * @return empty if there is no such file
	 * @throws FileError if it cannot be read
	 */
	Optional<byte[]> read(Path file);

	/** One that reads each file only once, for a run over many sources. */
	static Disk once() {
		Map<Path, Optional<byte[]>> known = new ConcurrentHashMap<>();
		return file -> known.computeIfAbsent(file, NOW::read);
	}
}
