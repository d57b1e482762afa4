package dev.stet.files.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;

import dev.stet.core.disk.FileError;
import dev.stet.core.text.Restoration;
import dev.stet.files.LineRange;
import dev.stet.files.SourceFile;

/** The files and lines that differ between a git revision and the working tree. Ignored files never do. */
public final class Changes {
	private static final int MOST_ROUNDS = 4;

	private final NavigableMap<Path, Revision> revisions = new TreeMap<>();

	/** @throws FileError if a path is in no repository, or in one that lacks the revision */
	public Changes(String revision, List<Path> paths) {
		for (Path path : paths) {
			Path top = Git.workTreeOf(real(path)).orElseThrow(
					() -> new FileError(path, "is not in a git repository, so it has no revision '" + revision + "'"));
			revisions.computeIfAbsent(top, unused -> new Revision(top, revision));
		}
	}

	/** That of the nearest folder that exists, for a file that does not. */
	private static Path real(Path path) {
		Path absolute = path.toAbsolutePath();
		try {
			return Files.exists(absolute) || absolute.getParent() == null ? absolute.toRealPath()
					: real(absolute.getParent()).resolve(absolute.getFileName()).normalize();
		} catch (IOException e) {
			throw FileError.of(path, "read", e);
		}
	}

	/** The innermost repository's. */
	private Optional<Revision> revisionOf(Path real) {
		return revisions.descendingMap().entrySet().stream().filter(entry -> real.startsWith(entry.getKey()))
				.map(Map.Entry::getValue).findFirst();
	}

	/** A file that is missing is included, so that reading it reports the fault, unless git knows it as deleted. */
	public boolean include(Path file) {
		Path real = real(file);
		return revisionOf(real).filter(revision -> Files.exists(real) ? revision.hasChanged(real)
				: !Files.isSymbolicLink(file) && !revision.hasLost(real)).isPresent();
	}

	/** Restores the layouts that a file had at the revision. A new file had none. */
	public Restoration restore(SourceFile file) {
		return file.restore(oldLines(file).orElse(List.of()));
	}

	private Optional<List<String>> oldLines(SourceFile file) {
		Path real = real(file.path());
		return revisionOf(real).flatMap(revision -> revision.oldLines(real, file));
	}

	/** Formats the changed lines of a file, or all of a new one. */
	public byte[] format(SourceFile file) {
		Optional<List<String>> old = oldLines(file);
		if (old.isEmpty()) {
			return file.format(List.of());
		}
		// A line that is wrapped anew differs in its turn, and a check must then find nothing.
		SourceFile current = file;
		for (int round = 0; round < MOST_ROUNDS; round++) {
			List<LineRange> ranges = DiffUtils
					.diff(old.get(), file.linesOf(current.bytes()), new MyersDiffWithLinearSpace<>()).getDeltas()
					.stream().map(AbstractDelta::getTarget).filter(lines -> lines.size() > 0)
					.map(lines -> new LineRange(lines.getPosition() + 1, lines.last() + 1)).toList();
			byte[] formatted = ranges.isEmpty() ? current.bytes() : current.format(ranges);
			if (Arrays.equals(formatted, current.bytes())) {
				break;
			}
			current = file.with(formatted);
		}
		return current.bytes();
	}
}
