package dev.stet.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

import dev.stet.files.SourceFile;

/**
 * Remembers which files are formatted, as a digest of each together with all that decides its result. Whatever else the
 * record may hold matches no digest, so a damaged one does no harm.
 */
final class CleanRecord {

	private final Path file;
	private final String tools;
	private final Set<String> known;
	private final Set<String> clean = ConcurrentHashMap.newKeySet();

	/** @param jars those of Stet and JDT, which may be built anew under the same version */
	CleanRecord(Path file, List<File> jars) {
		this.file = file;
		tools = jars.stream().map(jar -> jar + " " + jar.length() + " " + jar.lastModified())
				.collect(Collectors.joining("\n"));
		known = read(file);
	}

	private static Set<String> read(Path file) {
		try {
			return Set.copyOf(Files.readAllLines(file, StandardCharsets.ISO_8859_1));
		} catch (IOException missingOrDamaged) {
			return Set.of();
		}
	}

	boolean holds(SourceFile source) {
		String digest = source.digest(tools);
		if (known.contains(digest)) {
			clean.add(digest);
		}
		return known.contains(digest);
	}

	void add(SourceFile source) {
		clean.add(source.digest(tools));
	}

	/** @param complete whether the run saw every file, so that the digests which it did not meet are stale */
	void save(boolean complete) throws IOException {
		if (!complete) {
			clean.addAll(known);
		}
		if (!clean.equals(known)) {
			Files.createDirectories(file.getParent());
			Files.write(file, new TreeSet<>(clean), StandardCharsets.ISO_8859_1);
		}
	}
}
