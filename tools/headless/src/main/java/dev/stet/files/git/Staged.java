package dev.stet.files.git;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import dev.stet.core.disk.FileError;
import dev.stet.core.facade.WhiteSpace;
import dev.stet.files.Configuration;
import dev.stet.files.SourceFile;

/** The Java files that are staged for the next commit. Their content is that of git's index. */
public final class Staged {
	/** @param name from the top of the repository */
	private record Entry(Git git, String name, String mode, String id) {
	}

	private final Map<Path, Entry> entries = new LinkedHashMap<>();

	/** @throws FileError if a path is in no repository */
	public Staged(List<Path> paths) {
		for (Path path : paths) {
			Path real = Git.real(path);
			Git git = Git.withIndexOfCommit(Git.workTreeOf(real)
					.orElseThrow(() -> new FileError(path, "is not in a git repository, so nothing is staged")));
			Iterator<String> fields = git
					.fields("diff", "--cached", "--raw", "-z", "--no-abbrev", "--no-renames", "--diff-filter=AMT", "--")
					.iterator();
			while (fields.hasNext()) {
				// Both modes, both ids and the status.
				String[] ids = fields.next().split(" ");
				Entry entry = new Entry(git, fields.next(), ids[1], ids[3]);
				boolean isSource = entry.mode().startsWith("100") && entry.name().endsWith(".java");
				if (isSource && git.folder().resolve(entry.name()).startsWith(real) && !entries.containsValue(entry)) {
					entries.put(path.resolve(real.relativize(git.folder().resolve(entry.name()))), entry);
				}
			}
		}
	}

	public List<Path> files() {
		return List.copyOf(entries.keySet());
	}

	/** As git would check it out. */
	public SourceFile read(Path file, Configuration configuration) {
		Entry entry = entryOf(file);
		return SourceFile.read(
				new ByteArrayInputStream(
						entry.git().run("cat-file", "--filters", "--path=" + entry.name(), entry.id())),
				file, configuration);
	}

	/** Stages the formatted content. The working tree gets the same changes, except in lines that are not staged. */
	public synchronized void replace(SourceFile staged, byte[] formatted) {
		Entry entry = entryOf(staged.path());
		Git git = entry.git();
		// A file that was committed with CRLF keeps it, although git would convert a new one.
		boolean isUnfiltered = Arrays.equals(git.run("cat-file", "blob", entry.id()), staged.bytes());
		String id = new String(git.feed(formatted, "hash-object", "-w", "--stdin",
				isUnfiltered ? "--no-filters" : "--path=" + entry.name()), StandardCharsets.US_ASCII).strip();
		if (Files.isRegularFile(staged.path(), LinkOption.NOFOLLOW_LINKS)) {
			SourceFile working = staged.onDisk();
			byte[] content = Arrays.equals(working.bytes(), staged.bytes()) ? formatted
					: working.bytesAfter(WhiteSpace.carryOver(staged.plainText(), staged.with(formatted).plainText(),
							working.plainText()));
			if (!Arrays.equals(content, working.bytes())) {
				working.replaceWith(content);
			}
		}
		git.run("update-index", "--cacheinfo", entry.mode() + "," + id + "," + entry.name());
	}

	private Entry entryOf(Path file) {
		return Objects.requireNonNull(entries.get(file));
	}
}
