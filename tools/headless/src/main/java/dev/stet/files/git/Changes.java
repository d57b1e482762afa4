package dev.stet.files.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;

import dev.stet.files.LineRange;
import dev.stet.files.SourceFile;
import dev.stet.files.disk.FileError;

/** The files and lines that differ between a git revision and the working tree. Ignored files never do. */
public final class Changes {
	private final NavigableMap<Path, Revision> revisions = new TreeMap<>();

	/** @throws FileError if a path is in no repository, or in one that lacks the revision */
	public Changes(String revision, List<Path> paths) {
		for (Path path : paths) {
			Path top = Git.workTreeOf(real(path)).orElseThrow(
					() -> new FileError(path, "is in no git repository, so it has no revision '" + revision + "'"));
			revisions.computeIfAbsent(top, unused -> new Revision(top, revision));
		}
	}

	private static Path real(Path path) {
		try {
			return path.toRealPath();
		} catch (IOException e) {
			throw FileError.of(path, "read", e);
		}
	}

	/** The innermost repository's. */
	private Optional<Revision> revisionOf(Path real) {
		return revisions.descendingMap().entrySet().stream().filter(entry -> real.startsWith(entry.getKey()))
				.map(Map.Entry::getValue).findFirst();
	}

	public boolean include(Path file) {
		if (!Files.exists(file)) {
			return false;
		}
		Path real = real(file);
		return revisionOf(real).filter(revision -> revision.hasChanged(real)).isPresent();
	}

	/** Formats the changed lines of a file, or all of a new one. */
	public byte[] format(SourceFile file) {
		Path real = real(file.path());
		Optional<List<String>> old = revisionOf(real).flatMap(revision -> revision.oldLines(real, file));
		if (old.isEmpty()) {
			return file.format(List.of());
		}
		List<LineRange> ranges = DiffUtils.diff(old.get(), file.linesOf(file.bytes()), new MyersDiffWithLinearSpace<>())
				.getDeltas().stream().map(AbstractDelta::getTarget).filter(lines -> lines.size() > 0)
				.map(lines -> new LineRange(lines.getPosition() + 1, lines.last() + 1)).toList();
		return ranges.isEmpty() ? file.bytes() : file.format(ranges);
	}
}
