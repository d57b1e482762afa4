package dev.stet.benchmark.scores;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads source jars and folders. */
public final class Corpus {
	private Corpus() {
	}

	/** The texts by their paths in the jar. */
	public static Map<String, String> read(Path jar) {
		try (FileSystem archive = FileSystems.newFileSystem(jar)) {
			return readAll(archive.getPath(""));
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
	}

	/** The texts below a folder, and in the jars there. */
	public static Map<String, String> readAll(Path folder) {
		Map<String, String> sources = new TreeMap<>();
		try (Stream<Path> entries = Files.walk(folder)) {
			for (Path entry : entries.filter(Files::isRegularFile).toList()) {
				String name = folder.relativize(entry).toString();
				if (name.endsWith("sources.jar")) {
					read(entry).forEach((inner, text) -> sources.put(name + "/" + inner, text));
				} else if (name.endsWith(".java") && !name.endsWith("module-info.java")) {
					sources.put(name, new String(Files.readAllBytes(entry), StandardCharsets.UTF_8));
				}
			}
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
		return sources;
	}

	/** So many of the texts in some jars or folders, by their names. */
	public static Map<String, String> sample(List<Path> places, int size, Random random) {
		Map<String, String> sources = new TreeMap<>();
		places.forEach(place -> sources.putAll(Files.isDirectory(place) ? readAll(place) : read(place)));
		List<String> names = new ArrayList<>(sources.keySet());
		Collections.shuffle(names, random);
		sources.keySet().retainAll(Set.copyOf(names.subList(0, Math.min(size, names.size()))));
		return sources;
	}
}
