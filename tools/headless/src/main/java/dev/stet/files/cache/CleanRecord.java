package dev.stet.files.cache;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.compiler.CharOperation;

import dev.stet.files.SourceFile;

/**
 * Remembers which files are formatted, as a digest of each together with all that decides its result. Whatever else the
 * record may hold matches no digest, so a damaged one does no harm. It is split by the start of the digest, so that a
 * run on one file reads little.
 */
public final class CleanRecord {
	/** In 256 parts, that is 131,072 files and 8 MB in all. */
	static final int MOST_IN_A_PART = 512;
	private static final int PART_NAME_LENGTH = 2;
	private static final int LINE_LENGTH = 65;

	private final Optional<Path> folder;
	private final String tools;
	private final Map<String, Set<String>> known = new ConcurrentHashMap<>();
	private final Set<String> clean = ConcurrentHashMap.newKeySet();

	/** @param tools changes with Stet and JDT */
	CleanRecord(Optional<Path> folder, String tools) {
		this.folder = folder;
		this.tools = tools;
	}

	/** One that knows nothing and writes nothing. */
	public static CleanRecord none() {
		return new CleanRecord(Optional.empty(), "");
	}

	/** The one in the user's cache folder. */
	public static CleanRecord ofUser() {
		// A jar may be built again under the same version. Classes in a folder have no one date.
		List<File> jars = Stream.of(CleanRecord.class, JavaCore.class, CharOperation.class).map(CleanRecord::jarOf)
				.toList();
		if (!jars.stream().allMatch(File::isFile)) {
			return none();
		}
		return new CleanRecord(CacheFolder.of(System.getenv()).map(cache -> cache.resolve("clean")),
				jars.stream().map(jar -> jar + " " + jar.length() + " " + jar.lastModified())
						.collect(Collectors.joining("\n")) + Runtime.version());
	}

	private static File jarOf(Class<?> type) {
		CodeSource source = type.getProtectionDomain().getCodeSource();
		try {
			return source == null ? new File("") : new File(source.getLocation().toURI());
		} catch (URISyntaxException | IllegalArgumentException notOnDisk) {
			return new File("");
		}
	}

	/**
	 * The file's bytes if it is known to be formatted, and else what the formatter gives.
	 *
	 * @param whole whether the formatter takes all lines
	 */
	public byte[] format(SourceFile source, boolean whole, Supplier<byte[]> formatter) {
		return format(source, "", whole, formatter);
	}

	/** @param input what else the formatter's result depends on */
	public byte[] format(SourceFile source, String input, boolean whole, Supplier<byte[]> formatter) {
		if (folder.isEmpty()) {
			return formatter.get();
		}
		String digest = source.digest(tools + input);
		if (known.computeIfAbsent(partOf(digest), this::read).contains(digest)) {
			clean.add(digest);
			return source.bytes();
		}
		byte[] formatted = formatter.get();
		// A skipped member is to be named again in the next run.
		if (whole && Arrays.equals(formatted, source.bytes()) && !source.hasSkippedMembers()) {
			clean.add(digest);
		}
		return formatted;
	}

	private static String partOf(String digest) {
		return digest.substring(0, PART_NAME_LENGTH);
	}

	private Set<String> read(String part) {
		try (InputStream in = Files.newInputStream(folder.orElseThrow().resolve(part))) {
			return new String(in.readNBytes(MOST_IN_A_PART * LINE_LENGTH), StandardCharsets.ISO_8859_1).lines()
					.filter(line -> line.length() == LINE_LENGTH - 1)
					.collect(Collectors.toCollection(LinkedHashSet::new));
		} catch (IOException missingOrDamaged) {
			return Set.of();
		}
	}

	/** If it cannot be written, the next run only takes longer. */
	public void save() {
		clean.stream().collect(Collectors.groupingBy(CleanRecord::partOf)).forEach((part, digests) -> {
			if (!known.getOrDefault(part, Set.of()).containsAll(digests)) {
				// Another run may have written meanwhile. What was used longest ago comes last, and is dropped first.
				write(part, Stream.concat(digests.stream(), read(part).stream()).distinct().limit(MOST_IN_A_PART)
						.map(digest -> digest + "\n").collect(Collectors.joining()));
			}
		});
	}

	private void write(String part, String text) {
		try {
			Files.writeString(Files.createDirectories(folder.orElseThrow()).resolve(part), text,
					StandardCharsets.ISO_8859_1);
		} catch (IOException readOnlyOrFull) {
			// Nothing depends on the record.
		}
	}
}
