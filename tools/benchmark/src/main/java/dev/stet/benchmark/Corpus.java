package dev.stet.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads source jars. */
final class Corpus {
	private Corpus() {
	}

	/** The texts by their paths in the jar. */
	static Map<String, String> read(Path jar) {
		Map<String, String> sources = new TreeMap<>();
		try (FileSystem archive = FileSystems.newFileSystem(jar);
				Stream<Path> entries = Files.walk(archive.getPath(""))) {
			for (Path entry : entries.toList()) {
				if (entry.toString().endsWith(".java") && !entry.toString().endsWith("module-info.java")) {
					sources.put(entry.toString(), new String(Files.readAllBytes(entry), StandardCharsets.UTF_8));
				}
			}
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
		return sources;
	}
}
